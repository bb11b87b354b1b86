import { Buffer } from "buffer";
import {
  beginRead,
  checkBytes,
  checkInteger,
  input,
  MAX_MESSAGE,
  publicError,
  reader,
  type Step,
  take,
} from "./codec.js";
import { reworded } from "./faults.js";

const NOTHING = Buffer.alloc(0);

/** A pointer has 14 bits, and the name that it leads to has at most 255 bytes. */
const POINTER_REACH = 0x4000 + 255;

/** The caller's bytes. As in dns-packet, the Buffers of a result are views of them. */
let source: Buffer = NOTHING;

export function asBuffer(value: unknown): Buffer {
  if (value instanceof Buffer) return value;
  const { buffer, byteOffset, length } = checkBytes(value, "buffer");
  return Buffer.from(buffer, byteOffset, length);
}

export function checkOffset(offset: unknown, bytes: Uint8Array): number {
  return offset ? checkInteger(offset, "offset", bytes.length) : 0;
}

/** Steps over `length` bytes and gives a view of them. */
export function readView(length: number, field: Step): Buffer {
  const start = take(length, field);
  return source.subarray(start, start + length);
}

/**
 * Runs a reader at `offset`, and puts the number of bytes that it read in `count`.
 * The pointers of a message count from its own start, and those of a part from the buffer's.
 */
export function readAt<T>(
  read: () => T,
  buffer: unknown,
  offset: unknown,
  isMessage: boolean,
  count: { bytes: number },
): T {
  try {
    source = asBuffer(buffer);
    let start = checkOffset(offset, source);
    if (isMessage && start > 0) {
      source = source.subarray(start);
      start = 0;
    } else if (source.length > MAX_MESSAGE && start > POINTER_REACH) {
      // The codec holds one message's worth, so the bytes that nothing can point to are left out.
      const rest = source.subarray(start, start + MAX_MESSAGE);
      source = Buffer.concat([source.subarray(0, POINTER_REACH), rest]);
      start = POINTER_REACH;
    }
    if (source.length > MAX_MESSAGE) source = source.subarray(0, MAX_MESSAGE);
    // The rules of mDNS give names as UTF-8, which is how dns-packet reads all names.
    beginRead(source, source.length, true);
    // Only the lengths of the codec's byte arrays are used, so they need no copy of their own.
    reader.copy = input.buffer as ArrayBuffer;
    reader.pos = start;
    const value = read();
    count.bytes = reader.pos - start;
    return value;
  } catch (error) {
    throw publicError(reworded(error));
  } finally {
    source = NOTHING;
  }
}
