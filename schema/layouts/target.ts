import type { Field } from "../types.js";

const target = {
  name: "target",
  kind: "name",
  lowerCase: true,
  doc: "The name that the record points to.",
} satisfies Field;

export const fields = [{ ...target, compress: "always" }] satisfies Field[];

/** RFC 6762 §18.14 leaves the mail types of RFC 1035 out of those that mDNS compresses. */
export const mailFields = [{ ...target, compress: "unicast" }] satisfies Field[];
