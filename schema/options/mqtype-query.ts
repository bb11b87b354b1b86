import { inReply } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "MQTYPE-QUERY",
  code: 20,
  spec: "RFC 10029 §3.1",
  summary: "Asks for more types at the same name in one query.",
  fields: [
    {
      name: "types",
      kind: "list",
      of: { kind: "type" },
      doc: "The data types wanted besides the question's own; a server refuses an empty list.",
    },
  ],
  rules: [
    { rule: "minLength", field: "types", min: 1, spec: "RFC 10029 §3.3" },
    { rule: "dataTypes", field: "types", spec: "RFC 10029 §3.1" },
    { rule: "distinct", field: "types", spec: "RFC 10029 §3.3" },
    { rule: "differs", field: "types", other: "question.type", spec: "RFC 10029 §3.3" },
    { rule: "once", spec: "RFC 10029 §3.3" },
    { rule: "never", when: [inReply], spec: "RFC 10029 §3.5" },
    { rule: "oneOf", field: "header.opcode", values: ["QUERY"], spec: "RFC 10029 §3.3" },
    { rule: "present", field: "question.type", spec: "RFC 10029 §3.3" },
    { rule: "dataTypes", field: "question.type", spec: "RFC 10029 §3.3" },
  ],
  examples: [{ text: "AAAA HTTPS", wire: "001c0041" }],
} satisfies EdnsOption;
