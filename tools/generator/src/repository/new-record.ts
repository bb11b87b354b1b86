import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { RecordType } from "@dnswire/schema";
import { Generation } from "../run/generation.js";
import { Mistakes, reportingMistakes, SchemaError } from "../schema/error.js";
import { checkFile, loadSchema } from "../schema/load.js";
import { recordMeta } from "../schema/meta.js";
import { formatted } from "./format.js";
import { SOURCES } from "./workspaces.js";

const [name, code, ...extra] = process.argv.slice(2);
if (!/^[a-z][\w-]*$/i.test(name ?? "") || !/^\d+$/.test(code ?? "") || extra.length > 0) {
  console.error(
    "Usage: npm run new-record -- NAME CODE\nCodes 65280 to 65534 are for private use.",
  );
  process.exit(2);
}

const { path: folder, label } = SOURCES.schema;
const source = `records/${name.toLowerCase()}.ts`;
const file = `${label}/${source}`;
const record: RecordType = {
  name: name.toUpperCase(),
  code: Number(code),
  spec: "Private use",
  summary: "Say here what the record is for.",
  fields: [
    { name: "priority", kind: "u16", doc: "Lower values are tried first." },
    { name: "target", kind: "name", doc: "The host that the record points to." },
  ],
  examples: [{ text: "10 host.example.", wire: "000a04686f7374076578616d706c6500" }],
};

void reportingMistakes(async () => {
  if (existsSync(join(folder, source))) throw new SchemaError(file, "", "exists already");
  const mistakes = new Mistakes();
  const schema = await loadSchema(SOURCES.schema, undefined, mistakes);
  schema.records.push({ ...checkFile(file, record, recordMeta), file, source });
  await new Generation(SOURCES, schema, {}, mistakes).codec();
  const literal = JSON.stringify(record).replace("{", "{\n");
  const content = `import type { RecordType } from "../types.js";\n\nexport default ${literal} satisfies RecordType;\n`;
  for (const [path, text] of await formatted(new Map([[source, content]]), folder))
    writeFileSync(join(folder, path), text, { flag: "wx" });
  console.log(`Wrote ${file}. Edit its fields and its example, then run: npm run generate`);
});
