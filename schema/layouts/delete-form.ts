import type { Rule } from "../types.js";

/** With algorithm 0, which asks the parent to remove all DS records, the other fields are fixed. */
export const toDelete = {
  rule: "oneOf",
  when: [{ field: "algorithm", is: [0] }],
  spec: "RFC 8078 §4",
} satisfies Partial<Rule>;
