import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DnsError, decode, encode, type RecordInput } from "../../src/message/index.js";
import { formatOptionData } from "../../src/text/format-option.js";
import { formatRecord, parseRecord } from "../../src/text/index.js";
import { drawn } from "../arbitraries/values.js";
import { OPTION_SUBJECTS, PARAM_SUBJECTS, RECORD_SUBJECTS } from "../generated/subjects.js";
import { sized, u16 } from "../wire.js";
import { decodeHex, rdataHex } from "./bytes.js";

const RUNS = { seed: 1035, numRuns: 40 };

describe.each(RECORD_SUBJECTS)("$name", ({ name, examples, arbitrary }) => {
  test("reads its examples, and reads back what it prints for them", () => {
    for (const { text, wire } of examples) {
      const record = parseRecord(`x. ${name} ${text}`);
      expect(rdataHex(record)).toBe(wire);
      expect(rdataHex(parseRecord(formatRecord(record)))).toBe(wire);
    }
  });

  test("prints any value as one line of ASCII that reads back the same", () => {
    const survives = (data: object): void => {
      const input = { name: "x", type: name, data } as RecordInput;
      const [record] = decode(encode({ answers: [input] })).answers;
      for (const generic of [false, true]) {
        const line = formatRecord(input, { generic });
        expect(line).toMatch(/^[ -~]+$/);
        expect(parseRecord(line)).toEqual(record);
      }
    };
    fc.assert(fc.property(drawn(arbitrary), survives), RUNS);
  });

  test("answers spoiled text with a record, or with a DnsError that has a place", () => {
    const piece = fc.constantFrom(...'\\"();@$=,.-0 9\n\0é', "\\#", "\\256", "99999999999", "");
    const spoil = (at: number, length: number, inserted: string): void => {
      const { text } = examples[at % examples.length];
      const start = at % (text.length + 1);
      try {
        parseRecord(`x. ${name} ${text.slice(0, start)}${inserted}${text.slice(start + length)}`);
      } catch (error) {
        if (!(error instanceof DnsError && error.line && error.column)) throw error;
      }
    };
    fc.assert(fc.property(fc.nat(), fc.nat(4), piece, spoil), RUNS);
  });
});

test.each(PARAM_SUBJECTS)("the parameter $name reads its examples", ({ code, examples }) => {
  for (const { text, wire } of examples) {
    const record = parseRecord(`x. SVCB 1 . ${text}`);
    expect(rdataHex(record)).toBe(`000100${u16(code)}${sized(wire)}`);
    expect(parseRecord(formatRecord(record))).toEqual(record);
  }
});

test.each(OPTION_SUBJECTS)("the option $name prints its examples", ({ code, examples }) => {
  for (const { text, wire } of examples) {
    const opt = `00002904d000000000${sized(u16(code) + sized(wire))}`;
    const { edns } = decodeHex(`000000000000000000000001${opt}`);
    expect(formatOptionData(edns?.options[0])).toBe(text);
  }
});
