import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn } from "../src/emit/exports.js";
import { ROOT } from "../src/root.js";
import { loadSchema } from "../src/schema/load.js";

const { records } = await loadSchema();

/** These hold a mnemonic for another reason. */
const ALLOWED = {
  "packages/codec/src/message/query.ts": ["A"], // The default type of a query.
  "packages/codec/src/runtime/text/location.ts": ["NS"], // North and south.
  "tools/generator/src/kinds/index.ts": ["NS"],
  "tools/generator/src/kinds/oddities.ts": ["NS"],
};

test("no emitter and no written runtime names a record type", () => {
  const files = ["tools/generator/src", "packages/codec/src", "packages/zod/src"].flatMap(filesIn);
  const found = files
    .filter((file) => !file.includes("/generated/"))
    .flatMap((file) => {
      const code = readFileSync(join(ROOT, file), "utf8").replace(
        /\/\*.*?\*\/|^\s*\/\/[^\n]*/gms,
        "",
      );
      const names = records.map(({ name }) => name).filter((name) => code.includes(`"${name}"`));
      return names.length > 0 ? [[file, names]] : [];
    });
  expect(Object.fromEntries(found)).toEqual(ALLOWED);
});
