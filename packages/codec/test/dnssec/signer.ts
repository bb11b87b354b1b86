import { keyTag, signRrset, verifyRrset } from "../../src/dnssec/index.js";
import { parseRecord, parseZone } from "../../src/text/index.js";
import { outcomeOf } from "../rejections.js";
import { bytes, nameHex, sized, u16 } from "../wire.js";
import { importPrivateKey, SIGNATURES } from "./rfc-vectors.js";

/** RFC 8080's first key, of example.com. */
export const DNSKEY = parseRecord(SIGNATURES[2].dnskey);
export const PRIVATE_KEY = await importPrivateKey(SIGNATURES[2]);

export const VALIDITY = { inception: 1000, expiration: 9000 };
export const now = 2000;

export const recordsOf = (text: string) => [
  ...parseZone(text, { origin: "example.com", ttl: 300 }),
];
export const withData = (record, data) => ({ ...record, data: { ...record.data, ...data } });
export const sign = (records, validity = VALIDITY, dnskey = DNSKEY) =>
  signRrset(records, dnskey, PRIVATE_KEY, validity);
export const outcome = (records, rrsig, dnskey = DNSKEY, time = now) =>
  outcomeOf(verifyRrset(records, rrsig, dnskey, { now: time }));

/**
 * An RRSIG over one record, laid out here as RFC 4034 §3.1.8.1 has it. It signs whatever it is given,
 * so only a verifier's own checks can refuse the result.
 */
export async function signBlindly(
  { name, signed = name, labels, type = 1, rdata = "c0000201" },
  dnskey = DNSKEY,
) {
  const tag = u16(keyTag(dnskey));
  const head = `${u16(type)}0f${u16(labels).slice(2)}0000012c00002328000003e8${tag}${nameHex(dnskey.name)}`;
  const data = bytes(`${head}${nameHex(signed)}${u16(type)}00010000012c${sized(rdata)}`);
  const signature = new Uint8Array(await crypto.subtle.sign("Ed25519", PRIVATE_KEY, data));
  return {
    records: [{ name, type: `TYPE${type}`, ttl: 300, data: { raw: bytes(rdata) } }],
    rrsig: {
      name,
      type: "TYPE46",
      ttl: 300,
      data: { raw: Uint8Array.of(...bytes(head), ...signature) },
    },
  };
}
