import type { RecordType } from "../types.js";

export default {
  name: "MX",
  code: 15,
  spec: "RFC 1035 §3.3.9",
  summary: "Names a host that accepts mail for the owner.",
  fields: [
    { name: "preference", kind: "u16", doc: "Lower values are tried first." },
    {
      name: "exchange",
      kind: "name",
      lowerCase: true,
      compress: "always",
      doc: "The mail server.",
    },
  ],
  examples: [{ text: "10 mail.example.com.", wire: "000a046d61696c076578616d706c6503636f6d00" }],
} satisfies RecordType;
