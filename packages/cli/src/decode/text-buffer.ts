const FIRST_SIZE = 1 << 16;
/** Up to this length, a loop is faster than a call into Node. */
const SHORT = 48;

/** Collects output as UTF-8. Joining a line's many small strings would take a third of a run. */
export class TextBuffer {
  private bytes = Buffer.allocUnsafe(FIRST_SIZE);
  private size = 0;

  text(text: string): this {
    const bytes = this.reserve(3 * text.length);
    let at = this.size;
    let i = 0;
    if (text.length <= SHORT) {
      while (i < text.length && text.charCodeAt(i) < 0x80) bytes[at++] = text.charCodeAt(i++);
    }
    this.size = i === text.length ? at : this.size + bytes.write(text, this.size);
    return this;
  }

  /** A whole number below 2 ** 31, with zeros in front up to `width`. */
  number(value: number, width = 1): this {
    let digits = 1;
    for (let limit = 10; limit <= value || digits < width; limit *= 10) digits++;
    const bytes = this.reserve(digits);
    for (let rest = value | 0, i = digits - 1; i >= 0; i--, rest = (rest / 10) | 0) {
      bytes[this.size + i] = 0x30 + (rest % 10);
    }
    this.size += digits;
    return this;
  }

  /** Gives all that was collected, and starts anew. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.size));
    this.size = 0;
    return taken;
  }

  private reserve(room: number): Buffer {
    if (this.size + room > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes], 2 * (this.size + room));
    }
    return this.bytes;
  }
}
