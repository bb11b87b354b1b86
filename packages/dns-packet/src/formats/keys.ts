import { Buffer } from "buffer";
import { checkString, fail, type Native, qtypeTable, refuse } from "../adapter/codec.js";
import type { Format } from "../adapter/encoder.js";
import { TYPES, typeToWrite } from "../adapter/mnemonics.js";
import { nativeName, packetName } from "../adapter/names.js";
import { whole } from "../adapter/values.js";
import type { DnskeyData, DsData, RrsigData, SshfpData, TlsaData } from "../data.js";
import { mapped, mappedWithRest } from "./mapped.js";

// Data that ends in a key, a digest or a signature.

export const PROTOCOL_DNSSEC = 3;

export const dnskey: Format<DnskeyData> = mappedWithRest<Native.DnskeyData, DnskeyData>(
  "DNSKEY",
  "key",
  ({ flags, protocol, algorithm, publicKey }, viewOf) => {
    if (protocol !== PROTOCOL_DNSSEC) refuse(protocol, "protocol", `${PROTOCOL_DNSSEC}`);
    return { flags, algorithm, key: viewOf(publicKey) };
  },
  (data, publicKey) => ({
    flags: whole(data.flags),
    protocol: PROTOCOL_DNSSEC,
    algorithm: whole(data.algorithm),
    publicKey,
  }),
);

export const ds: Format<DsData> = mappedWithRest<Native.DsData, DsData>(
  "DS",
  "digest",
  ({ keyTag, algorithm, digestType, digest }, viewOf) => ({
    keyTag,
    algorithm,
    digestType,
    digest: viewOf(digest),
  }),
  (data, digest) => ({
    keyTag: whole(data.keyTag),
    algorithm: whole(data.algorithm),
    digestType: whole(data.digestType),
    digest,
  }),
);

export const rrsig: Format<RrsigData> = mappedWithRest<Native.RrsigData, RrsigData>(
  "RRSIG",
  "signature",
  (data, viewOf) => ({
    typeCovered: TYPES.name(qtypeTable.code(data.typeCovered, "")),
    algorithm: data.algorithm,
    labels: data.labels,
    originalTTL: data.originalTtl,
    expiration: data.expiration,
    inception: data.inception,
    keyTag: data.keyTag,
    signersName: packetName(data.signerName),
    signature: viewOf(data.signature),
  }),
  (data, signature) => ({
    typeCovered: qtypeTable.name(typeToWrite(data.typeCovered, "typeCovered")),
    algorithm: whole(data.algorithm),
    labels: whole(data.labels),
    originalTtl: whole(data.originalTTL),
    expiration: whole(data.expiration),
    inception: whole(data.inception),
    keyTag: whole(data.keyTag),
    signerName: nativeName(data.signersName, "signersName"),
    signature,
  }),
);

export const tlsa: Format<TlsaData> = mappedWithRest<Native.TlsaData, TlsaData>(
  "TLSA",
  "certificate",
  ({ usage, selector, matchingType, associationData }, viewOf) => ({
    usage,
    selector,
    matchingType,
    certificate: viewOf(associationData),
  }),
  (data, associationData) => ({
    usage: whole(data.usage),
    selector: whole(data.selector),
    matchingType: whole(data.matchingType),
    associationData,
  }),
);

/** SHA-1 and SHA-256 (RFC 4255 §3.1.2, RFC 6594 §4.1). */
export function fingerprintLength(hash: unknown): number | undefined {
  return hash === 1 ? 20 : hash === 2 ? 32 : undefined;
}

export const sshfp: Format<SshfpData> = mapped<Native.SshfpData, SshfpData>(
  "SSHFP",
  ({ algorithm, fingerprintType: hash, fingerprint }) => {
    const { length } = fingerprint;
    const expected = fingerprintLength(hash) ?? length;
    if (length !== expected) {
      fail("bad-length", "fingerprint", `found ${length} bytes, but expected ${expected}`);
    }
    return { algorithm, hash, fingerprint: Buffer.from(fingerprint).toString("hex").toUpperCase() };
  },
  ({ algorithm, hash, fingerprint }) => {
    const digits = 2 * (fingerprintLength(hash) ?? refuse(hash, "hash", "1 or 2"));
    const hex = checkString(fingerprint, "fingerprint");
    if (hex.length !== digits || /[^\da-f]/i.test(hex)) {
      refuse(hex, "fingerprint", `${digits} hexadecimal digits`);
    }
    return {
      algorithm: whole(algorithm),
      fingerprintType: hash,
      fingerprint: Buffer.from(hex, "hex"),
    };
  },
);
