import type { RecordType } from "../types.js";

export default {
  name: "AFSDB",
  code: 18,
  spec: "RFC 1183 §1",
  summary: "Names a database server of an AFS or DCE cell.",
  note: "For AFS, SRV records replace it (RFC 5864).",
  fields: [
    {
      name: "subtype",
      kind: "u16",
      doc: "1 is an AFS volume location server and 2 a DCE name server.",
    },
    { name: "hostname", kind: "name", lowerCase: true, compress: "mdns", doc: "The server." },
  ],
  examples: [{ text: "1 afsdb.example.com.", wire: "0001056166736462076578616d706c6503636f6d00" }],
} satisfies RecordType;
