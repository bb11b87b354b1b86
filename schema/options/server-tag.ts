import { inQuery } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "SERVER-TAG",
  code: 17,
  spec: "draft-bellis-dnsop-edns-tags-01",
  summary: "Passes an opaque number from a server to a client.",
  fields: [{ name: "tag", kind: "u16", doc: "A value whose meaning the two operators agree on." }],
  rules: [
    { rule: "once", spec: "draft-bellis-dnsop-edns-tags-01" },
    { rule: "never", when: [inQuery], spec: "draft-bellis-dnsop-edns-tags-01" },
  ],
  examples: [{ text: "258", wire: "0102" }],
} satisfies EdnsOption;
