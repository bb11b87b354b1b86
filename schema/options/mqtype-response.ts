import { inQuery } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "MQTYPE-RESPONSE",
  code: 21,
  spec: "RFC 10029 §3.1",
  summary: "Says which of the extra types a reply answers in full.",
  fields: [
    {
      name: "types",
      kind: "list",
      of: { kind: "type" },
      doc: "The types answered besides the question's own; may be empty.",
    },
  ],
  rules: [
    { rule: "dataTypes", field: "types", spec: "RFC 10029 §3.1" },
    { rule: "distinct", field: "types", spec: "RFC 10029 §3.5" },
    { rule: "differs", field: "types", other: "question.type", spec: "RFC 10029 §3.5" },
    { rule: "once", spec: "RFC 10029 §3.5" },
    { rule: "never", when: [inQuery], spec: "RFC 10029 §3.3" },
  ],
  examples: [{ text: "AAAA", wire: "001c" }],
} satisfies EdnsOption;
