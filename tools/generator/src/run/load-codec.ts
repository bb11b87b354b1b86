import { dirname, join, relative, sep } from "node:path";
import type { Plugin } from "esbuild";
import { ROOT } from "../root.js";
import { evaluate } from "../schema/evaluate.js";
import type { Files } from "./output.js";

/**
 * Loads modules of the codec's source into one object.
 * `staged` holds generated files that are not on disk yet.
 */
export function loadCodec<T>(modules: string[], staged: Files = new Map()): Promise<T> {
  const stage: Plugin = {
    name: "stage",
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path.replace(/\.js$/, ".ts")),
      }));
      bundler.onLoad({ filter: /generated/ }, ({ path }) => {
        const contents = staged.get(relative(ROOT, path).replaceAll(sep, "/"));
        return contents === undefined
          ? undefined
          : { contents, loader: "ts", resolveDir: dirname(path) };
      });
    },
  };
  const source = modules.map((path) => `export * from "./${path}";`).join("\n");
  return evaluate(source, "packages/codec/src", staged.size > 0 ? [stage] : []);
}
