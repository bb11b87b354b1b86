import type { RecordType } from "../types.js";

export default {
  name: "KX",
  code: 36,
  spec: "RFC 2230 §3.1",
  summary: "Names a host that negotiates keys on behalf of the owner.",
  fields: [
    { name: "preference", kind: "u16", doc: "Lower values are tried first." },
    {
      name: "exchanger",
      kind: "name",
      lowerCase: true,
      compress: "mdns",
      doc: "The key exchange host.",
    },
  ],
  internetOnly: true,
  examples: [
    { text: "10 gateway.example.com.", wire: "000a0767617465776179076578616d706c6503636f6d00" },
  ],
} satisfies RecordType;
