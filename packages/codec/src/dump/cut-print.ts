import { describe, fail } from "../runtime/fault.js";
import { withoutComments } from "./hex-text.js";
import { isSound } from "./readings.js";
import { failInText, type Span, whole } from "./source-text.js";

const CUT = "the print was cut short";

/** Dots or a remark that stand for bytes. Dots after a word are only prose. */
const MARK =
  /(?<!(?:^|[^\w+/-])[a-z]*[g-z][a-z]{0,20}\.{0,9})(?:\.\.\.|…)(?: ?\(?\+?\d+ more(?: [a-z]+)?\)?)?|[[(<](?:truncated|snip)[^\n\])>]{0,40}[\])>]/i;

export function failCut(source: string, at: number, mark: string): never {
  failInText(source, at, `${CUT} at ${describe(mark)}; print all of the bytes`, "truncated");
}

export function refuseCutMark(source: string, { text, start }: Span = whole(source)): void {
  const mark = /\.\.\.|…|truncated|snip/i.test(text) ? MARK.exec(text) : null;
  if (mark) failCut(source, start + mark.index, mark[0]);
}

/** As in `Uint8Array(100)`, `len: 100`, `iov_len=100` and `100 bytes`, but not tcpdump's greeting. */
const STATED_SIZE =
  /(?:Array|Buffer)\((\d{1,5})\)|(?:\b|_|byte)len(?:gth)? ?[:=] ?(\d{1,5})\b|(?<!\d|snapshot length |capture size )(\d{1,5}) bytes/i;

/** A size in the text may be that of something else, so it counts only if the message is not whole. */
export function checkStatedSize(text: string, pieces: Uint8Array[]): void {
  if (pieces.length !== 1 || isSound(pieces[0])) return;
  const [{ length }] = pieces;
  const size = Number(STATED_SIZE.exec(withoutComments(text))?.slice(1).find(Boolean));
  if (size > length) {
    fail("truncated", "", `${CUT}: it tells of ${size} bytes, but has ${length}`);
  }
}
