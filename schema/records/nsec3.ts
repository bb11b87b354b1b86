import { trimmed } from "../layouts/type-bitmap.js";
import type { RecordType } from "../types.js";

export default {
  name: "NSEC3",
  code: 50,
  spec: "RFC 5155 §3",
  summary: "Proves that names and types are absent by linking hashes of names.",
  fields: [
    {
      name: "hashAlgorithm",
      kind: "u8",
      table: "nsec3Hash",
      doc: "The hash function for owner names.",
    },
    { name: "flags", kind: "u8", doc: "1 is opt-out: the span may hold unsigned delegations." },
    {
      name: "iterations",
      kind: "u16",
      doc: "How many extra times the hash is applied; RFC 9276 calls for 0.",
    },
    {
      name: "salt",
      kind: "hex",
      prefix: "u8",
      doc: "Bytes appended before each round of hashing; may be empty.",
    },
    {
      name: "nextHashedOwnerName",
      kind: "base32",
      prefix: "u8",
      min: 1,
      doc: "The next hash in the zone, as bytes.",
    },
    { name: "types", kind: "typeBitmap", doc: "The types that exist at the unhashed owner." },
  ],
  rules: [
    { rule: "reservedBits", field: "flags", mask: 0xfe, spec: "RFC 5155 §3.1.2" },
    { rule: "range", field: "iterations", min: 0, max: 2500, spec: "RFC 5155 §10.3" },
    {
      rule: "length",
      field: "nextHashedOwnerName",
      by: "hashAlgorithm",
      lengths: { 1: 20 },
      spec: "RFC 5155 §11, RFC 3174 §1",
    },
    { rule: "dataTypes", field: "types", except: ["NXNAME"], spec: "RFC 5155 §3.2.1, RFC 9824 §4" },
    { ...trimmed, spec: "RFC 5155 §3.2.1" },
  ],
  examples: [
    {
      text: "1 0 0 - BP5PRJEBHV8GB95EDALUUP2NQQABAK6T A AAAA RRSIG",
      wire: "0100000000145e4b9dcdcb8fd105a4ae6aabef6457d694b550dd0006400000080002",
    },
    {
      text: "1 1 10 AABBCCDD BP5PRJEBHV8GB95EDALUUP2NQQABAK6T",
      wire: "0101000a04aabbccdd145e4b9dcdcb8fd105a4ae6aabef6457d694b550dd",
    },
  ],
} satisfies RecordType;
