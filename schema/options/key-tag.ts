import { inQuery, inReply } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "KEY-TAG",
  code: 14,
  spec: "RFC 8145 §4.1",
  summary: "Tells a server which trust anchors a validator uses for the zone.",
  note: "Several tags are printed with spaces between, where dig also puts commas.",
  fields: [
    {
      name: "keyTags",
      kind: "list",
      of: { kind: "u16" },
      min: 1,
      doc: "The key tag of each trust anchor.",
    },
  ],
  rules: [
    { rule: "never", when: [inReply], spec: "RFC 8145 §4.3" },
    {
      rule: "never",
      when: [
        inQuery,
        { field: "question.type", not: ["TYPE48"], meaning: "the question is not for DNSKEY" },
      ],
      spec: "RFC 8145 §4.2",
    },
  ],
  examples: [{ text: "20326", wire: "4f66" }],
} satisfies EdnsOption;
