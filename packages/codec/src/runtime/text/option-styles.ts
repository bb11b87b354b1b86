import { hex } from "../encodings.js";
import { decimalEscapes } from "../utf8.js";

// The `{field:style}` forms of an EDNS option's `print`.

/** Hex, and then the same bytes as ASCII with a dot for any other. */
export function formatDump(bytes: Uint8Array): string {
  if (bytes.length === 0) return "";
  const shown = (byte: number): string =>
    byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ".";
  return `${hex.format(bytes).replace(/../g, "$& ")}("${Array.from(bytes, shown).join("")}")`;
}

export function formatSize(bytes: Uint8Array): string {
  return bytes.length === 0 ? "" : String(bytes.length);
}

export function formatPlain(text: string): string {
  return text.replaceAll("\\", "\\\\").replace(/[^ -~]+/g, decimalEscapes);
}

export function formatMeaning(code: number, meanings: ReadonlyMap<number, string>): string {
  const meaning = meanings.get(code);
  return meaning === undefined ? String(code) : `${code} (${formatPlain(meaning)})`;
}

export function formatTenths(tenths: number): string {
  return `${Math.floor(tenths / 10)}.${tenths % 10}`;
}

/** A part of the line, which is dropped with its surroundings when its value is empty. */
export function optionPart(before: string, value: string, after = ""): string {
  return value === "" ? "" : before + value + after;
}
