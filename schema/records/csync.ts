import { trimmed } from "../layouts/type-bitmap.js";
import type { RecordType } from "../types.js";

export default {
  name: "CSYNC",
  code: 62,
  spec: "RFC 7477 §2.1",
  summary: "Asks the parent zone to copy delegation records from the child.",
  fields: [
    {
      name: "serial",
      kind: "u32",
      doc: "The child's lowest SOA serial to copy from, if flag 2 is set.",
    },
    {
      name: "flags",
      kind: "u16",
      doc: "1 allows copying without approval and 2 makes the serial count.",
    },
    { name: "types", kind: "typeBitmap", doc: "The types to copy." },
  ],
  rules: [
    { rule: "reservedBits", field: "flags", mask: 0xfffc, spec: "RFC 7477 §2.1.1.2" },
    { rule: "dataTypes", field: "types", spec: "RFC 7477 §2.1.1.2.1, RFC 4034 §4.1.2" },
    { ...trimmed, spec: "RFC 7477 §2.1.1.2.1, RFC 4034 §4.1.2" },
  ],
  examples: [{ text: "2026010101 3 A NS AAAA", wire: "78c275f50003000460000008" }],
} satisfies RecordType;
