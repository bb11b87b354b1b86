import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { printTable, whole } from "../report.js";

const ENTRIES = {
  "`decode` and `encode`": 'export { decode, encode } from "@dnswire/codec"',
  "`decode` alone": 'export { decode } from "@dnswire/codec"',
  "The whole main entry": 'export * from "@dnswire/codec"',
  "With `/text`": 'export * from "@dnswire/codec"; export * from "@dnswire/codec/text"',
};

export function bench(): void {
  const rows = Object.entries(ENTRIES).map(([name, contents]) => {
    const stdin = { contents, resolveDir: import.meta.dirname };
    const [{ contents: bundle }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    }).outputFiles;
    return [name, whole(bundle.length), whole(gzipSync(bundle, { level: 9 }).length)];
  });
  printTable(
    "Bytes of a browser bundle, with every type and no polyfill",
    ["Import", "Minified", "Gzipped"],
    rows,
  );
}
