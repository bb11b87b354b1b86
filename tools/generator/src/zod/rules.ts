import type { Rule } from "@dnswire/schema";
import type { StatementStructures } from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import { constantOf, linesOf } from "../emit/structures.js";
import { call, quote } from "../kinds/syntax.js";
import type { Entry, ParamModel } from "../model/model.js";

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

function byName(name: string, entries: Entry[]): StatementStructures {
  const rows = entries.flatMap((entry) => {
    const { rules: own = [] } = entry;
    const ofData = [
      ...own.filter(({ rule }) => rule !== "last").map((rule) => ruleOf(rule)),
      ...paramFields(entry).map((field) => call("inside", quote(field), "PARAM_RULES")),
    ];
    const all = [
      ...own.filter(({ rule }) => rule === "last").map((rule) => ruleOf(rule)),
      ...(ofData.length > 0 ? [`inside("data", [${ofData}])`] : []),
    ];
    return all.length > 0 ? `[${quote(entry.name)}, [${all}]]` : [];
  });
  return constantOf({ name, doc: "By mnemonic.", value: `new Map<string, Rule[]>([${rows}])` });
}

function ruleOf(rule: Rule, param?: ParamModel, params: ParamModel[] = []): string {
  const made = (...args: unknown[]): string =>
    call(`${rule.rule}Rule`, ...[...args, rule.spec].map((arg) => JSON.stringify(arg)));
  switch (rule.rule) {
    case "range":
      return made(rule.field, rule.min, rule.max);
    case "length":
      return made(rule.field, rule.by, rule.lengths);
    case "minLength":
      return made(rule.field, rule.min);
    case "pattern":
      return made(rule.field, rule.pattern, rule.expected);
    case "last":
      return made();
    case "dataCodes":
      return made(rule.unlessOpcode);
    case "requires":
      return made(param?.key, params.find(({ name }) => name === rule.param)?.key);
    case "keysPresent":
      return made(param?.key);
  }
}
