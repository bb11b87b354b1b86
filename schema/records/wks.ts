import { trimmed } from "../layouts/type-bitmap.js";
import type { RecordType } from "../types.js";

export default {
  name: "WKS",
  code: 11,
  spec: "RFC 1035 §3.4.2",
  summary: "Lists the ports that one address serves over one protocol.",
  fields: [
    { name: "address", kind: "ipv4", doc: "The address of the host." },
    {
      name: "protocol",
      kind: "u8",
      table: "ipProtocol",
      doc: "The IP protocol number: 6 is TCP and 17 is UDP.",
    },
    {
      name: "ports",
      kind: "portBitmap",
      table: "service",
      doc: "The ports on which a service listens.",
    },
  ],
  internetOnly: true,
  rules: [{ ...trimmed, spec: "RFC 1035 §3.4.2" }],
  examples: [
    { text: "192.0.2.1 6 22 25 80", wire: "c0000201060000024000000000000080" },
    { text: "192.0.2.1 17 53", wire: "c00002011100000000000004" },
  ],
} satisfies RecordType;
