import { inQuery } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "REPORT-CHANNEL",
  code: 18,
  spec: "RFC 9567 §5",
  summary: "Tells a resolver where to report errors that it finds in a zone.",
  fields: [
    {
      name: "agentDomain",
      kind: "name",
      doc: "The name below which reports are sent as queries; never the root.",
    },
  ],
  rules: [
    { rule: "noneOf", field: "agentDomain", values: ["."], spec: "RFC 9567 §4" },
    { rule: "never", when: [inQuery], spec: "RFC 9567 §6.1" },
    { rule: "once", spec: "RFC 9567 §6.2" },
  ],
  examples: [{ text: "agent.example.com.", wire: "056167656e74076578616d706c6503636f6d00" }],
} satisfies EdnsOption;
