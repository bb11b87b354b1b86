import { createRequire } from "node:module";
import jsonSchema from "dnswire/zod/message.schema.json" with { type: "json" };
import * as zod from "zod";
import useEntries from "./use-entries.cjs";

const require = createRequire(import.meta.url);
const modules = new Map();
for (const name of require("./entries.json")) modules.set(name, await import(name));
useEntries((name) => modules.get(name), { jsonSchema, zod });

for (const [name, module] of modules) {
  for (const [key, value] of Object.entries(module)) {
    if (require(name)[key] !== value) throw new Error(`require gives another ${key} of ${name}.`);
  }
}
console.log("All entry points work.");
