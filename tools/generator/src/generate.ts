import { type Model, resolveModel } from "./model/model.js";
import { type Output, replaceOutput } from "./run/output.js";
import { reportingMistakes } from "./schema/error.js";
import { loadSchema } from "./schema/load.js";

const TARGETS = new Map<string, (model: Model) => Promise<Output>>([
  ["codec", async (model) => (await import("./codec/index.js")).generateCodec(model)],
  ["zod", async (model) => (await import("./zod/index.js")).generateZod(model)],
  ["docs", async (model) => (await import("./docs/index.js")).generateDocs(model)],
]);

const target = process.argv[2];
const generate = TARGETS.get(target);
if (!generate) {
  console.error(`Usage: run.mjs generate ${[...TARGETS.keys()].join(" | ")}`);
  process.exit(2);
}

void reportingMistakes(async () => {
  const output = await generate(resolveModel(await loadSchema()));
  console.log(`${target}: ${output.files.size} files, ${replaceOutput(output)} changed`);
});
