import type { Field, Rule } from "../types.js";

export const fields = [
  {
    name: "usage",
    kind: "u8",
    table: "tlsaUsage",
    doc: "Which certificate of the chain must match, and whether PKIX applies too.",
  },
  {
    name: "selector",
    kind: "u8",
    table: "tlsaSelector",
    doc: "Whether the whole certificate or its public key is matched.",
  },
  {
    name: "matchingType",
    kind: "u8",
    table: "tlsaMatchingType",
    doc: "Whether the data is the selected bytes or a hash of them.",
  },
  { name: "associationData", kind: "hex", min: 1, doc: "The bytes or the hash to match." },
] satisfies Field[];

export const rules = [
  {
    rule: "length",
    field: "associationData",
    by: "matchingType",
    lengths: { 1: 32, 2: 64 },
    spec: "RFC 6698 §2.1.3, RFC 6234 §1",
  },
] satisfies Rule[];
