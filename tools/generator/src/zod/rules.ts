import type { Rule } from "@dnswire/schema";
import type { StatementStructures } from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import { constantOf, linesOf } from "../emit/structures.js";
import { call, quote } from "../kinds/syntax.js";
import type { Entry, ParamModel } from "../model/model.js";
import { conditionsInWords } from "../model/rule-words.js";

export const rules: Emitter = ({ message, records, options, params }) => {
  const list = (name: string, doc: string, items: string[], local = false): StatementStructures =>
    constantOf({ name, doc, local, type: "Rule[]", value: linesOf("[]", items) });
  const ofPart = (
    name: string,
    part: "header" | "question" | "record" | "edns",
  ): StatementStructures =>
    list(
      name,
      `The rules of the ${part}.`,
      (message[part].rules ?? []).map((rule) => ruleOf(rule)),
    );
  const sections = message.sections
    .filter(({ holds }) => holds === "record")
    .map(({ name }) => name);
  const hasParams = [...records, ...options].some((entry) => paramFields(entry).length > 0);
  const paramRules = params.flatMap((param) =>
    (param.rules ?? []).map((rule) => ruleOf(rule, param, params)),
  );

  return {
    path: "src/generated/rules.ts",
    sources: ["message.ts", "records/", "options/", "params/"],
    statements: [
      constantOf({ name: "RECORD_SECTIONS", value: `${JSON.stringify(sections)} as const` }),
      ofPart("HEADER_RULES", "header"),
      ofPart("QUESTION_RULES", "question"),
      ofPart("ENVELOPE_RULES", "record"),
      ofPart("EDNS_RULES", "edns"),
      list("PARAM_RULES", "The rules of service parameters.", paramRules, hasParams),
      byName("RECORD_RULES", records),
      byName("OPTION_RULES", options),
    ],
  };
};

function paramFields({ layout }: Entry): string[] {
  return layout?.slots.flatMap(({ field }) => (field.kind === "params" ? field.name : [])) ?? [];
}

/** An unknown `choice` or `version` stays raw too, but is no fault. */
function impliedRules({ layout, rules = [], spec }: Entry): Rule[] {
  const hasOneForm = layout?.slots.some(
    (slot) =>
      slot.kind === "value" && slot.field.kind !== "choice" && slot.property.forms.mayStayRaw,
  );
  const isStated = rules.some(({ rule }) => rule === "typed" || rule === "trimmedPrefixes");
  const expected = "the shortest form, with no unused bit set";
  return hasOneForm && !isStated ? [{ rule: "typed", expected, spec }] : [];
}

function byName(name: string, entries: Entry[]): StatementStructures {
  const rows = entries.flatMap((entry) => {
    const all = [
      ...[...(entry.rules ?? []), ...impliedRules(entry)].map((rule) => ruleOf(rule)),
      ...paramFields(entry).map((field) => call("inside", quote(field), "PARAM_RULES")),
    ];
    return all.length > 0 ? `[${entry.code}, /* ${entry.name} */ inside("data", [${all}])]` : [];
  });
  return constantOf({ name, doc: "By code.", value: `new Map<number, Rule>([${rows}])` });
}

function ruleOf(rule: Rule, param?: ParamModel, params: ParamModel[] = []): string {
  const args = [rule.spec, ...argumentsOf(rule, param, params)].filter((arg) => arg !== undefined);
  const made = call(`${rule.rule}Rule`, ...args.map((arg) => JSON.stringify(arg)));
  if (!rule.when) return made;
  const tests = JSON.stringify(rule.when.map(({ meaning: _, ...test }) => test));
  return call("onlyWhen", tests, quote(conditionsInWords(rule.when, String, String)), made);
}

/** What the rule's function takes after the citation. */
function argumentsOf(rule: Rule, param: ParamModel | undefined, params: ParamModel[]): unknown[] {
  switch (rule.rule) {
    case "range":
      return [rule.field, rule.min, rule.max];
    case "length":
      return [rule.field, rule.by, rule.lengths];
    case "minLength":
      return [rule.field, rule.min];
    case "maxLength":
      return [rule.field, rule.max];
    case "pattern":
      return [rule.field, rule.pattern, rule.expected];
    case "oneOf":
    case "noneOf":
      return [rule.field, rule.values];
    case "reservedBits":
      return [rule.field, rule.mask];
    case "present":
    case "absent":
    case "utf8":
    case "distinct":
      return [rule.field];
    case "decimal":
      return [rule.field, rule.limit];
    case "dataTypes":
      return [rule.field, rule.except];
    case "differs":
    case "encloses":
    case "countsLabels":
      return [rule.field, rule.other];
    case "typed":
      return [rule.expected];
    case "trimmedPrefixes":
    case "once":
    case "never":
    case "last":
      return [];
    case "dataCodes":
      return [rule.unlessOpcode];
    case "requires":
      return [param?.key, params.find(({ name }) => name === rule.param)?.key];
    case "keysPresent":
      return [param?.key];
  }
}
