import { inReply } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "CLIENT-TAG",
  code: 16,
  spec: "draft-bellis-dnsop-edns-tags-01",
  summary: "Passes an opaque number from a client to a server.",
  fields: [{ name: "tag", kind: "u16", doc: "A value whose meaning the two operators agree on." }],
  rules: [
    { rule: "once", spec: "draft-bellis-dnsop-edns-tags-01" },
    { rule: "never", when: [inReply], spec: "draft-bellis-dnsop-edns-tags-01" },
  ],
  examples: [{ text: "258", wire: "0102" }],
} satisfies EdnsOption;
