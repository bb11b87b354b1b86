import type { Step } from "../fault.js";
import { DOT } from "./chars.js";
import { compressName, labelHashes, labelStarts, SEED, writeRepeat } from "./compression.js";
import { refuseName, resolveName } from "./name-escapes.js";
import { MAX_LABEL, MAX_NAME, PLAIN } from "./read-name.js";
import { LOWER_CASE, output, put, writer } from "./writer.js";

/** `rules` are the name's from the schema. One that may not be compressed is still a target. */
export function writeName(value: unknown, field: Step, rules = 0): void {
  if (typeof value !== "string") refuseName(value, field, "a domain name");
  if (value === ".") {
    output[put(1)] = 0;
    return;
  }
  const mayCompress = (rules & writer.compressIf) === writer.compressIf;
  if (writer.compress && writeRepeat(value, mayCompress)) return;
  const start = writer.pos;
  const labels =
    putLabels(value, value, field, false) ||
    putLabels(resolveName(value, field, writer.mdns), value, field, true);
  if (writer.compress) compressName(value, start, labels, mayCompress);
  else if (writer.lowerCase && rules & LOWER_CASE) lowerCaseFrom(start);
}

/** No length byte is a capital letter, so the whole name can be treated alike. */
function lowerCaseFrom(start: number): void {
  for (let at = start; at < writer.pos; at++) {
    if (output[at] >= 0x41 && output[at] <= 0x5a) output[at] |= 0x20;
  }
}

/** Writes a name in full and returns its number of labels, or 0 if it must be resolved first. */
function putLabels(text: string, name: string, field: Step, resolved: boolean): number {
  if (text.length >= MAX_NAME && !resolved) return 0;
  const bytes = output;
  const start = writer.pos;
  let label = start;
  let at = start + 1;
  let labels = 0;
  for (let i = 0; i < text.length || labels === 0; i++) {
    let hash = SEED;
    for (; i < text.length; i++) {
      const char = text.charCodeAt(i);
      // Lower-case letters are most of any name, and take one test.
      if ((char - 0x61) >>> 0 >= 26) {
        if (char === DOT) break;
        if (!resolved && (char > 0xff || PLAIN[char] === 0)) return 0;
      }
      bytes[at++] = char;
      hash = Math.imul(hash ^ (char & 0xff), 0x01000193);
    }
    const length = at - label - 1;
    if (length === 0 || length > MAX_LABEL) refuseLabel(name, field, length);
    bytes[label] = length;
    labelStarts[labels & 0x7f] = label;
    labelHashes[labels++ & 0x7f] = hash;
    label = at++;
  }
  if (at - start > MAX_NAME)
    refuseName(name, field, `a name of at most 255 bytes, not ${at - start}`);
  bytes[label] = 0;
  writer.pos = at;
  return labels;
}

function refuseLabel(name: string, field: Step, length: number): never {
  const expected =
    length === 0
      ? 'a name with no empty label; the root is "."'
      : `labels of at most 63 bytes, not ${length}`;
  refuseName(name, field, expected);
}
