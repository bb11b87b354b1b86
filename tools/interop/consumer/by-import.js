import { createRequire } from "node:module";
import jsonSchema from "dnswire/zod/message.schema.json" with { type: "json" };
import * as zod from "zod";
import names from "./entries.json" with { type: "json" };
import useEntries from "./use-entries.cjs";

const modules = new Map();
for (const name of names) modules.set(name, await import(name));
useEntries((name) => modules.get(name), { jsonSchema, zod });

const require = createRequire(import.meta.url);
for (const [name, module] of modules) {
  for (const [key, value] of Object.entries(module)) {
    if (require(name)[key] !== value) throw new Error(`require gives another ${key} of ${name}.`);
  }
}
console.log("All entry points work.");
