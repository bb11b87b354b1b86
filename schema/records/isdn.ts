import type { RecordType } from "../types.js";

export default {
  name: "ISDN",
  code: 20,
  spec: "RFC 1183 §3.2",
  summary: "Gives the ISDN number of the owner.",
  fields: [
    { name: "address", kind: "string", doc: "The number, starting with its country code." },
    { name: "subaddress", kind: "string", optional: true, doc: "The subaddress, in hex digits." },
  ],
  rules: [
    {
      rule: "pattern",
      field: "subaddress",
      pattern: "^[0-9A-Fa-f]*$",
      expected: "only hexadecimal digits",
      spec: "RFC 1183 §3.2",
    },
  ],
  examples: [
    { text: '"12025550123"', wire: "0b3132303235353530313233" },
    { text: '"12025550123" "004"', wire: "0b313230323535353031323303303034" },
  ],
} satisfies RecordType;
