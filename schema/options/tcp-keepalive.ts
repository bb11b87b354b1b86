import { inQuery, inReply } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "TCP-KEEPALIVE",
  code: 11,
  spec: "RFC 7828 §3.1",
  summary: "Asks for, or gives, the time that an idle TCP connection may stay open.",
  fields: [
    {
      name: "timeout",
      kind: "u16",
      optional: true,
      doc: "The idle time in tenths of a second; absent in a query.",
    },
  ],
  label: "TCP KEEPALIVE",
  print: ["{timeout:tenths} secs"],
  rules: [
    { rule: "absent", field: "timeout", when: [inQuery], spec: "RFC 7828 §3.2.1" },
    { rule: "present", field: "timeout", when: [inReply], spec: "RFC 7828 §3.3.2" },
  ],
  examples: [
    { text: "12.3 secs", wire: "007b" },
    { text: "", wire: "" },
  ],
} satisfies EdnsOption;
