import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { RecordType } from "@dnswire/schema";
import { resolveModel } from "./model/model.js";
import { ROOT } from "./root.js";
import { formatted } from "./run/output.js";
import { reportingMistakes, SchemaError } from "./schema/error.js";
import { checkFile, loadSchema } from "./schema/load.js";
import { recordMeta } from "./schema/meta.js";

const [name, code, ...extra] = process.argv.slice(2);
if (!/^[a-z][\w-]*$/i.test(name ?? "") || !/^\d+$/.test(code ?? "") || extra.length > 0) {
  console.error(
    "Usage: npm run new-record -- NAME CODE\nCodes 65280 to 65534 are for private use.",
  );
  process.exit(2);
}

const file = `schema/records/${name.toLowerCase()}.ts`;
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
  if (existsSync(join(ROOT, file))) throw new SchemaError(file, "", "exists already");
  const schema = await loadSchema();
  resolveModel({
    ...schema,
    records: [...schema.records, { ...checkFile(file, record, recordMeta), file }],
  });
  const literal = JSON.stringify(record).replace("{", "{\n");
  const source = `import type { RecordType } from "../types.js";\n\nexport default ${literal} satisfies RecordType;\n`;
  for (const [path, text] of formatted(new Map([[file, source]])))
    writeFileSync(join(ROOT, path), text, { flag: "wx" });
  console.log(`Wrote ${file}. Edit its fields and its example, then run: npm run generate`);
});
