export type { WebCryptoKey } from "./algorithms.js";
export { createDnskey, createDs, type DnskeyOptions, keyTag } from "./keys.js";
export { compareNames } from "./names.js";
export { type Nsec3Options, nsec3Hash } from "./nsec3.js";
export { type SignRrsetOptions, signRrset } from "./sign.js";
export { type VerifiedRrset, type VerifyRrsetOptions, verifyRrset } from "./verify.js";
export { verifyZoneDigest, type ZoneDigestOptions, zoneDigest } from "./zone-digest.js";
