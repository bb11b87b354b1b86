import { readFileSync } from "node:fs";
import { join, posix } from "node:path";

/** The parts of a package.json that the tests read. */
export interface Manifest {
  name: string;
  version: string;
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

/** The public entry points: the name that a program imports, and its ES module. */
export function entryPoints(manifest: Manifest): { name: string; file: string }[] {
  return publicExports(manifest).flatMap(([path, target]) =>
    typeof target === "string"
      ? []
      : { name: posix.join(manifest.name, path), file: target.default },
  );
}
