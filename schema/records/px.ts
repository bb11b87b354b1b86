import type { RecordType } from "../types.js";

export default {
  name: "PX",
  code: 26,
  spec: "RFC 2163 §4",
  summary: "Maps between Internet and X.400 mail addresses.",
  fields: [
    { name: "preference", kind: "u16", doc: "Lower values are tried first." },
    {
      name: "map822",
      kind: "name",
      lowerCase: true,
      compress: "mdns",
      doc: "The Internet mail domain.",
    },
    {
      name: "mapX400",
      kind: "name",
      lowerCase: true,
      compress: "mdns",
      doc: "The X.400 address part, written as a name.",
    },
  ],
  internetOnly: true,
  examples: [
    {
      text: "10 example.com. PRMD-example.ADMD-mail.C-us.",
      wire: "000a076578616d706c6503636f6d000c50524d442d6578616d706c650941444d442d6d61696c04432d757300",
    },
  ],
} satisfies RecordType;
