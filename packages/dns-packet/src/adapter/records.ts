import type { Encoder } from "../encoders.js";
import { formatOf, readData, writeData } from "../formats/rdata.js";
import { encoderOf, type Format } from "./encoder.js";

/** Types with one format have one encoder, such as PTR and CNAME. */
const encoders = new Map<Format, Encoder<unknown>>();

/** The encoder of a type's data, with its length in front. */
export function recordEncoder<In, Out = In>(type: string): Encoder<In, Out> {
  const format = formatOf(type);
  const encoder =
    encoders.get(format) ??
    encoderOf({ read: () => readData(format, ""), write: (data) => writeData(format, data, "") });
  encoders.set(format, encoder);
  return encoder as Encoder<In, Out>;
}
