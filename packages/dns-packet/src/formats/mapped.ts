import {
  checkBytes,
  checkObject,
  qtypeTable,
  reader,
  readRecordData,
  type Step,
  type Unchecked,
  writeRecordData,
  writer,
} from "../adapter/codec.js";
import type { Format } from "../adapter/encoder.js";
import { readView } from "../adapter/reading.js";

/** Data that the codec's generated functions read and write, under other names and defaults. */
export function mapped<Native, Data>(
  type: string,
  toPacket: (data: Native) => Data,
  toNative: (data: Unchecked<Data>) => Unchecked<Native>,
): Format<Data> {
  const code = qtypeTable.code(type, "");
  return {
    read: () => toPacket(readRecordData(code) as Native),
    write: (value) => writeRecordData(code, toNative(checkObject(value, "") as Unchecked<Data>)),
  };
}

const FILLER = new Uint8Array(1);

/**
 * The same for data that ends in a key, digest or signature. The codec refuses an empty one and
 * dns-packet does not, so the codec is shown one byte more, which is then taken back.
 */
export function mappedWithRest<Native, Data>(
  type: string,
  field: keyof Data & Step,
  toPacket: (data: Native, viewOf: (rest: Uint8Array) => Buffer) => Data,
  toNative: (data: Unchecked<Data>, rest: Uint8Array) => Unchecked<Native>,
): Format<Data> {
  const code = qtypeTable.code(type, "");
  return {
    read() {
      reader.end++;
      return toPacket(readRecordData(code) as Native, viewOfRest);
    },
    write(value) {
      const data = checkObject(value, "") as Unchecked<Data>;
      const rest = checkBytes(data[field], field);
      writeRecordData(code, toNative(data, rest.length > 0 ? rest : FILLER));
      if (rest.length === 0) writer.pos--;
    },
  };
}

function viewOfRest({ length }: Uint8Array): Buffer {
  reader.end--;
  reader.pos -= length;
  return readView(length - 1, "");
}
