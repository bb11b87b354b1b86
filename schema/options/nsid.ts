import { inQuery } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "NSID",
  code: 3,
  spec: "RFC 5001 §2.3",
  summary: "Asks for, or gives, the identity of the server that answers.",
  fields: [
    {
      name: "identifier",
      kind: "hex",
      default: [],
      doc: "Bytes of the operator's choice; empty in a query.",
    },
  ],
  print: ["{identifier:dump}"],
  rules: [{ rule: "absent", field: "identifier", when: [inQuery], spec: "RFC 5001 §2.1" }],
  examples: [
    { text: '6e 73 31 ("ns1")', wire: "6e7331" },
    { text: "", wire: "" },
  ],
} satisfies EdnsOption;
