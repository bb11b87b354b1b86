import type { RecordType } from "../types.js";

export default {
  name: "SRV",
  code: 33,
  spec: "RFC 2782",
  summary: "Names a host and port that offer a service.",
  fields: [
    { name: "priority", kind: "u16", doc: "Lower values are tried first." },
    {
      name: "weight",
      kind: "u16",
      doc: "The relative share of traffic among records of equal priority.",
    },
    { name: "port", kind: "u16", doc: "The port that the service listens on." },
    {
      name: "target",
      kind: "name",
      lowerCase: true,
      compress: "mdns",
      doc: "The host, or the root if the service is not offered.",
    },
  ],
  internetOnly: true,
  examples: [
    { text: "10 60 5060 sip.example.com.", wire: "000a003c13c403736970076578616d706c6503636f6d00" },
  ],
} satisfies RecordType;
