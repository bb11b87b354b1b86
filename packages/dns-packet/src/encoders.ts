import type { Packet, Question } from "./packet.js";

export interface Encode<In, Result = Buffer> {
  /** Writes into `buffer` from `offset`, or into a new Buffer, and returns that. */
  (value: In, buffer?: Buffer | null, offset?: number): Result;
  /** How many bytes the last call wrote. */
  bytes: number;
}

export interface Decode<Out> {
  (buffer: Buffer, offset?: number): Out;
  /** How many bytes the last call read. */
  bytes: number;
}

/** The functions for one part of a message. Those for a record's data include its length. */
export interface Encoder<In, Out = In> {
  encode: Encode<In>;
  decode: Decode<Out>;
  encodingLength(value: In): number;
}

export interface AddressEncoder extends Encoder<string> {
  encodingLength(value?: string): number;
}

export interface QuestionEncoder extends Omit<Encoder<Question>, "encode"> {
  /** As in dns-packet, this returns the question and not the Buffer. */
  encode: Encode<Question, Question>;
}

export interface NameOptions {
  /** The name is a mailbox, in which `\.` is a dot inside a label. */
  mail?: boolean;
}

export interface NameEncoder {
  encode: {
    (name: string, buffer?: Buffer | null, offset?: number, options?: NameOptions): Buffer;
    bytes: number;
  };
  decode: { (buffer: Buffer, offset?: number, options?: NameOptions): string; bytes: number };
  encodingLength(name: string): number;
}

export interface StreamEncode {
  (packet: Packet): Buffer;
  /** The size of the last result, with its two bytes of length. */
  bytes: number;
}

export interface StreamDecode {
  /** Gives null until the buffer holds the whole message. */
  (buffer: Buffer): Packet;
  /** The size of the last message, without its two bytes of length. */
  bytes: number;
}
