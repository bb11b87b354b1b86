import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { printTable, whole } from "../report.js";

const MAIN = 'export * from "@dnswire/codec";';

const { exports } = createRequire(import.meta.url)("@dnswire/codec/package.json");
const OTHER_ENTRIES = Object.keys(exports)
  .map((path) => path.slice(1))
  .filter((path) => !["", "/internal", "/package.json"].includes(path));

const ENTRIES: Record<string, string> = {
  "`decode` and `encode`": 'export { decode, encode } from "@dnswire/codec"',
  "`decode` alone": 'export { decode } from "@dnswire/codec"',
  "The whole main entry": MAIN,
  ...Object.fromEntries(
    OTHER_ENTRIES.map((path) => [
      `With \`${path}\``,
      `${MAIN} export * from "@dnswire/codec${path}";`,
    ]),
  ),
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
