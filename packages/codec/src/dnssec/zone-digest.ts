import { TYPES, ZONEMD_HASHES, ZONEMD_SCHEMES } from "../generated/codes.js";
import type { RecordInput } from "../generated/types.js";
import { checkInteger, checkPlainObject } from "../runtime/checks.js";
import { concatBytes, type OwnBytes, publiclyAsync, subtle } from "../runtime/crypto.js";
import { fail, refuse } from "../runtime/fault.js";
import { compareSequences, isAtOrBelow, isSameName, labelsOf } from "./names.js";
import { type Canonical, dataOf, inCanonicalOrder, readRecords, recordBytes } from "./records.js";

export interface ZoneDigestOptions {
  /** 1 for SHA-384, which is the default, or 2 for SHA-512. */
  hashAlgorithm?: number | undefined;
  /** The zone's name. The default is the owner of the SOA record. */
  origin?: string | undefined;
}

interface Zone {
  soa: Canonical;
  /** The ZONEMD records at the apex. */
  digests: Canonical[];
  /** What is hashed. */
  bytes: OwnBytes;
}

function hashOf(algorithm: number): string | undefined {
  return { [ZONEMD_HASHES.SHA384]: "SHA-384", [ZONEMD_HASHES.SHA512]: "SHA-512" }[algorithm];
}

/** RFC 8976 §3.3.1: the SIMPLE scheme. */
function readZone(records: unknown, origin: unknown): Zone {
  const apex = origin === undefined ? undefined : labelsOf(origin, "options.origin");
  const all = inCanonicalOrder(readRecords(records));
  const soas = all.filter(
    ({ type, owner }) => type === TYPES.SOA && (!apex || isSameName(owner, apex)),
  );
  if (soas.length !== 1) {
    fail("bad-value", "records", `found ${soas.length} SOA records for the zone, but expected 1`);
  }
  const [soa] = soas;
  const digests: Canonical[] = [];
  const hashed: Uint8Array[] = [];
  for (const record of all.filter(({ owner }) => isAtOrBelow(owner, soa.owner))) {
    if (record.class !== soa.class) fail("bad-value", "records", "a zone has only one class");
    const isApex = record.owner.length === soa.owner.length;
    if (isApex && record.type === TYPES.ZONEMD) digests.push(record);
    else if (!(isApex && signsDigests(record))) hashed.push(recordBytes(record));
  }
  return { soa, digests, bytes: concatBytes(hashed) };
}

function signsDigests(record: Canonical): boolean {
  return record.type === TYPES.RRSIG && dataOf(record, "records", "RRSIG").typeCovered === "ZONEMD";
}

/** The `digest` for a zone's ZONEMD record (RFC 8976). The records may come in any order. */
export function zoneDigest(
  records: Iterable<RecordInput>,
  options: ZoneDigestOptions = {},
): Promise<Uint8Array> {
  return publiclyAsync(async () => {
    const { hashAlgorithm = ZONEMD_HASHES.SHA384, origin } = checkPlainObject(options, "options");
    const hash =
      hashOf(checkInteger(hashAlgorithm, "options.hashAlgorithm", 0xff)) ??
      refuse(hashAlgorithm, "options.hashAlgorithm", "1 or 2", "unsupported-algorithm");
    return new Uint8Array(await subtle().digest(hash, readZone(records, origin).bytes));
  });
}

/**
 * Verifies a zone against its own ZONEMD records (RFC 8976 §4). That shows that it is whole. To know
 * that it is authentic, verify the signature of those records too.
 * @throws {DnsError} unless one of them matches.
 */
export function verifyZoneDigest(
  records: Iterable<RecordInput>,
  options: Pick<ZoneDigestOptions, "origin"> = {},
): Promise<void> {
  return publiclyAsync(async () => {
    const zone = readZone(records, checkPlainObject(options, "options").origin);
    if (zone.digests.length === 0) fail("unsigned", "", "the zone has no ZONEMD record");
    const usable = zone.digests
      .map((record) => dataOf(record, "records", "ZONEMD"))
      .filter(({ scheme }) => scheme === ZONEMD_SCHEMES.SIMPLE)
      .flatMap((data) => {
        const hash = hashOf(data.hashAlgorithm);
        return hash ? [{ ...data, hash }] : [];
      });
    if (usable.length === 0) {
      fail("unsupported-algorithm", "", "no ZONEMD record has a supported scheme and hash");
    }
    const zoneSerial = dataOf(zone.soa, "records", "SOA").serial;
    let reason = "";
    for (const { serial, hash, digest } of usable) {
      if (usable.filter((other) => other.hash === hash).length > 1) {
        reason = `more than one ZONEMD record uses ${hash}`;
      } else if (serial !== zoneSerial) {
        reason = `the ZONEMD record is for serial ${serial}, but the zone has ${zoneSerial}`;
      } else {
        const computed = new Uint8Array(await subtle().digest(hash, zone.bytes));
        if (compareSequences(computed, digest) === 0) return;
        reason = "the digest does not match the zone";
      }
    }
    fail("bad-signature", "", reason);
  });
}
