import type { Field } from "../types.js";

export const typeCovered = {
  name: "typeCovered",
  kind: "type",
  doc: "The type of the signed RRset.",
} satisfies Field;

export const rest = [
  { name: "algorithm", kind: "u8", table: "algorithm", doc: "The DNSSEC algorithm of the key." },
  {
    name: "labels",
    kind: "u8",
    doc: "How many labels the signed name has, without the root or a leading wildcard.",
  },
  { name: "originalTtl", kind: "u32", doc: "The TTL that the RRset was signed with, in seconds." },
  {
    name: "expiration",
    kind: "time",
    doc: "The end of validity, in seconds since 1970 UTC, modulo 2^32.",
  },
  {
    name: "inception",
    kind: "time",
    doc: "The start of validity, in seconds since 1970 UTC, modulo 2^32.",
  },
  { name: "keyTag", kind: "u16", doc: "A checksum that helps to find the signing key." },
  { name: "signerName", kind: "name", lowerCase: true, doc: "The owner of the signing key." },
  { name: "signature", kind: "base64", min: 1, doc: "The signature, in the algorithm's format." },
] satisfies Field[];
