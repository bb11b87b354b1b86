// Joins the modules into one chunk for each entry point and one that they share.
import { existsSync, readdirSync } from "node:fs";
import { build } from "rolldown";

const entries = readdirSync("src")
  .map((folder) => `${folder}/index`)
  .filter((entry) => existsSync(`src/${entry}.ts`));

/**
 * V8 compiles a module's constants into the code that uses them, unless they are exported. So the
 * shared chunk exports copies. That, and having one scope, makes encoding a third faster.
 */
const exportCopies = {
  name: "export-copies",
  renderChunk(code, { name }) {
    if (name !== "core") return null;
    const [statement, list] = code.match(/^export \{ (.*) \};$/m);
    const pairs = list.split(", ").map((item) => item.split(" as "));
    const copies = pairs.map(([local]) => `const ${local}$copy = ${local};`);
    const names = pairs.map(([local, exported = local]) => `${local}$copy as ${exported}`);
    return code.replace(statement, () => `${copies.join("\n")}\nexport { ${names.join(", ")} };`);
  },
};

await build({
  input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  platform: "neutral",
  plugins: [exportCopies],
  output: {
    dir: process.argv[2] ?? "dist",
    chunkFileNames: "chunks/[name].js",
    minifyInternalExports: false,
    codeSplitting: {
      groups: [
        {
          name: "core",
          test: (id) =>
            /src[\\/](runtime|generated|message)[\\/](?!(text|dissect)[\\/]|index\.ts$)/.test(id),
        },
      ],
    },
  },
});
