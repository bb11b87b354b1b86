import type { Rule } from "../types.js";

/** RFC 4034 §4.1.2 and the sections that take over its bitmap. */
export const trimmed = {
  rule: "typed",
  expected: "no bitmap that ends in a zero byte",
} satisfies Partial<Rule>;
