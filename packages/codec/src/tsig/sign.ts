import { TSIG_ERRORS } from "../generated/codes.js";
import type { TsigData } from "../generated/types.js";
import { type OwnBytes, publiclyAsync } from "../runtime/crypto.js";
import { fail, publicly } from "../runtime/fault.js";
import { type CheckedKey, checkKey, type TsigKey } from "./key.js";
import { computeMac, type Prior } from "./mac.js";
import { appendTsig, idOf, splitMessage, tsigBytes } from "./message.js";
import { checkOptions } from "./options.js";

export interface SignTsigOptions {
  /** Seconds since 1970. The default is the clock. */
  now?: number | undefined;
  /** How many seconds the receiver's clock may differ by. The default is 300. */
  fudge?: number | undefined;
  /** For a reply: the `mac` that `verifyTsig` gave for the request. */
  requestMac?: Uint8Array | undefined;
}

export interface SignedMessage {
  /** The message with its TSIG record. */
  bytes: Uint8Array<ArrayBuffer>;
  /** The `requestMac` for verifying the reply. */
  mac: Uint8Array;
}

type Stamp = Pick<TsigData, "timeSigned" | "fudge"> & Partial<TsigData>;

function tsigData({ algorithm, fullSize }: CheckedKey, stamp: Stamp): TsigData {
  const [mac, otherData] = [new Uint8Array(fullSize), new Uint8Array()];
  return { algorithm, mac, originalId: 0, error: TSIG_ERRORS.NOERROR, otherData, ...stamp };
}

export function unsignedBody(source: unknown): OwnBytes {
  const { body, tsig } = splitMessage(source);
  if (tsig) fail("bad-value", "", "the message has a TSIG record already, and may have only one");
  return body;
}

export async function signBody(
  body: OwnBytes,
  key: CheckedKey,
  prior: Prior,
  stamp: Stamp,
): Promise<SignedMessage> {
  const data = tsigData(key, { ...stamp, originalId: idOf(body) });
  // RFC 8945 §7: a reply's MAC is at least as long as the request's.
  const size = Math.max(key.macSize ?? key.fullSize, prior.mac?.length ?? 0);
  data.mac = (await computeMac(key, prior, body, data)).slice(0, Math.min(size, key.fullSize));
  return { bytes: appendTsig(body, key.name, data), mac: data.mac };
}

/** Adds a TSIG record to an encoded message (RFC 8945). */
export function signTsig(
  bytes: Uint8Array | ArrayBuffer,
  key: TsigKey,
  options?: SignTsigOptions,
): Promise<SignedMessage> {
  return publiclyAsync(() => {
    const checked = checkKey(key);
    const { now, fudge, requestMac } = checkOptions(options);
    return signBody(unsignedBody(bytes), checked, { mac: requestMac }, { timeSigned: now, fudge });
  });
}

/** The most bytes that signing with this key adds to a message. Take them off `maxSize`. */
export function tsigSize(key: TsigKey): number {
  return publicly(() => {
    const checked = checkKey(key);
    return tsigBytes(checked.name, tsigData(checked, { timeSigned: 0, fudge: 0 })).length;
  });
}
