import { decode, encode, type Message, type RecordInput } from "../../src/message/index.js";
import { bytes } from "../wire.js";

export const decodeHex = (text: string): Message => decode(bytes(text));

/** A whole record on the wire, without compression. */
export function recordHex(record: RecordInput): string {
  const message = encode({ answers: [record] }, { compress: false });
  return Buffer.from(message.subarray(12)).toString("hex");
}

/** The RDATA of a record whose owner is one letter. */
export const rdataHex = (record: RecordInput): string => recordHex(record).slice(26);
