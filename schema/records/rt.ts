import type { RecordType } from "../types.js";

export default {
  name: "RT",
  code: 21,
  spec: "RFC 1183 §3.3",
  summary: "Names a host through which the owner can be reached.",
  fields: [
    { name: "preference", kind: "u16", doc: "Lower values are tried first." },
    {
      name: "intermediateHost",
      kind: "name",
      lowerCase: true,
      compress: "mdns",
      doc: "The host that routes to the owner.",
    },
  ],
  examples: [{ text: "10 relay.example.com.", wire: "000a0572656c6179076578616d706c6503636f6d00" }],
} satisfies RecordType;
