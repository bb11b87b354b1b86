import { fail, type Step } from "./fault.js";

/** Many times faster than `decodeByHand` on long text, but React Native and jsdom may have none. */
const decoder = /* @__PURE__ */ nativeDecoder();

function nativeDecoder(): TextDecoder | undefined {
  try {
    const native = new TextDecoder("utf-8", { ignoreBOM: true });
    // Some polyfills pass over the option, and would drop a byte order mark from the data.
    return native.ignoreBOM ? native : undefined;
  } catch {
    return undefined;
  }
}

/** A byte that is not UTF-8 stands in a string as this plus the byte: a lone surrogate. */
export const STRAY_BYTE = 0xdc00;

/** The length of the well-formed sequence at `at`, or 0 (Unicode, table 3-7). */
export function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (length === 0 || at + length > end) return 0;
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < low || bytes[at + 1] > high) return 0;
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Decodes without loss: every byte that is not UTF-8 becomes a lone surrogate. */
export function decodeUtf8(bytes: Uint8Array): string {
  const whole = decoder?.decode(bytes);
  return whole === undefined || whole.includes("\ufffd") ? decodeByHand(bytes) : whole;
}

function decodeByHand(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at, bytes.length);
    let point = length === 0 ? STRAY_BYTE + bytes[at] : bytes[at];
    if (length > 1) point &= 0x7f >> length;
    for (let i = 1; i < length; i++) point = (point << 6) | (bytes[at + i] & 0x3f);
    text += String.fromCodePoint(point);
    at += length || 1;
  }
  return text;
}

/** The inverse of decodeUtf8. It needs three bytes of room a character, and returns the end. */
export function encodeUtf8(text: string, target: Uint8Array, start: number, field: Step): number {
  let at = start;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      target[at++] = unit;
      continue;
    }
    const point = text.codePointAt(i) ?? unit;
    if (point >> 7 === (STRAY_BYTE + 0x80) >> 7) {
      target[at++] = point;
      continue;
    }
    if (point >> 11 === 0xd800 >> 11) {
      fail("bad-value", field, `character ${i} is half a surrogate pair, which has no UTF-8 form`);
    }
    const tail = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    target[at++] = (0xff80 >> tail) | (point >> (6 * tail));
    for (let shift = 6 * tail - 6; shift >= 0; shift -= 6) {
      target[at++] = 0x80 | ((point >> shift) & 0x3f);
    }
    if (tail === 3) i++;
  }
  return at;
}

export function utf8Bytes(text: string, field: Step): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.subarray(0, encodeUtf8(text, bytes, 0, field));
}

/** Each byte of the text as `\DDD`. */
export function decimalEscapes(text: string): string {
  let escaped = "";
  for (const byte of utf8Bytes(text, "")) escaped += `\\${String(byte).padStart(3, "0")}`;
  return escaped;
}
