import { rules } from "../layouts/understood.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "DHU",
  code: 6,
  spec: "RFC 6975 §3",
  summary: "Lists the DS digest types that a validator understands.",
  fields: [
    {
      name: "algorithms",
      kind: "list",
      of: { kind: "u8", table: "digestType" },
      doc: "DS digest type numbers.",
    },
  ],
  rules: rules([0]),
  examples: [{ text: "2 4", wire: "0204" }],
} satisfies EdnsOption;
