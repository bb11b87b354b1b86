import { readFileSync } from "node:fs";
import { join, posix } from "node:path";

/** The parts of a package.json that the tests read. */
export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  bin?: Record<string, string>;
  exports?: Record<string, string | { default: string }>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The paths in `exports` that are promised to users. */
export function publicExports({ exports = {} }: Manifest) {
  return Object.entries(exports).filter(
    ([path]) => path !== "./internal" && path !== "./package.json",
  );
}

/** The public entry points: the name that a program imports, and its module. */
export function entryPoints(manifest: Manifest): { name: string; file: string }[] {
  const entries = publicExports(manifest).map(([path, target]) => ({
    name: posix.join(manifest.name, path),
    file: typeof target === "string" ? target : target.default,
  }));
  // "types.js" and "index" are only other spellings.
  return entries.filter(({ name, file }) => file.endsWith(".js") && !/(\.js|\/index)$/.test(name));
}
