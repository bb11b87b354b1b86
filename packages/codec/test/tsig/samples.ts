import { readFileSync } from "node:fs";
import { decode, encode, type TsigRecord } from "../../src/message/index.js";
import type { TsigKey } from "../../src/tsig/index.js";
import { bytes } from "../wire.js";

/** Messages that dnspython 2.3 signed. */
const signed = JSON.parse(readFileSync(new URL("dnspython.json", import.meta.url), "utf8"));

export const now: number = signed.now;
export const KEY: TsigKey = {
  name: "key.example",
  algorithm: "hmac-sha256",
  secret: signed.secret,
};
export const QUERY = bytes(signed.query);
export const REPLY = bytes(signed.reply);

export const EXCHANGES = signed.exchanges.map(({ algorithm, request, response }) => ({
  key: { ...KEY, algorithm },
  request: bytes(request),
  response: bytes(response),
}));
export const { request: REQUEST, response: RESPONSE } = EXCHANGES[1];

export const TRANSFER = signed.transfer.map(bytes);
/** Of its six messages, the first, the fourth and the last are signed. */
export const SPARSE_TRANSFER = signed.sparseTransfer.map(bytes);

export const tsigOf = (message: Uint8Array) => decode(message).additionals.at(-1) as TsigRecord;
export const requestMac = tsigOf(REQUEST).data.mac;

/** The message with other fields in its TSIG record. */
export function withTsig(message: Uint8Array, data: object, envelope = {}) {
  const tsig = tsigOf(message);
  const additionals = [{ ...tsig, ...envelope, data: { ...tsig.data, ...data } }];
  return encode({ ...decode(message), additionals });
}
