import { rules } from "../layouts/understood.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "N3U",
  code: 7,
  spec: "RFC 6975 §3",
  summary: "Lists the NSEC3 hash functions that a validator understands.",
  fields: [
    {
      name: "algorithms",
      kind: "list",
      of: { kind: "u8", table: "nsec3Hash" },
      doc: "NSEC3 hash algorithm numbers.",
    },
  ],
  rules: rules([0]),
  examples: [{ text: "1", wire: "01" }],
} satisfies EdnsOption;
