import { execFileSync } from "node:child_process";

/** No variable that could slow Node's start, as NODE_EXTRA_CA_CERTS does. */
export const BARE_ENV: NodeJS.ProcessEnv = { PATH: process.env.PATH };

/**
 * An expression for a child's peak memory in MB. On Linux, `maxRSS` starts from the size of the
 * parent, which holds the workloads.
 */
export const PEAK_MEGABYTES = `(process.platform === "linux"
  ? parseInt(process.getBuiltinModule("fs").readFileSync("/proc/self/status", "utf8").split("VmHWM:")[1])
  : process.resourceUsage().maxRSS) / 1024`;

/** Runs a fresh Node with no loader, and returns what it prints. */
export function runNode(...args: string[]): string {
  return execFileSync(process.execPath, args, {
    cwd: import.meta.dirname,
    encoding: "utf8",
    env: BARE_ENV,
  });
}

export function runModule(source: string): string {
  return runNode("--input-type=module", "--eval", source);
}
