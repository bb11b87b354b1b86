import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build, type Plugin } from "esbuild";
import { ROOT } from "../root.js";

/** Runs TypeScript with no build, and returns its exports. Its imports are relative to `folder`. */
export async function evaluate<T>(
  source: string,
  folder: string,
  plugins: Plugin[] = [],
): Promise<T> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: join(ROOT, folder) },
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    platform: "node",
    format: "cjs",
    logLevel: "silent",
    plugins,
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(
    module,
    createRequire(import.meta.url),
  );
  return module.exports as T;
}
