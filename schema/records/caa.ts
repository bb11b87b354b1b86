import type { RecordType } from "../types.js";

export default {
  name: "CAA",
  code: 257,
  spec: "RFC 8659 §4.1",
  summary: "Says which certificate authorities may issue for the owner.",
  fields: [
    {
      name: "flags",
      kind: "u8",
      doc: "128 forbids issuing by an authority that does not know the tag.",
    },
    {
      name: "tag",
      kind: "string",
      min: 1,
      bare: true,
      doc: "The property, such as issue, issuewild or iodef.",
    },
    { name: "value", kind: "text", doc: "The value of the property." },
  ],
  rules: [
    {
      rule: "pattern",
      field: "tag",
      pattern: "^[A-Za-z0-9]+$",
      expected: "only letters and digits",
      spec: "RFC 8659 §4.1",
    },
    { rule: "reservedBits", field: "flags", mask: 0x7f, spec: "RFC 8659 §4.1" },
  ],
  examples: [
    { text: '0 issue "ca.example.net"', wire: "0005697373756563612e6578616d706c652e6e6574" },
    {
      text: '128 iodef "mailto:security@example.com"',
      wire: "8005696f6465666d61696c746f3a7365637572697479406578616d706c652e636f6d",
    },
  ],
} satisfies RecordType;
