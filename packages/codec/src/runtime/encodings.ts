import { refuse, type Step } from "./fault.js";
import { decodeUtf8 } from "./utf8.js";

/** One of RFC 4648's ways to write bytes as text. */
export interface Encoding {
  format(bytes: Uint8Array): string;
  parse(text: unknown, field: Step): Uint8Array;
}

/** Where text is spelled out. A new array of over 64 bytes costs more than the spelling does. */
const spelled = /* @__PURE__ */ new Uint8Array(1024);

/** `others` is a second alphabet that is read too. Padding is written if `padded`, and optional. */
function encoding(alphabet: string, others: string, expected: string, padded = false): Encoding {
  const bits = Math.log2(alphabet.length) | 0;
  const letters = Uint8Array.from(alphabet, (letter) => letter.charCodeAt(0));
  const digits = new Int8Array(128).fill(-1);
  for (let i = 0; i < alphabet.length; i++) digits[letters[i]] = digits[others.charCodeAt(i)] = i;

  function format(bytes: Uint8Array): string {
    const count = Math.ceil((bytes.length * 8) / bits);
    const size = padded ? (count + 3) & ~3 : count;
    const text = size > spelled.length ? new Uint8Array(size) : spelled.subarray(0, size);
    for (let i = bits === 6 ? formatTriples(bytes, letters, text) : 0; i < count; i++) {
      const at = (i * bits) >> 3;
      const pair = (bytes[at] << 8) | (at + 1 < bytes.length ? bytes[at + 1] : 0);
      text[i] = letters[(pair >> (16 - bits - ((i * bits) & 7))) & ((1 << bits) - 1)];
    }
    for (let i = count; i < size; i++) text[i] = 0x3d;
    return decodeUtf8(text);
  }

  function parse(text: unknown, field: Step): Uint8Array {
    if (typeof text !== "string") refuse(text, field, expected);
    let count = text.length;
    if (padded && count % 4 === 0) count -= text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
    const bytes = new Uint8Array((count * bits) >> 3);
    const start = bits === 6 ? parseQuads(text, count, digits, bytes) : 0;
    let held = 0;
    let heldBits = 0;
    for (let i = start, at = (start * bits) >> 3; i < count; i++) {
      const char = text.charCodeAt(i);
      const digit = char < 0x80 ? digits[char] : -1;
      if (digit < 0) refuse(text, field, `${expected}; character ${i + 1} does not belong`);
      held = ((held << bits) | digit) & 0xffff;
      heldBits += bits;
      if (heldBits >= 8) {
        heldBits -= 8;
        bytes[at++] = held >> heldBits;
      }
    }
    if (heldBits >= bits || held & ((1 << heldBits) - 1)) {
      refuse(text, field, `${expected} that ends with a whole byte`);
    }
    return bytes;
  }

  return { format, parse };
}

/** Base64's whole groups, at twice the speed of one digit at a time. Returns the digits written. */
function formatTriples(bytes: Uint8Array, letters: Uint8Array, text: Uint8Array): number {
  let i = 0;
  for (let at = 0; at + 3 <= bytes.length; at += 3, i += 4) {
    const group = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    text[i] = letters[group >> 18];
    text[i + 1] = letters[(group >> 12) & 0x3f];
    text[i + 2] = letters[(group >> 6) & 0x3f];
    text[i + 3] = letters[group & 0x3f];
  }
  return i;
}

/** Its inverse, which stops before a group with a bad digit. Returns the digits read. */
function parseQuads(text: string, count: number, digits: Int8Array, bytes: Uint8Array): number {
  let i = 0;
  for (let at = 0; i + 4 <= count; at += 3, i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    if ((a | b | c | d) > 0x7f) break;
    const group = (digits[a] << 18) | (digits[b] << 12) | (digits[c] << 6) | digits[d];
    if (group < 0) break;
    bytes[at] = group >> 16;
    bytes[at + 1] = group >> 8;
    bytes[at + 2] = group;
  }
  return i;
}

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUV";
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

export const hex = /* @__PURE__ */ encoding("0123456789abcdef", DIGITS, "hex");
export const base32 = /* @__PURE__ */ encoding(
  DIGITS,
  "0123456789abcdefghijklmnopqrstuv",
  "base32hex",
);
export const base64 = /* @__PURE__ */ encoding(BASE64, BASE64, "base64", true);
