import type { Field, Rule } from "../types.js";

export const fields = [
  { name: "keyTag", kind: "u16", doc: "A checksum that helps to find the DNSKEY." },
  { name: "algorithm", kind: "u8", table: "algorithm", doc: "The DNSSEC algorithm of the key." },
  {
    name: "digestType",
    kind: "u8",
    table: "digestType",
    doc: "The hash function that made the digest.",
  },
  { name: "digest", kind: "hex", min: 1, doc: "The hash of the DNSKEY's owner name and RDATA." },
] satisfies Field[];

const digest = { rule: "length", field: "digest", by: "digestType" } satisfies Partial<Rule>;

export const digestRules: Rule[] = [
  { ...digest, lengths: { 1: 20 }, spec: "RFC 4034 §5.1.4" },
  { ...digest, lengths: { 2: 32 }, spec: "RFC 4509 §2.2" },
  { ...digest, lengths: { 3: 32 }, spec: "RFC 5933 §5.3" },
  { ...digest, lengths: { 4: 48 }, spec: "RFC 6605 §2, RFC 6234 §1" },
  { ...digest, lengths: { 5: 32 }, spec: "RFC 9558 §5.3" },
  { ...digest, lengths: { 6: 32 }, spec: "RFC 9563 §2" },
];

export const rules: Rule[] = [
  { rule: "noneOf", field: "algorithm", values: [0], spec: "RFC 4034 Appendix A.1" },
  { rule: "noneOf", field: "digestType", values: [0], spec: "RFC 4034 Appendix A.2" },
  ...digestRules,
];
