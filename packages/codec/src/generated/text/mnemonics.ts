// Generated from schema/tables/, schema/records/. Do not edit.

import { Mnemonics } from "../../runtime/text/mnemonics.js";
import {
  ALGORITHMS,
  CERTIFICATE_TYPES,
  CLASSES,
  DIGEST_TYPES,
  DSYNC_SCHEMES,
  EXTENDED_ERRORS,
  IP_PROTOCOLS,
  IPSECKEY_ALGORITHMS,
  KEY_FLAGS,
  KEY_PROTOCOLS,
  LLQ_ERRORS,
  LLQ_OPCODES,
  NSEC3_HASHES,
  OPCODES,
  QCLASSES,
  QTYPES,
  RCODES,
  SERVICES,
  SSHFP_ALGORITHMS,
  SSHFP_FINGERPRINT_TYPES,
  TKEY_MODES,
  TLSA_MATCHING_TYPES,
  TLSA_SELECTORS,
  TLSA_USAGES,
  TSIG_ERRORS,
  TYPES,
  ZONE_VERSION_TYPES,
  ZONEMD_HASHES,
  ZONEMD_SCHEMES,
} from "../codes.js";

export const typeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(TYPES);
export const algorithmMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(ALGORITHMS, {
  aliases: { NSEC3DSA: 6, NSEC3RSASHA1: 7, ECCGOST: 12, ECDSA256: 13, ECDSA384: 14 },
  printed: {
    "0": "0",
    "6": "NSEC3DSA",
    "7": "NSEC3RSASHA1",
    "12": "ECCGOST",
    "17": "17",
    "18": "18",
    "23": "23",
  },
});
export const certificateTypeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(CERTIFICATE_TYPES);
export const classMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(CLASSES, {
  aliases: { CHAOS: 3, HESIOD: 4 },
});
export const digestTypeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(DIGEST_TYPES, {
  aliases: { SHA1: 1, SHA256: 2, SHA384: 4, "GOST-2012": 5 },
});
export const dsyncSchemeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(DSYNC_SCHEMES);
export const extendedErrorMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(EXTENDED_ERRORS);
export const ipProtocolMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(IP_PROTOCOLS);
export const ipseckeyAlgorithmMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(
  IPSECKEY_ALGORITHMS,
);
export const keyFlagMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(KEY_FLAGS, {
  aliases: { SIG0: 0, SIG1: 1, FLAG8: 128 },
  masks: true,
});
export const keyProtocolMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(KEY_PROTOCOLS);
export const llqErrorMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(LLQ_ERRORS);
export const llqOpcodeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(LLQ_OPCODES);
export const nsec3HashMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(NSEC3_HASHES, {
  aliases: { SHA1: 1 },
});
export const opcodeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(OPCODES);
export const rcodeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(RCODES);
export const serviceMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(SERVICES, {
  aliases: {
    SINK: 9,
    NULL: 9,
    USERS: 11,
    QUOTE: 17,
    TTYTST: 19,
    SOURCE: 19,
    MAIL: 25,
    TIMSERVER: 37,
    NAME: 42,
    NICNAME: 43,
    WWW: 80,
    "WWW-HTTP": 80,
    KERBEROS5: 88,
    KRB5: 88,
    HOSTNAMES: 101,
    TSAP: 102,
    "POP-2": 109,
    "POP-3": 110,
    PORTMAPPER: 111,
    AUTHENTICATION: 113,
    IDENT: 113,
    READNEWS: 119,
    IMAP2: 143,
    "SNMP-TRAP": 162,
    SMTPS: 465,
    BIFF: 512,
    WHO: 513,
    CMD: 514,
    SYSLOG: 514,
    SPOOLER: 515,
    ROUTER: 520,
  },
});
export const sshfpAlgorithmMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(SSHFP_ALGORITHMS);
export const sshfpFingerprintTypeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(
  SSHFP_FINGERPRINT_TYPES,
  { aliases: { SHA1: 1, SHA256: 2 } },
);
export const tkeyModeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(TKEY_MODES);
export const tlsaMatchingTypeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(
  TLSA_MATCHING_TYPES,
);
export const tlsaSelectorMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(TLSA_SELECTORS);
export const tlsaUsageMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(TLSA_USAGES);
export const tsigErrorMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(TSIG_ERRORS);
export const zoneVersionTypeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(
  ZONE_VERSION_TYPES,
);
export const zonemdHashMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(ZONEMD_HASHES);
export const zonemdSchemeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(ZONEMD_SCHEMES);
export const qclassMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(QCLASSES, {
  aliases: { CHAOS: 3, HESIOD: 4 },
});
export const qtypeMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(QTYPES);
