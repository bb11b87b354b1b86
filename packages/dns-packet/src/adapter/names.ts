import { Buffer } from "buffer";
import {
  checkString,
  encodeUtf8,
  MAX_LABEL,
  MAX_NAME,
  output,
  readName,
  type Step,
  writeName,
  writer,
} from "./codec.js";
import { nativeText } from "./values.js";
import { call } from "./writing.js";

// The codec escapes dots, backslashes and unprintable bytes in a label. dns-packet has one escape,
// for a dot in a mailbox.

const DOT = 0x2e;

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what needs an escape.
const NEEDS_ESCAPE = /[\0-\x1f\\\x7f]/;
const ESCAPED = new RegExp(NEEDS_ESCAPE, "g");

/** From the codec's spelling to dns-packet's. */
export function packetName(name: string, mail = false): string {
  return name.includes("\\") ? unescaped(name, mail) : name;
}

function unescaped(name: string, mail: boolean): string {
  return name.replace(/(?:\\\d{3})+|\\(.)/g, (match, char: string | undefined) => {
    if (char === undefined) return Buffer.from(match.slice(1).split("\\").map(Number)).toString();
    return mail && char === "." ? match : char;
  });
}

/** From dns-packet's spelling to the codec's. */
export function nativeName(value: unknown, field: Step, mail = false): string {
  const name = checkString(value, field);
  if (name === ".") return name;
  if (name === "") {
    call.slack++;
    return ".";
  }
  const labels = name.charCodeAt(0) === DOT ? name.slice(1) : name;
  return NEEDS_ESCAPE.test(labels) ? escaped(labels, mail) : labels;
}

function escaped(name: string, mail: boolean): string {
  return name.replace(ESCAPED, (char, at: number) => {
    if (char !== "\\") return `\\${String(char.charCodeAt(0)).padStart(3, "0")}`;
    if (!mail || name[at + 1] !== ".") return "\\\\";
    call.slack++;
    return char;
  });
}

export function readPacketName(field: Step): string {
  return packetName(readName(field));
}

export function writePacketName(value: unknown, field: Step): void {
  const name = checkString(value, field);
  if (!putSimpleName(name, field)) writeName(nativeName(name, field), field);
}

/**
 * Writes a name that is just labels and dots, and leaves any other to the codec. Its escapes make
 * the names of DNS-SD, with their spaces and accents, three times as slow.
 */
function putSimpleName(name: string, field: Step): boolean {
  if (name.length > MAX_NAME) return false;
  const bytes = output;
  const end = encodeUtf8(nativeText(name, field), bytes, writer.pos + 1, field);
  if (end - writer.pos >= MAX_NAME) return false;
  bytes[end] = DOT;
  for (let label = writer.pos, at = label + 1; at <= end; at++) {
    if (bytes[at] !== DOT) continue;
    const length = at - label - 1;
    if (length === 0 || length > MAX_LABEL) return false;
    bytes[label] = length;
    label = at;
  }
  bytes[end] = 0;
  writer.pos = end + 1;
  return true;
}
