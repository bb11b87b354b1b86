import type { Rule } from "@dnswire/schema";
import { inWords } from "../kinds/syntax.js";
import { bullets, code, section, text } from "./markdown.js";
import { linkFrom } from "./page.js";
import { specLink } from "./spec-link.js";

function lengthsInWords(lengths: Record<number, number>, by: string): string {
  const cases = [...new Set(Object.values(lengths))].map((length, i) => {
    const values = Object.keys(lengths).filter((value) => lengths[Number(value)] === length);
    return `${length} bytes when ${i === 0 ? code(by) : "it"} is ${inWords(values, "or")}`;
  });
  return cases.join("; ");
}

function ruleInWords(rule: Rule): string {
  switch (rule.rule) {
    case "range":
      return `${code(rule.field)} is ${rule.min}${rule.max > rule.min ? ` to ${rule.max}` : ""}`;
    case "length":
      return `${code(rule.field)} has ${lengthsInWords(rule.lengths, rule.by)}`;
    case "minLength":
      return `${code(rule.field)} has a length of at least ${rule.min}`;
    case "pattern":
      return `${code(rule.field)}: ${text(rule.expected)}`;
    case "last":
      return "It is the last record of the message";
    case "requires":
      return `The parameter ${code(rule.param)} is present too`;
    case "keysPresent":
      return "Each key that it lists is present, and none is its own";
    case "dataCodes":
      return `The type and class are none of those meant for questions, except in a meta record or when the opcode is ${code(rule.unlessOpcode)}`;
  }
}

export function rulesSection(from: string, rules: Rule[] = []): string {
  const checker = linkFrom(from, code("strictMessageSchema"), "../guide/validation.md");
  return section(
    "Rules for senders",
    rules.length > 0 && `${checker} checks these; the codec does not.`,
    bullets(rules.map((rule) => `${ruleInWords(rule)} (${specLink(rule)}).`)),
  );
}
