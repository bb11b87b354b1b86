import type { RecordType } from "../types.js";

export default {
  name: "APL",
  code: 42,
  spec: "RFC 3123 §4",
  summary: "Lists address ranges, each included or excluded.",
  fields: [
    {
      name: "prefixes",
      kind: "list",
      of: { kind: "aplItem" },
      doc: "The ranges, each with negated, address and prefixLength.",
    },
  ],
  internetOnly: true,
  rules: [{ rule: "trimmedPrefixes", spec: "RFC 3123 §4.1, RFC 3123 §4.2" }],
  examples: [
    { text: "1:192.0.2.0/24 !1:192.0.2.128/25", wire: "00011803c0000200011984c0000280" },
    { text: "2:2001:db8::/32", wire: "0002200420010db8" },
  ],
} satisfies RecordType;
