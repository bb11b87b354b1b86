import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { build, type Plugin } from "esbuild";

export interface Evaluated<T> {
  exports: T;
  /** The files that it read, as paths from the folder. */
  inputs: string[];
}

/** Runs TypeScript with no build. Its imports are relative to `folder`. */
export async function evaluate<T>(
  source: string,
  folder: string,
  plugins: Plugin[],
): Promise<Evaluated<T>> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    write: false,
    metafile: true,
    platform: "node",
    format: "cjs",
    logLevel: "silent",
    // The settings of the project around the files must not change what they mean.
    tsconfigRaw: {},
    plugins,
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(
    module,
    createRequire(import.meta.url),
  );
  return { exports: module.exports as T, inputs: Object.keys(metafile.inputs) };
}
