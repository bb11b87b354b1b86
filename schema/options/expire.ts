import { inQuery, inReply } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "EXPIRE",
  code: 9,
  spec: "RFC 7314",
  summary: "Asks for, or gives, the time until a copy of a zone expires.",
  note: "Only the seconds are printed; dig adds the same time in words.",
  fields: [
    {
      name: "expire",
      kind: "u32",
      optional: true,
      doc: "The seconds that remain; absent in a query.",
    },
  ],
  rules: [
    { rule: "absent", field: "expire", when: [inQuery], spec: "RFC 7314 §2" },
    { rule: "present", field: "expire", when: [inReply], spec: "RFC 7314 §3" },
  ],
  examples: [
    { text: "604800", wire: "00093a80" },
    { text: "", wire: "" },
  ],
} satisfies EdnsOption;
