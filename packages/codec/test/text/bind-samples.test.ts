import { describe, expect, test } from "vitest";
import { typeName } from "../../src/message/index.js";
import { formatRecord, parseRecord, parseZone } from "../../src/text/index.js";
import { errorOf } from "../errors.js";
import { RECORDS, ZONE_CASES } from "../fixtures.js";
import { rdataHex, recordHex } from "./bytes.js";

// `text`, `rdata` and `records` in the fixtures are what BIND 9.18 made of each input.

describe.each([...new Set(RECORDS.map(({ type }) => type))])("%s", (type) => {
  const rows = RECORDS.filter((row) => row.type === type);

  test("is read as BIND reads it", () => {
    for (const { input, text, rdata } of rows) {
      expect(rdataHex(parseRecord(`x. ${type} ${input}`)), input).toBe(rdata);
      expect(rdataHex(parseRecord(`x. ${type} ${text}`)), text).toBe(rdata);
    }
  });

  test("is printed as BIND prints it, but for spaces and the padding of hex groups", () => {
    const essence = (text: string): string =>
      text
        .replace("dohpath", "key7")
        .replace(/(?<=[ :])0+(?=[\da-f])/g, "")
        .replaceAll(" ", "");
    for (const { text, rdata } of rows) {
      const printed = formatRecord(parseRecord(`x. ${type} \\# ${rdata.length / 2} ${rdata}`));
      // A private type in a bitmap has a mnemonic once a user adds it to the schema.
      const expected = `x. 0 IN ${type} ${text.replace(/\bTYPE65\d{3}\b/g, typeName)}`;
      if (printed.replaceAll(" ", "") !== expected.replaceAll(" ", "")) {
        expect(essence(printed)).toBe(essence(expected));
      }
    }
  });
});

test.each(ZONE_CASES)("$why", ({ text, records }) => {
  const read = (): string[] => [...parseZone(text)].map(recordHex).sort();
  if (records) expect(read()).toEqual(records);
  else expect(errorOf(read).column).toBeGreaterThan(0);
});
