import type { RecordType } from "../types.js";

export default {
  name: "A6",
  code: 38,
  spec: "RFC 2874 §3.1",
  summary: "Gives the end of an IPv6 address and names the record with the rest.",
  note: "Historic: use AAAA (RFC 6563).",
  fields: [
    {
      name: "prefixLength",
      kind: "u8",
      max: 128,
      doc: "How many leading bits come from prefixName.",
    },
    {
      name: "addressSuffix",
      kind: "a6Suffix",
      on: "prefixLength",
      doc: "An IPv6 address whose prefix bits are zero.",
    },
    {
      name: "prefixName",
      kind: "name",
      lowerCase: true,
      presentIf: "prefixLength",
      doc: "The owner of the A6 records for the prefix; absent when its length is 0.",
    },
  ],
  internetOnly: true,
  rules: [
    {
      rule: "typed",
      expected: "only zeros in the bits that pad the suffix",
      spec: "RFC 2874 §3.1.1",
    },
  ],
  examples: [
    { text: "0 2001:db8::1", wire: "0020010db8000000000000000000000001" },
    {
      text: "64 ::1:2:3:4 subnet.example.com.",
      wire: "400001000200030004067375626e6574076578616d706c6503636f6d00",
    },
  ],
} satisfies RecordType;
