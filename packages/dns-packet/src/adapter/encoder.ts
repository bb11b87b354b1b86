import type { Encoder } from "../encoders.js";
import { readAt } from "./reading.js";
import { lengthOf, type Write, writeAt } from "./writing.js";

/** One of dns-packet's values, at the position of the codec's reader or writer. */
export interface Format<T = unknown> {
  read(): T;
  write: Write;
}

/** dns-packet's three functions for a format. */
export function encoderOf<In, Out>({ read, write }: Format, isMessage = false): Encoder<In, Out> {
  function encode(value: In, buffer?: Buffer | null, offset?: number): Buffer {
    return writeAt(write, value, buffer, offset, isMessage, encode);
  }
  function decode(buffer: Buffer, offset?: number): Out {
    return readAt(read, buffer, offset, isMessage, decode) as Out;
  }
  encode.bytes = 0;
  decode.bytes = 0;
  return { encode, decode, encodingLength: (value) => lengthOf(write, value) };
}
