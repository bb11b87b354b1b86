import { describe, fail } from "../runtime/fault.js";
import { parseRow, type Row, swapGroups } from "./offset-row.js";
import { failInText, linesIn, type Span } from "./source-text.js";

/** A few characters can ask for any number of repeated rows. */
const MAX_REPEATED = 1 << 20;
/** od counts in octal, and `xxd -d` in decimal. */
const BASES = [16, 8, 10];

const FIRST_ROW = /^\s*(?:0x)?([\da-f]{4,16})(:?)(\s+)([\da-f]{2,})(\s*)/i;

/** Tells an offset from the first group of plain hex, which is 0000 in much of multicast DNS. */
function opensDump(line: Span, next: Span | undefined): boolean {
  const [match, offset, colon, gap, group, nextGap] = FIRST_ROW.exec(line.text) ?? [];
  if (match === undefined) return false;
  if (colon) return true;
  if (!offset.startsWith("00") || offset.length > 8) return false;
  if (gap !== " " && gap !== nextGap) return true;
  return group.length !== offset.length && (offset.length > 4 || /^\s*00/.test(next?.text ?? ""));
}

const isTitle = ({ text }: Span): boolean => /[^\s\da-fx:]/i.test(text) && !FIRST_ROW.test(text);

export function isOffsetDump(source: string): boolean {
  const lines = linesIn(source);
  const first = lines.findIndex((line) => !isTitle(line));
  return first >= 0 && opensDump(lines[first], lines[first + 1]);
}

/** An offset of 0 starts another dump. Before that may stand a prompt or tcpdump's summary. */
function dumpsIn(source: string): Row[][] {
  const dumps: Row[][] = [];
  let title: Span | undefined;
  let repeat: Span | undefined;
  const refuseLine = ({ text, start }: Span): never =>
    failInText(source, start, `found ${describe(text)}, but expected a row with an offset`);

  for (const line of linesIn(source)) {
    if (line.text.trim() === "*") repeat = line;
    else if (isTitle(line)) title ??= line;
    else {
      const row = parseRow(source, line, repeat !== undefined) ?? refuseLine(line);
      if ((dumps.length === 0 && !title) || /^0+$/.test(row.offset)) {
        if (repeat) refuseLine(repeat);
        dumps.push([]);
      } else if (title) refuseLine(title);
      dumps[dumps.length - 1].push(row);
      title = repeat = undefined;
    }
  }
  const last = repeat ?? title;
  if (last) refuseLine(last);
  return dumps;
}

/** The first row whose offset is not where the rows before it end, and where they do end. */
function misfit(rows: Row[], base: number): { row: Row; expected: number } | undefined {
  for (let i = 1; i < rows.length; i++) {
    const [{ offset, bytes, groupSize }, row] = [rows[i - 1], rows[i]];
    const expected = Number.parseInt(offset, base) + bytes.length;
    const gap = Number.parseInt(row.offset, base) - expected;
    // The last word is padded, and the closing offset says by how much.
    const isPadding =
      row.bytes.length === 0 && gap < 0 && -gap < groupSize && !bytes.slice(gap).some(Boolean);
    const isRepeat = row.followsRepeat && gap > 0 && gap % bytes.length === 0;
    if (gap !== 0 && !isPadding && !isRepeat) return { row, expected };
  }
  return undefined;
}

function baseOf(source: string, rows: Row[]): number {
  const misfits = BASES.map((base) => misfit(rows, base));
  const fitting = misfits.indexOf(undefined);
  if (fitting >= 0) return BASES[fitting];
  // The base that gets furthest is the dump's own.
  const [{ row, expected, base }] = misfits
    .flatMap((found, i) => (found ? { ...found, base: BASES[i] } : []))
    .sort((a, b) => b.row.start - a.row.start);
  const wanted = expected.toString(base).padStart(row.offset.length, "0");
  failInText(
    source,
    row.start,
    `the offset is ${row.offset}, but the bytes before end at ${wanted}`,
  );
}

/** od and plain hexdump print words in the machine's order, which today is little-endian. */
function inByteOrder(rows: Row[]): Row[] {
  const isOd = rows.every(({ isBare, offset }) => isBare && [6, 7].includes(offset.length));
  const size = rows[0].groupSize;
  return isOd && size > 1
    ? rows.map((row) => ({ ...row, bytes: swapGroups(row.bytes, size) }))
    : rows;
}

export function parseOffsetDumps(source: string): Uint8Array[] {
  let repeated = 0;
  return dumpsIn(source).map((dump) => {
    const rows = inByteOrder(dump);
    const base = baseOf(source, rows);
    const offsets = rows.map(({ offset }) => Number.parseInt(offset, base));
    const size = offsets[rows.length - 1] - offsets[0] + rows[rows.length - 1].bytes.length;
    repeated += size - rows.reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (repeated > MAX_REPEATED) {
      fail("too-large", "", `the * lines stand for more than ${MAX_REPEATED} bytes`);
    }
    const bytes = new Uint8Array(size);
    let at = 0;
    for (const [i, row] of rows.entries()) {
      const end = i + 1 < rows.length ? offsets[i + 1] - offsets[0] : size;
      for (let from = 0; at < end; from++) bytes[at++] = row.bytes[from % row.bytes.length];
    }
    return bytes;
  });
}
