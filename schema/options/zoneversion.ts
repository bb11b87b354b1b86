import { inQuery, inReply } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "ZONEVERSION",
  code: 19,
  spec: "RFC 9660 §2.1",
  summary: "Asks for, or gives, the version of the zone that an answer came from.",
  note: "In a query all three fields are absent.",
  fields: [
    {
      name: "labelCount",
      kind: "u8",
      optional: true,
      doc: "How many of the last labels of the question's name make up the zone's name; 0 is the root.",
    },
    {
      name: "type",
      kind: "u8",
      table: "zoneVersionType",
      optional: "together",
      doc: "The kind of version.",
    },
    {
      name: "version",
      kind: "hex",
      optional: "together",
      doc: "The version; for type 0, the four bytes of the SOA serial.",
    },
  ],
  rules: [
    { rule: "length", field: "version", by: "type", lengths: { 0: 4 }, spec: "RFC 9660 §4" },
    { rule: "absent", field: "labelCount", when: [inQuery], spec: "RFC 9660 §3.1" },
    { rule: "once", when: [inQuery], spec: "RFC 9660 §3.2.1" },
    { rule: "present", field: "labelCount", when: [inReply], spec: "RFC 9660 §2.1" },
    { rule: "countsLabels", field: "labelCount", other: "question.name", spec: "RFC 9660 §2.1" },
  ],
  examples: [
    { text: "2 0 78C275F5", wire: "020078c275f5" },
    { text: "", wire: "" },
  ],
} satisfies EdnsOption;
