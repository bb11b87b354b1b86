import type { Rule } from "@dnswire/schema";
import { hexNumber, inWords } from "../kinds/syntax.js";
import { conditionsInWords, fieldInWords, valuesInWords } from "../model/rule-words.js";
import { bullets, code, section, text } from "./markdown.js";
import { linkFrom } from "./page.js";
import { specLink } from "./spec-link.js";

function lengthsInWords(lengths: Record<number, number>, by: string): string {
  const cases = [...new Set(Object.values(lengths))].map((length, i) => {
    const values = Object.keys(lengths).filter((value) => lengths[Number(value)] === length);
    return `${length} bytes when ${i === 0 ? fieldInWords(by, code) : "it"} is ${inWords(values, "or")}`;
  });
  return cases.join("; ");
}

/** What follows the name of the field. */
function demandInWords(rule: Extract<Rule, { field: string }>): string {
  switch (rule.rule) {
    case "range":
      return `is ${rule.min}${rule.max > rule.min ? ` to ${rule.max}` : ""}`;
    case "length":
      return `has ${lengthsInWords(rule.lengths, rule.by)}`;
    case "minLength":
      return `has a length of at least ${rule.min}`;
    case "maxLength":
      return `has a length of at most ${rule.max}`;
    case "pattern":
      return `has ${text(rule.expected)}`;
    case "oneOf":
      return `is ${valuesInWords(rule.values, code)}`;
    case "noneOf":
      return `is not ${valuesInWords(rule.values, code)}`;
    case "reservedBits":
      return `has none of the bits ${hexNumber(rule.mask)} set`;
    case "present":
      return "is present and not empty";
    case "absent":
      return "is left out or empty";
    case "decimal":
      return `is a decimal number${rule.limit ? ` from -${rule.limit} to ${rule.limit}` : ""}`;
    case "utf8":
      return "is UTF-8";
    case "distinct":
      return "has no item twice";
    case "dataTypes":
      return `names only types that data can have${rule.except ? `, or ${valuesInWords(rule.except, code)}` : ""}`;
    case "differs":
      return `does not repeat ${fieldInWords(rule.other, code)}`;
    case "encloses":
      return `is ${fieldInWords(rule.other, code)} or an ancestor of it`;
    case "countsLabels":
      return `is at most the number of labels in ${fieldInWords(rule.other, code)}`;
  }
}

function ruleInWords(rule: Rule): string {
  if ("field" in rule) return `${fieldInWords(rule.field, code)} ${demandInWords(rule)}`;
  switch (rule.rule) {
    case "typed":
      return `data given as bytes has ${text(rule.expected)}`;
    case "trimmedPrefixes":
      return "data given as bytes has no IP address that ends in a zero byte";
    case "once":
      return "a message has at most one";
    case "never":
      return "it is not sent";
    case "last":
      return "it is the last record of the message";
    case "requires":
      return `the parameter ${code(rule.param)} is present too`;
    case "keysPresent":
      return "each key that it lists is present, and none is its own";
    case "dataCodes":
      return `the type and class are none of those meant for questions, except in a meta record or when the opcode is ${code(rule.unlessOpcode)}`;
  }
}

function lineOf(rule: Rule): string {
  const condition = rule.when ? `${conditionsInWords(rule.when, code, text)}, ` : "";
  const sentence = condition + ruleInWords(rule);
  const citations = rule.spec.split(/, (?=RFC |draft-)/).map((spec) => specLink({ spec }));
  return `${sentence[0].toUpperCase()}${sentence.slice(1)} (${citations.join(", ")}).`;
}

export function rulesSection(from: string, inSite: boolean, rules: Rule[] = []): string {
  const name = code("strictMessageSchema");
  const checker = inSite ? linkFrom(from, name, "../guide/validation.md") : name;
  return section(
    "Rules for senders",
    rules.length > 0 && `${checker} checks these; the codec does not.`,
    bullets(rules.map(lineOf)),
  );
}
