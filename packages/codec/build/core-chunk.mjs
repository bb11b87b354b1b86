// The main entry's modules make one chunk, which the other entries share. So the main entry loads
// two files and nothing that it does not use, and V8 optimises the codec as one scope.
import { readFileSync } from "node:fs";
import { build } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { ENTRIES } from "./entries.mjs";

/** Marks the id of a module that stands in for the file before the mark. */
const COPIES = "?copies";

async function importsOf(entry) {
  const modules = new Set();
  const collect = { name: "collect", moduleParsed: ({ id }) => void modules.add(id) };
  await build({ input: entry, platform: "neutral", plugins: [collect], write: false });
  modules.delete(entry);
  return modules;
}

/** The names that a file declares and exports, and that never get another value. */
function constantsOf(file) {
  const { body } = parseAst(readFileSync(file, "utf8"), { lang: "ts" });
  return body.flatMap(({ type, declaration }) => {
    if (type !== "ExportNamedDeclaration" || !declaration) return [];
    if (declaration.kind === "const")
      return declaration.declarations.flatMap(({ id }) => id.name ?? []);
    return /^(Function|Class)Declaration$/.test(declaration.type) ? declaration.id.name : [];
  });
}

/**
 * V8 compiles a module's constants into the code that uses them, unless they are exported. So code
 * outside the chunk imports copies. That, and having one scope, makes encoding a third faster.
 */
function importCopies(core) {
  return {
    name: "import-copies",
    async resolveId(specifier, importer) {
      if (!importer || core.has(importer) || importer.endsWith(COPIES)) return null;
      const resolved = await this.resolve(specifier, importer);
      return core.has(resolved?.id) ? resolved.id + COPIES : resolved;
    },
    load(id) {
      if (!id.endsWith(COPIES)) return null;
      const file = id.slice(0, -COPIES.length);
      const from = JSON.stringify(file);
      const copies = constantsOf(file).map(
        (name) => `const ${name}$copy = original.${name}; export { ${name}$copy as ${name} };`,
      );
      const code = [`import * as original from ${from};`, `export * from ${from};`, ...copies];
      return { code: code.join("\n"), moduleType: "js", moduleSideEffects: false };
    },
  };
}

/** The options of a bundle that holds the codec. */
export async function coreChunk() {
  const core = await importsOf(ENTRIES["message/index"]);
  const test = (id) => core.has(id) || id.endsWith(COPIES);
  return {
    plugins: [importCopies(core)],
    output: { codeSplitting: { groups: [{ name: "core", test }] } },
  };
}
