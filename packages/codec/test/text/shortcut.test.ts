import { expect, test } from "vitest";
import { Cursor } from "../../src/runtime/text/cursor.js";
import { quickRecord } from "../../src/text/quick-record.js";
import { RecordParser } from "../../src/text/record-parser.js";
import { LINES } from "../fuzz/corpus.js";
import { assertSameInFull } from "./shortcut.js";

const ORIGIN = "example.com";
const label = (length: number): string => "a".repeat(length);
const name = (length: number): string => `${label(49)}.`.repeat(4) + label(length - 200);

function isQuick(text: string): boolean {
  const cursor = new Cursor();
  cursor.load(text);
  return cursor.begin(0, ORIGIN) && !!quickRecord(cursor, "a", new RecordParser(false, 5));
}

function compare(entry: string): void {
  for (const end of ["\n", "\r\n"]) {
    const zone = `o. 7 NS .\n${entry}\n NS after\nbad\n`.replaceAll("\n", end);
    assertSameInFull(zone, { origin: ORIGIN });
  }
}

test.each([
  "@ IN 60 A 192.0.2.1",
  "\taaaa 2001:DB8:0:0::1;comment",
  '* TXT "a; (b" "" c',
  `${name(253)}. NS ${name(241)}`,
  `${label(63)} TXT "${label(255)}"`,
  "a SOA b c (1 ; serial\n 2\n\n 3 4 4294967295)",
  "a RRSIG A 8 1 60 ( 20240229235959 1234 7 .\n AQID\n BA== )",
  "a NSEC3 1 0 0 - 0p9mhaveqvm6t7vbl5lop2u3t2rp3tom A RRSIG TYPE999",
])("%j takes the shortcut, with the full parser's result", (entry) => {
  expect(isQuick(`${entry}\n`)).toBe(true);
  compare(entry);
});

test.each([
  `${name(254)}. NS .`,
  `a NS ${name(242)}`,
  `${label(64)} NS .`,
  `${label(64)}. NS .`,
  `a TXT "${label(256)}"`,
  `a OPENPGPKEY ${"AAAA".repeat(22000)}`,
  `a NSEC3PARAM 1 0 0 ${"AA".repeat(256)}`,
  "$a NS .",
  "a..b NS .",
  "a.@ NS EXAMPLE.COM",
  "a NS www.example.com",
  "a CH NS .",
  "a IN IN NS .",
  "a 1 2 NS .",
  "a 4294967296 NS .",
  "a MX 65536 .",
  "a MX 1(.)",
  "a MX (1)b",
  "a NS . )",
  "a NS ( .",
  "a NS . ; one\rb NS .",
  "a NS . .",
  "a A 192.0.2.01",
  "a TXT b;c",
  'a TXT "é"',
  "a TXT \\# 1 00",
  'a CAA 0 "" b',
  "a DS 1 2 3",
  "a DNSKEY 256 3 8 AQ",
  "a NSEC b NS A",
  "a NSEC b A A",
  "a RRSIG A 8 1 60 20230229000000 1 7 . AQID",
])("entry %# is left to the full parser", (entry) => {
  expect(isQuick(`${entry}\n`)).toBe(false);
  compare(entry);
});

test("a class or a bad owner before an entry holds for the shortcut too", () => {
  compare("a CH TXT b\nc TXT d\ne IN NS .");
  compare("a..b NS .\n NS .\n\\097 NS .\n NS .");
});

test("every sample record is read the same either way", () => {
  expect(LINES.filter((line) => isQuick(`${line}\n`)).length).toBeGreaterThan(100);
  assertSameInFull(`${LINES.join("\n")}\n`, { origin: ORIGIN });
});
