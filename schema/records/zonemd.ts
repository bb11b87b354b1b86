import type { RecordType } from "../types.js";

export default {
  name: "ZONEMD",
  code: 63,
  spec: "RFC 8976 §2",
  summary: "Gives a digest of a whole zone, so that a copy can be verified.",
  fields: [
    { name: "serial", kind: "u32", doc: "The SOA serial of the zone that was hashed." },
    {
      name: "scheme",
      kind: "u8",
      table: "zonemdScheme",
      doc: "How the records are fed to the hash.",
    },
    { name: "hashAlgorithm", kind: "u8", table: "zonemdHash", doc: "The hash function." },
    { name: "digest", kind: "hex", min: 1, doc: "The hash of the zone." },
  ],
  rules: [
    { rule: "minLength", field: "digest", min: 12, spec: "RFC 8976 §2.2.4" },
    {
      rule: "length",
      field: "digest",
      by: "hashAlgorithm",
      lengths: { 1: 48, 2: 64 },
      spec: "RFC 8976 §2.2.3",
    },
  ],
  examples: [
    {
      text: "2026010101 1 1 E78E135F054989D716ADDC2E3CDE177D3B2BF5513C73DF434083901C 95E3033FCDD7F23B58B7DA97C6CCD6DECA82EA52",
      wire: "78c275f50101e78e135f054989d716addc2e3cde177d3b2bf5513c73df434083901c95e3033fcdd7f23b58b7da97c6ccd6deca82ea52",
    },
  ],
} satisfies RecordType;
