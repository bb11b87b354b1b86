// Runs a script of src/repository/. One bundle starts in a third of the time that a TypeScript loader takes.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { build } from "esbuild";

const [script] = process.argv.splice(2, 1);
const entry = new URL(`src/repository/${script}.ts`, import.meta.url);
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(entry)],
  bundle: true,
  write: false,
  platform: "node",
  format: "cjs",
  external: ["esbuild", "rolldown", "ts-morph"],
  define: { "import.meta.url": JSON.stringify(entry.href) },
});
compileFunction(outputFiles[0].text, ["require"], { filename: script })(createRequire(entry));
