import type { Rule } from "../types.js";
import { inReply } from "./conditions.js";

/** For the options that list the algorithms which a validator understands. */
export const rules = (reserved: number[]): Rule[] => [
  { rule: "noneOf", field: "algorithms", values: reserved, spec: "RFC 6975 §4" },
  { rule: "once", spec: "RFC 6975 §3" },
  { rule: "never", when: [inReply], spec: "RFC 6975 §4.2.1, RFC 6975 §6" },
];
