import { describe, fail } from "../runtime/fault.js";
import { DNS_PARAMETER } from "./base64-text.js";
import type { DumpFormat } from "./formats.js";
import { parseHex, withoutComments } from "./hex-text.js";
import { hasMessagePerLine } from "./lines.js";
import { isOffsetDump } from "./offset-dump.js";

export type TextFormat = Exclude<DumpFormat, "binary" | "tcp">;

/** The characters of a header. */
const SHORTEST_BASE64 = 16;

const occurrences = (text: string, part: string): number => text.split(part).length - 1;

/** The alphabets overlap, but every message has zero bytes: 00 in hex, and AA in base64. */
function isBase64(text: string): boolean {
  if (/[^\w\s+/="'-]/.test(text)) return false;
  const [asHex, asBase64] = [occurrences(text, "00"), occurrences(text, "AA")];
  if (!/[^\da-fx\s"'-]/i.test(text)) return asHex === 0 && asBase64 > 1;
  const isOneWord = text.length >= SHORTEST_BASE64 && !text.includes(" ");
  return asBase64 > asHex || (asBase64 === asHex && isOneWord);
}

/** Mostly hex is enough: the reader of hex then says where the rest is. */
function isHex(text: string): boolean {
  if (/\{\s*0x/i.test(text)) return true;
  const letters = text.replace(/[^\da-z]/gi, "");
  return letters !== "" && letters.replace(/[\da-fx]/gi, "").length <= letters.length / 10;
}

export function recogniseText(source: string): TextFormat {
  if (isOffsetDump(source)) return "hexdump";
  const text = source.trim();
  if (text.search(DNS_PARAMETER) >= 0 || /^https?:\/\//i.test(text)) return "url";
  if (isBase64(text)) return "base64";
  const code = withoutComments(source);
  if (isHex(code)) {
    return !/[{,\\]/.test(code) && hasMessagePerLine(code, parseHex) ? "hex-lines" : "hex";
  }
  const expected = "a message as bytes, hex, a hex dump, base64 or a DoH URL";
  fail("syntax", "", `found ${describe(text)}, but expected ${expected}`);
}
