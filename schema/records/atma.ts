import type { RecordType } from "../types.js";

export default {
  name: "ATMA",
  code: 34,
  spec: "ATM Name System 2.0 (AF-DANS-0152.000)",
  url: "https://www.iana.org/assignments/dns-parameters/",
  summary: "Gives an ATM address of the owner.",
  fields: [
    {
      name: "address",
      kind: "atmAddress",
      doc: "A plus sign and digits for E.164, or else hex digits for an AESA.",
    },
  ],
  internetOnly: true,
  rules: [
    {
      rule: "pattern",
      field: "address",
      pattern: "^(\\+\\d+|[\\dA-Fa-f]{40})$",
      expected: "an E.164 number, or the 20 bytes of an end system address",
      spec: "AF-DANS-0152.000 §5.2",
    },
    {
      rule: "typed",
      expected: "only digits",
      when: [{ field: "raw.0", is: [1], meaning: "the format is E.164" }],
      spec: "AF-DANS-0152.000 §5.2",
    },
  ],
  examples: [
    { text: "+12025550123", wire: "013132303235353530313233" },
    {
      text: "39246f000e7c9c03120001000100001234567800",
      wire: "0039246f000e7c9c03120001000100001234567800",
    },
  ],
} satisfies RecordType;
