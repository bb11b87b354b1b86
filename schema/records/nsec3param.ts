import type { RecordType } from "../types.js";

export default {
  name: "NSEC3PARAM",
  code: 51,
  spec: "RFC 5155 §4",
  summary: "Tells a zone's servers how its NSEC3 hashes are made.",
  fields: [
    {
      name: "hashAlgorithm",
      kind: "u8",
      table: "nsec3Hash",
      doc: "The hash function for owner names.",
    },
    { name: "flags", kind: "u8", doc: "0 in a record that servers should use." },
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
  ],
  rules: [
    { rule: "range", field: "flags", min: 0, max: 0, spec: "RFC 5155 §4.1.2" },
    { rule: "range", field: "iterations", min: 0, max: 2500, spec: "RFC 5155 §10.3" },
  ],
  examples: [
    { text: "1 0 0 -", wire: "0100000000" },
    { text: "1 0 10 AABBCCDD", wire: "0100000a04aabbccdd" },
  ],
} satisfies RecordType;
