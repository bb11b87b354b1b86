import { rules } from "../layouts/understood.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "DAU",
  code: 5,
  spec: "RFC 6975 §3",
  summary: "Lists the signing algorithms that a validator understands.",
  fields: [
    {
      name: "algorithms",
      kind: "list",
      of: { kind: "u8", table: "algorithm" },
      doc: "DNSSEC algorithm numbers.",
    },
  ],
  rules: rules([0, 4, 9, 11, 255]),
  examples: [{ text: "8 13 15", wire: "080d0f" }],
} satisfies EdnsOption;
