import type { Rule } from "@dnswire/schema";
import { inWords } from "../kinds/syntax.js";
import { type Refuse, refuser } from "../schema/error.js";
import type { Layout } from "./layout.js";
import type { Model } from "./model.js";

const FIELD_RULES: Rule["rule"][] = ["range", "length", "minLength", "pattern"];

/** Checks that each rule stands where it can apply, and what it names. */
export function checkRules({ message, records, options, params }: Model): void {
  for (const { rules, layout } of [message.header, message.question, message.edns])
    checkList(message.file, rules, layout, FIELD_RULES);
  checkList(message.file, message.record.rules, message.record.layout, [
    ...FIELD_RULES,
    "dataCodes",
  ]);
  for (const { file, rules, layout } of options) checkList(file, rules, layout, FIELD_RULES);
  for (const { file, rules, layout } of records)
    checkList(file, rules, layout, [...FIELD_RULES, "last"]);
  for (const { file, rules = [], value } of params) {
    checkList(
      file,
      rules,
      undefined,
      value?.kind === "paramKeys" ? ["requires", "keysPresent"] : ["requires"],
    );
    for (const rule of rules) {
      if (rule.rule === "requires" && !params.some(({ name }) => name === rule.param)) {
        refuser(file, "rules")(`no parameter is named ${rule.param}`);
      }
    }
  }
}

export function checkField(
  layout: Layout | undefined,
  name: string,
  type: RegExp,
  refuse: Refuse,
): void {
  const property =
    layout?.properties.find((candidate) => candidate.name === name) ??
    refuse(`no field is named ${name}`);
  if (!type.test(property.forms.type))
    refuse(`it cannot apply to ${name}, which is a ${property.forms.type}`);
}

function checkList(
  file: string,
  rules: Rule[] | undefined,
  layout: Layout | undefined,
  allowed: Rule["rule"][],
): void {
  for (const [i, rule] of (rules ?? []).entries()) {
    const refuse = refuser(file, `rules[${i}]`);
    if (!allowed.includes(rule.rule))
      refuse(`found ${rule.rule}, but expected ${inWords(allowed, "or")} here`);
    if (rule.rule === "range") checkField(layout, rule.field, /^(number|boolean)$/, refuse);
    if (rule.rule === "pattern") checkField(layout, rule.field, /^string$/, refuse);
    if (rule.rule === "minLength") checkField(layout, rule.field, /^Uint8Array$|\[]$/, refuse);
    if (rule.rule === "length") {
      checkField(layout, rule.field, /^Uint8Array$/, refuse);
      checkField(layout, rule.by, /^number$/, refuse);
    }
  }
}
