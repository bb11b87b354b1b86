import { hex } from "../runtime/encodings.js";
import { describe } from "../runtime/fault.js";
import { failInText, type Span } from "./source-text.js";

/** One line of a dump. The row that closes a dump has an offset and no bytes. */
export interface Row {
  /** Its digits, whose base only the other rows can tell. */
  offset: string;
  start: number;
  bytes: Uint8Array;
  /** The bytes in each group of digits. */
  groupSize: number;
  /** Neither a colon nor a text column: the look of od and of plain hexdump. */
  isBare: boolean;
  /** A `*` stands before it: the previous row repeats up to its offset. */
  followsRepeat: boolean;
}

const OFFSET = /^\s*(?:0x)?([\da-f]{4,16})(:?)(?=\s|$)/i;
const GROUP = /(\s+)((?:[\da-f]{2})+)(?=\s|$)/iy;

/** Whether the text is how a text column shows the bytes. Blanks are left out on both sides. */
function mirrors(text: string, bytes: Uint8Array): boolean {
  const column = text.replace(/\s/g, "");
  const shown = bytes.filter((byte) => byte !== 0x20);
  const fits = (byte: number, i: number): boolean =>
    byte < 0x20 || byte > 0x7e || column.charCodeAt(i) === byte;
  return column.length === shown.length && shown.every(fits);
}

export function swapGroups(bytes: Uint8Array, size: number): Uint8Array {
  const swapped = bytes.slice();
  for (let at = 0; at < bytes.length; at += size) swapped.subarray(at, at + size).reverse();
  return swapped;
}

/** Reads groups up to the text column, which may look like hex too. */
function readGroups(text: string, from: number): { digits: string; width: number; end: number } {
  let [digits, width, usualGap, end] = ["", 0, " ", from];
  for (;;) {
    GROUP.lastIndex = end;
    const [match, gap, group] = GROUP.exec(text) ?? [];
    if (match === undefined) break;
    if (width > 0) {
      if (group.length > width) break;
      // The column of one group is narrower than the group, so this is a second group.
      if (digits.length === width && group.length === width) usualGap = gap;
      // Two blanks start the column, but hexdump and Wireshark also put them after eight bytes.
      const mayBeMiddle = gap === "  " && digits.length === 16;
      if (mayBeMiddle ? mirrors(text.slice(end), hex.parse(digits, "")) : gap !== usualGap) break;
    }
    width ||= group.length;
    digits += group;
    end += match.length;
  }
  return { digits, width, end };
}

/** Returns nothing for a line that does not start with an offset. */
export function parseRow(source: string, line: Span, followsRepeat: boolean): Row | undefined {
  const [head, offset, colon] = OFFSET.exec(line.text) ?? [];
  if (head === undefined) return undefined;
  const { digits, width, end } = readGroups(line.text, head.length);
  const bytes = hex.parse(digits, "");
  const rest = line.text.slice(end);
  const column = rest.trim();
  const groupSize = width / 2;

  if (column !== "" && !mirrors(column, bytes)) {
    const at = line.start + end + rest.indexOf(column);
    if (groupSize > 1 && mirrors(column, swapGroups(bytes, groupSize))) {
      failInText(
        source,
        at,
        "the text column shows that the groups are reversed; dump it without -e",
      );
    }
    // A column that passed through the wrong code page has up to two characters a byte.
    if (
      !/^(?:\s\s|\t|\s[|>])/.test(rest) ||
      bytes.length === 0 ||
      column.length > digits.length + 4
    ) {
      failInText(source, at, `found ${describe(column)}, but expected pairs of hex digits`);
    }
  }
  const isBare = colon === "" && (column === "" || column.startsWith(">"));
  return { offset, start: line.start, bytes, groupSize, isBare, followsRepeat };
}
