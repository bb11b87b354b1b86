import type { NameEncoder, NameOptions } from "../encoders.js";
import { beginRead, Fault, input, reader, readName, writeName } from "./codec.js";
import { nativeName, packetName, writePacketName } from "./names.js";
import { readAt } from "./reading.js";
import { lengthOf, writeAt } from "./writing.js";

const POINTER = 0xc0;

/** The labels from `start` with every pointer followed, if each leads further back than the last. */
function withoutPointers(start: number): { labels: Uint8Array; end: number } | undefined {
  const labels: number[] = [];
  let end = 0;
  for (let at = start, limit = start; at < reader.end; ) {
    const length = input[at];
    if (length === 0) return { labels: Uint8Array.from([...labels, 0]), end };
    if (length < POINTER) {
      labels.push(...input.subarray(at, at + 1 + length));
      if (labels.length > 0xff) break;
      at += 1 + length;
    } else {
      end ||= at + 2;
      at = ((length - POINTER) << 8) | input[at + 1];
      if (at >= limit) break;
      limit = at;
    }
  }
  return undefined;
}

/** The codec limits a name's pointers, to bound the work for a message. One name needs no limit. */
function readLoneName(): string {
  const start = reader.pos;
  try {
    return readName("");
  } catch (error) {
    const flat = error instanceof Fault && error.code === "bad-pointer" && withoutPointers(start);
    if (!flat) throw error;
    beginRead(flat.labels, flat.labels.length, true);
    const name = readName("");
    reader.pos = flat.end;
    return name;
  }
}

function encode(
  name: string,
  buffer?: Buffer | null,
  offset?: number,
  options?: NameOptions,
): Buffer {
  const write = (): void => writeName(nativeName(name, "", options?.mail), "");
  return writeAt(write, name, buffer, offset, false, encode);
}
encode.bytes = 0;

function decode(buffer: Buffer, offset?: number, options?: NameOptions): string {
  return packetName(readAt(readLoneName, buffer, offset, false, decode), options?.mail);
}
decode.bytes = 0;

export const nameEncoder: NameEncoder = {
  encode,
  decode,
  encodingLength: (name) => lengthOf(() => writePacketName(name, ""), name),
};
