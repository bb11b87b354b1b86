import { refuse, type Step } from "../fault.js";
import { chars, DOT, ZERO } from "./chars.js";
import { charsText } from "./chars-text.js";
import { scanIpv4, spellIpv4 } from "./ipv4.js";
import { input, take } from "./reader.js";
import { output, put, setU16 } from "./writer.js";

const COLON = 0x3a;

function hexChar(digit: number): number {
  return digit + (digit < 10 ? ZERO : 0x61 - 10);
}

/** RFC 5952 §4, and §5 for IPv4-mapped addresses. */
export function ipv6Text(bytes: Uint8Array, at: number): string {
  let gap = -1;
  let gapSize = 1;
  for (let group = 0, run = 0; group < 8; group++) {
    run = bytes[at + 2 * group] | bytes[at + 2 * group + 1] ? 0 : run + 1;
    if (run > gapSize) {
      gapSize = run;
      gap = group + 1 - run;
    }
  }
  const mapped = gap === 0 && gapSize === 5 && (bytes[at + 10] & bytes[at + 11]) === 0xff;
  let count = 0;
  for (let group = 0; group < 8; group++) {
    if (group === gap) {
      if (gap === 0) chars[count++] = COLON;
      chars[count++] = COLON;
      group += gapSize - 1;
      continue;
    }
    if (mapped && group === 6) return charsText(spellIpv4(bytes, at + 12, count));
    const value = (bytes[at + 2 * group] << 8) | bytes[at + 2 * group + 1];
    if (value > 0xfff) chars[count++] = hexChar(value >> 12);
    if (value > 0xff) chars[count++] = hexChar((value >> 8) & 0xf);
    if (value > 0xf) chars[count++] = hexChar((value >> 4) & 0xf);
    chars[count++] = hexChar(value & 0xf);
    if (group < 7) chars[count++] = COLON;
  }
  return charsText(count);
}

export function readIpv6(field: Step): string {
  return ipv6Text(input, take(16, field));
}

function hexDigit(char: number): number {
  if (char >= ZERO && char <= ZERO + 9) return char - ZERO;
  const letter = (char | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : -1;
}

/** Writes any form of RFC 4291 §2.2 at `start`. */
function scanIpv6(text: string, start: number): boolean {
  const bytes = output;
  const end = start + 16;
  let at = start;
  let gap = -1;
  let value = 0;
  let digits = 0;
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i);
    if (char === COLON) {
      if (digits > 0) {
        if (at === end || i + 1 === text.length) return false;
        setU16(at, value);
        at += 2;
        value = digits = 0;
      } else if (i === 0) {
        if (text[1] !== ":") return false;
      } else if (gap < 0) gap = at;
      else return false;
    } else if (char === DOT) {
      if (!scanIpv4(text, i - digits, at)) return false;
      at += 4;
      digits = 0;
      break;
    } else {
      const digit = hexDigit(char);
      if (digit < 0 || ++digits > 4) return false;
      value = (value << 4) | digit;
    }
  }
  if (digits > 0) {
    setU16(at, value);
    at += 2;
  }
  if (gap < 0 || at >= end) return gap < 0 && at === end;
  for (let to = end - 1; to >= gap; to--) bytes[to] = at > gap ? bytes[--at] : 0;
  return true;
}

export function writeIpv6(value: unknown, field: Step): void {
  if (typeof value !== "string" || !scanIpv6(value, put(16))) {
    refuse(value, field, "an IPv6 address, as in 2001:db8::1");
  }
}
