import type { Field, Rule } from "../types.js";

export const fields = [
  {
    name: "flags",
    kind: "u16",
    table: "keyFlag",
    doc: "256 marks a zone key, 128 a revoked key and 1 a secure entry point.",
  },
  { name: "protocol", kind: "u8", table: "keyProtocol", doc: "3 in every valid key." },
  { name: "algorithm", kind: "u8", table: "algorithm", doc: "The DNSSEC algorithm of the key." },
  { name: "publicKey", kind: "base64", min: 1, doc: "The key, in the algorithm's format." },
] satisfies Field[];

const key = { rule: "length", field: "publicKey", by: "algorithm" } satisfies Partial<Rule>;

export const rules: Rule[] = [
  // All but ZONE, SEP and REVOKE.
  { rule: "reservedBits", field: "flags", mask: 0xfe7e, spec: "RFC 4034 §2.1.1, RFC 5011 §7" },
  { rule: "range", field: "protocol", min: 3, max: 3, spec: "RFC 4034 §2.1.2" },
  { ...key, lengths: { 12: 64 }, spec: "RFC 5933 §5.1" },
  { ...key, lengths: { 13: 64, 14: 96 }, spec: "RFC 6605 §4" },
  { ...key, lengths: { 15: 32, 16: 57 }, spec: "RFC 8080 §3" },
  { ...key, lengths: { 17: 64 }, spec: "RFC 9563 §4.1" },
  { ...key, lengths: { 23: 64 }, spec: "RFC 9558 §5.1" },
];
