import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { recordMessage } from "../../../tools/generator/src/emit/example-messages.js";
import { SOURCES } from "../../../tools/generator/src/repository/workspaces.js";
import { Generation } from "../../../tools/generator/src/run/generation.js";
import { loadCodec } from "../../../tools/generator/src/run/load-codec.js";
import { Mistakes } from "../../../tools/generator/src/schema/error.js";
import { checkFile, loadSchema } from "../../../tools/generator/src/schema/load.js";
import { recordMeta } from "../../../tools/generator/src/schema/meta.js";
import { moduleName, writtenBlocks } from "./support/code-blocks.js";

type Codec = typeof import("@dnswire/codec") & typeof import("@dnswire/codec/text");

test("the guide's schema file generates a codec that reads and prints its examples", async () => {
  const [block, ...others] = writtenBlocks().filter(
    ({ page, code }) =>
      page.endsWith("add-a-record-type.md") && code.startsWith("// schema/records/"),
  );
  expect(others).toEqual([]);
  const file = block.code.slice("// ".length, block.code.indexOf("\n"));
  const compiled = pathToFileURL(join(inject("compiled").folder, `${moduleName(block)}.js`));
  const record = {
    ...checkFile(file, (await import(compiled.href)).default, recordMeta),
    file,
    source: file,
  };

  // A reader who followed the guide has this type, or this code, already.
  const schema = await loadSchema(SOURCES.schema, undefined, new Mistakes());
  const records = schema.records.filter(
    ({ name, code }) => name !== record.name && code !== record.code,
  );
  const run = new Generation(SOURCES, { ...schema, records: [...records, record] });
  const files = run.wholeCodec(await run.codec());
  const codec = await loadCodec<Codec>(files, ["message/index.js", "text/index.js"]);

  for (const { text, wire } of record.examples) {
    const line = `example.com. 3600 IN ${record.name} ${text}`;
    const [decoded] = codec.decode(recordMessage(record.code, wire)).answers;
    expect(codec.parseRecord(line)).toEqual(decoded);
    expect(codec.formatRecord(decoded)).toBe(line);
  }
});
