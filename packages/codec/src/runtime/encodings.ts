import { refuse, type Step } from "./fault.js";
import { decodeUtf8 } from "./utf8.js";

type Allocate = (size: number) => Uint8Array;

/** One of RFC 4648's ways to write bytes as text. */
export interface Encoding {
  format(bytes: Uint8Array): string;
  parse(text: unknown, field: Step, allocate?: Allocate): Uint8Array;
}

/** `others` is a second alphabet that is read too. Padding is written if `padded`, and optional. */
function encoding(alphabet: string, others: string, expected: string, padded = false): Encoding {
  const bits = Math.log2(alphabet.length);
  const digits = new Int8Array(128).fill(-1);
  for (let i = 0; i < alphabet.length; i++) {
    digits[alphabet.charCodeAt(i)] = digits[others.charCodeAt(i)] = i;
  }

  function format(bytes: Uint8Array): string {
    const count = Math.ceil((bytes.length * 8) / bits);
    const text = new Uint8Array(padded ? (count + 3) & ~3 : count).fill(0x3d);
    for (let i = 0; i < count; i++) {
      const at = (i * bits) >> 3;
      const pair = (bytes[at] << 8) | (at + 1 < bytes.length ? bytes[at + 1] : 0);
      text[i] = alphabet.charCodeAt((pair >> (16 - bits - ((i * bits) & 7))) & ((1 << bits) - 1));
    }
    return decodeUtf8(text);
  }

  function parse(text: unknown, field: Step, allocate?: Allocate): Uint8Array {
    if (typeof text !== "string") refuse(text, field, expected);
    let count = text.length;
    if (padded && count % 4 === 0) count -= text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
    const size = (count * bits) >> 3;
    const bytes = allocate?.(size) ?? new Uint8Array(size);
    let held = 0;
    let heldBits = 0;
    for (let i = 0, at = 0; i < count; i++) {
      const digit = digits[text.charCodeAt(i)] ?? -1;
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

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUV";
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

export const hex = /* @__PURE__ */ encoding("0123456789abcdef", DIGITS, "hex");
export const base32 = /* @__PURE__ */ encoding(
  DIGITS,
  "0123456789abcdefghijklmnopqrstuv",
  "base32hex",
);
export const base64 = /* @__PURE__ */ encoding(`${LETTERS}+/`, `${LETTERS}+/`, "base64", true);
