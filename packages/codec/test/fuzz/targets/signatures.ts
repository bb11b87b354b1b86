import assert from "node:assert/strict";
import { verifyRrset } from "../../../src/dnssec/index.js";
import { DnsError, decode, decodeLenient, encode } from "../../../src/message/index.js";
import { formatRecord, parseRecord } from "../../../src/text/index.js";
import { refuseTsig, TsigTransfer, verifyTsig } from "../../../src/tsig/index.js";
import { SIGNATURES } from "../../dnssec/rfc-vectors.js";
import { EXCHANGES, KEY, now, QUERY, requestMac, TRANSFER } from "../../tsig/samples.js";
import type { Target } from "../fuzz.js";
import { mutatedBytes } from "../mutate.js";
import { pick, type Random } from "../random.js";

/** Any error but a DnsError gets through, and fails the run. */
async function holds(verification: Promise<unknown>): Promise<boolean> {
  try {
    await verification;
    return true;
  } catch (error) {
    if (error instanceof DnsError) return false;
    throw error;
  }
}

/** Almost no edit leaves a signature whole, so some inputs get only a new ID, which is allowed. */
function changed(random: Random, message: Uint8Array): Uint8Array {
  return random(15) ? mutatedBytes(random, message) : message.with(1, random(255));
}

const KEYS = EXCHANGES.map(({ key }) => key);

const ANSWERS = SIGNATURES.map(({ dnskey, rrsig, record }) =>
  encode({ answers: [dnskey, rrsig, record].map((line) => parseRecord(line)) }),
);

const signedPart = (record) => formatRecord({ ...record, ttl: 0 }).toLowerCase();
const SIGNED = new Set(SIGNATURES.map(({ record }) => signedPart(parseRecord(record))));

export default [
  {
    name: "verifyTsig",
    weight: 0.2,
    input: (random) => changed(random, pick(random, EXCHANGES).request),
    async check(bytes) {
      const accepted = await holds(verifyTsig(bytes, KEYS, { now }));
      const refusal = await refuseTsig(bytes, KEYS, { now });
      if (refusal) assert.ok(!accepted && decode(refusal).qr);
      if (accepted)
        assert.deepEqual({ ...decode(bytes), id: 0, additionals: [] }, { ...decode(QUERY), id: 0 });
      return accepted;
    },
  },
  {
    name: "TsigTransfer",
    weight: 0.1,
    input: (random) => changed(random, TRANSFER[1]),
    async check(bytes) {
      const transfer = new TsigTransfer(KEY, { requestMac });
      for (const message of TRANSFER.with(1, bytes)) await holds(transfer.verify(message, { now }));
      const accepted = await holds(transfer.end());
      if (accepted) assert.deepEqual(decode(bytes).answers, decode(TRANSFER[1]).answers);
      return accepted;
    },
  },
  {
    name: "verifyRrset",
    weight: 0.2,
    input: (random) => changed(random, pick(random, ANSWERS)),
    async check(bytes) {
      const [dnskey, rrsig, ...records] = decodeLenient(bytes).message?.answers ?? [];
      const accepted = await holds(
        verifyRrset(records, rrsig, dnskey, { now: rrsig?.data.inception }),
      );
      if (accepted) assert.ok(records.every((record) => SIGNED.has(signedPart(record))));
      return accepted;
    },
  },
] satisfies Target[];
