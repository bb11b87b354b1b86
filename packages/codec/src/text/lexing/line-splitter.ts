/** The most characters in one entry, with its comments. */
export const MAX_ENTRY: number = 2 ** 20;

const LINE_END = /[\n\r]/g;

/** Cuts text that comes in pieces into lines, which end with LF, CRLF or CR. */
export class LineSplitter {
  private text = "";
  private pos = 0;
  /** The start of a line whose end has not come yet. */
  private partial = "";
  private afterCr = false;
  /** The current line was handed out early because of its length, and its rest is dropped. */
  private overlong = false;
  private ended = false;

  /** Call it only when `next` has nothing more. */
  push(text: string, last: boolean): void {
    this.text = text;
    this.pos = 0;
    this.ended = last;
  }

  /** The next whole line, or the start of one that is already too long for any entry. */
  next(): string | undefined {
    const text = this.text;
    while (this.pos < text.length) {
      if (this.afterCr && text[this.pos] === "\n") this.pos++;
      LINE_END.lastIndex = this.pos;
      const found = LINE_END.test(text);
      const end = found ? LINE_END.lastIndex - 1 : text.length;
      if (!this.overlong) this.partial += text.slice(this.pos, end);
      this.pos = end + 1;
      this.afterCr = found && text[end] === "\r";
      if (this.overlong) this.overlong = !found;
      else if (found || this.partial.length > MAX_ENTRY) {
        this.overlong = !found;
        return this.takeLine();
      }
    }
    return this.ended && this.partial !== "" ? this.takeLine() : undefined;
  }

  /** Where the next line starts in the text that was pushed, or -1 if it started before it. */
  lineStart(): number {
    if (this.partial !== "" || this.overlong) return -1;
    return this.afterCr && this.text[this.pos] === "\n" ? this.pos + 1 : this.pos;
  }

  /** Drops all up to and with the LF at `end`. */
  skipPast(end: number): void {
    this.pos = end + 1;
    this.afterCr = false;
  }

  private takeLine(): string {
    const line = this.partial;
    this.partial = "";
    return line;
  }
}
