import { writeFileSync } from "node:fs";
import { z } from "zod";
import { bundleLibrary, declareEntries } from "../../tools/scripts/library.mjs";

await bundleLibrary({ input: "src/index.ts", external: /^(zod|@dnswire\/)/ });
declareEntries(["index"]);

// The JSON Schema of the JSON form, for editors and other languages.
const { jsonMessageSchema } = await import("./dist/index.js");
const schema = z.toJSONSchema(jsonMessageSchema.unwrap(), {
  target: "draft-2020-12",
  reused: "ref",
});
const text = JSON.stringify({ title: "DNS message", ...schema }, undefined, 2);
writeFileSync("dist/message.schema.json", `${text}\n`);
