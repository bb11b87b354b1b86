import { Buffer } from "buffer";
import {
  beginWrite,
  checkBytes,
  endWrite,
  fail,
  MAX_MESSAGE,
  output,
  publicError,
  writer,
} from "./codec.js";
import { reworded } from "./faults.js";
import { checkOffset } from "./reading.js";

export type Write = (value: unknown) => void;

/** What the running call knows beyond the codec's writer. */
export const call = {
  /** Only a length is asked for, so the input is left as it is. */
  measuring: false,
  /** Bytes that dns-packet counts in a length, and allocates for a part, but does not write. */
  slack: 0,
};

/** Writes to the codec's `output`, which `finish` may use. A getter may call this again. */
function writing<T>(write: Write, value: unknown, measuring: boolean, finish: () => T): T {
  const { measuring: wasMeasuring, slack } = call;
  // The rules of mDNS write names as UTF-8, which is how dns-packet writes all names.
  const outer = beginWrite(true, false);
  call.measuring = measuring;
  call.slack = 0;
  try {
    write(value);
    return finish();
  } catch (error) {
    throw publicError(reworded(error));
  } finally {
    endWrite(outer);
    call.measuring = wasMeasuring;
    call.slack = slack;
  }
}

const countedLength = (): number => writer.pos + writer.spilled + call.slack;

export function lengthOf(write: Write, value: unknown): number {
  return writing(write, value, true, countedLength);
}

/** Writes into `buffer`, or a new one, and puts the number of bytes in `count`. */
export function writeAt(
  write: Write,
  value: unknown,
  buffer: Buffer | null | undefined,
  offset: unknown,
  isMessage: boolean,
  count: { bytes: number },
): Buffer {
  return writing(write, value, false, () => {
    const size = writer.pos + writer.spilled;
    if (writer.spilled > 0) {
      fail("too-large", "", `${size} bytes, but a message has at most ${MAX_MESSAGE}`);
    }
    const target = buffer || Buffer.alloc(isMessage ? size : size + call.slack);
    const start = checkOffset(offset, checkBytes(target, "buffer"));
    const room = target.length - start;
    if (size > room) fail("too-large", "buffer", `${size} bytes, but there is room for ${room}`);
    target.set(output.subarray(0, size), start);
    count.bytes = size;
    return target;
  });
}

/** dns-packet changes its input in a few places, and programs and their tests rely on that. */
export function changeInput(object: object, key: string | number, value: unknown): void {
  // This leaves a frozen object alone, where an assignment would throw.
  if (!call.measuring) Reflect.set(object, key, value);
}
