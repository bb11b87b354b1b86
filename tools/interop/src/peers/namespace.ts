import { startDaemon } from "../daemon.js";
import { type Outcome, type RunOptions, run } from "../run.js";

/** Multicast goes out on loopback, and a daemon finds no socket or pid file of the host's in /run. */
const SET_UP = `
  set -e
  PATH="$PATH:/usr/sbin:/sbin"
  command -v ip > /dev/null || { echo "ip is missing. Install the Debian package iproute2." >&2; exit 127; }
  ip link set lo up multicast on
  ip route add 224.0.0.0/4 dev lo src 127.0.0.1
  mount -t tmpfs tmpfs /run
  exec "$@"
`;

/** Any other user needs a user namespace, in which to be root. */
const isRoot = process.getuid?.() === 0;

function unshareArguments(file: string, args: string[]): string[] {
  const asRoot = isRoot ? [] : ["--map-root-user"];
  return [...asRoot, "--net", "--mount", "sh", "-c", SET_UP, "sh", file, ...args];
}

/** Runs a program to its end in a new network that has only loopback, with multicast on. */
export function runInNamespace(
  file: string,
  args: string[],
  options?: RunOptions,
): Promise<Outcome> {
  return run("unshare", unshareArguments(file, args), options);
}

export interface Namespace {
  /** The program and arguments that run a command inside, for `run` or `startDaemon`. */
  command(file: string, args: string[]): [file: string, args: string[]];
  /** The network goes once the programs inside have been stopped too. */
  close(): Promise<void>;
}

/** The same network, for several programs that talk to each other. They start in the folder `/`. */
export async function openNamespace(): Promise<Namespace> {
  const holder = unshareArguments("sh", ["-c", 'echo "holder $$"; exec sleep infinity']);
  const { announcement, stop } = await startDaemon("unshare", holder, /holder (\d+)\n/);
  const asRoot = isRoot ? [] : ["--user", "--preserve-credentials"];
  const enter = ["--target", announcement[1], ...asRoot, "--net", "--mount", "--"];
  return { command: (file, args) => ["nsenter", [...enter, file, ...args]], close: stop };
}
