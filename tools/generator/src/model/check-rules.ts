import type { Condition, Literal, Rule } from "@dnswire/schema";
import type { Forms } from "../kinds/kind.js";
import { inWords } from "../kinds/syntax.js";
import { type Refuse, refuser } from "../schema/error.js";
import type { Layout } from "./layout.js";
import type { Model } from "./model.js";

type Name = Rule["rule"];
type Typed = Pick<Forms, "type" | "table">;
/** The fields that some rules may name. */
type Scope = Map<string, Typed>;

const BYTES = "Uint8Array";
const NUMBER = /^number$/;
const STRING = /^string$/;
const SIZED = /^Uint8Array$|\[]$/;
const ANY = /./;

/** The types of the field that each rule applies to. */
const FIELD_TYPES: Record<Extract<Rule, { field: string }>["rule"], RegExp> = {
  range: /^(number|boolean)$/,
  length: /^Uint8Array$/,
  minLength: SIZED,
  maxLength: SIZED,
  pattern: /^string(\[])?$/,
  oneOf: ANY,
  noneOf: ANY,
  reservedBits: NUMBER,
  present: ANY,
  absent: ANY,
  decimal: STRING,
  utf8: STRING,
  distinct: /^(number|string|\w+Type)\[]$/,
  dataTypes: /Type(\[])?$/,
  differs: ANY,
  encloses: STRING,
  countsLabels: NUMBER,
};

const FIELD_RULES = Object.keys(FIELD_TYPES) as Name[];
const ENTRY_RULES: Name[] = [...FIELD_RULES, "typed", "trimmedPrefixes", "once", "never"];

function fieldsOf(layout: Layout | undefined, prefix = ""): [string, Typed][] {
  return layout?.properties.map(({ name, forms }) => [prefix + name, forms]) ?? [];
}

/** Checks that each rule stands where it can apply, and what it names. */
export function checkRules({ message, records, options, params }: Model): void {
  const { file, header, question, record, edns } = message;
  const inMessage = [
    ...fieldsOf(header.layout, "header."),
    ...fieldsOf(question.layout, "question."),
  ];
  const inRecord = [...inMessage, ...fieldsOf(record.layout, "record.")];
  inRecord.push(["record.section", { type: "string" }]);
  const dataOf = (layout: Layout | undefined): [string, Typed][] => [
    ...fieldsOf(layout),
    ["raw", { type: BYTES }],
  ];

  for (const { rules, layout } of [header, question, edns])
    checkList(file, rules, new Map([...inMessage, ...fieldsOf(layout)]), FIELD_RULES);
  const envelope = new Map([...inRecord, ...fieldsOf(record.layout)]).set("data", { type: "data" });
  checkList(file, record.rules, envelope, [...FIELD_RULES, "dataCodes"]);
  for (const { file, rules, layout } of options)
    checkList(file, rules, new Map([...inMessage, ...dataOf(layout)]), ENTRY_RULES);
  for (const { file, rules, layout } of records)
    checkList(file, rules, new Map([...inRecord, ...dataOf(layout)]), [...ENTRY_RULES, "last"]);
  for (const { file, rules = [], value, key, forms } of params) {
    checkList(file, rules, new Map(inRecord).set(key, forms ?? { type: "boolean" }), [
      ...FIELD_RULES.filter((name) => name !== "present"),
      "requires",
      ...(value?.kind === "paramKeys" ? (["keysPresent"] as const) : []),
    ]);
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
  findField(new Map(fieldsOf(layout)), name, type, refuse);
}

function findField(scope: Scope, name: string, type: RegExp, refuse: Refuse): Typed {
  const [, bytes] = /^(\w+)\.\d+$/.exec(name) ?? [];
  const field =
    scope.get(name) ??
    (scope.get(bytes)?.type === BYTES ? { type: "number" } : refuse(`no field is named ${name}`));
  if (!type.test(field.type)) refuse(`it cannot apply to ${name}, which is a ${field.type}`);
  return field;
}

/** A value that the field can never have would make its rule hold always or never. */
function checkLiterals({ type, table }: Typed, values: Literal[], refuse: Refuse): void {
  const itemType = type.replace(/\[]$/, "");
  const fits = (value: Literal): boolean => {
    if (typeof value !== "string") return typeof value === itemType;
    if (itemType === BYTES) return /^([\da-f]{2})*$/i.test(value);
    if (!table?.generic) return itemType === "string";
    const isGeneric = new RegExp(`^${table.generic}\\d+$`).test(value);
    return isGeneric || table.all.some(({ name }) => name === value);
  };
  const misfit = values.find((value) => !fits(value));
  if (misfit !== undefined) refuse(`${JSON.stringify(misfit)} is no value of a ${itemType}`);
}

function checkCondition(scope: Scope, condition: Condition, refuse: Refuse): void {
  const { field, mask, is, not, pattern } = condition;
  const type = mask ? NUMBER : pattern === undefined ? ANY : /^(string|Uint8Array)$/;
  checkLiterals(findField(scope, field, type, refuse), is ?? not ?? [], refuse);
}

function checkList(file: string, rules: Rule[] | undefined, scope: Scope, allowed: Name[]): void {
  for (const [i, rule] of (rules ?? []).entries()) {
    const refuse = refuser(file, `rules[${i}]`);
    if (!allowed.includes(rule.rule))
      refuse(`found ${rule.rule}, but expected ${inWords(allowed, "or")} here`);
    for (const condition of rule.when ?? []) checkCondition(scope, condition, refuse);
    if (!("field" in rule)) continue;
    const field = findField(scope, rule.field, FIELD_TYPES[rule.rule], refuse);
    if ("by" in rule) findField(scope, rule.by, NUMBER, refuse);
    if ("other" in rule)
      findField(scope, rule.other, rule.rule === "differs" ? ANY : STRING, refuse);
    if ("values" in rule) checkLiterals(field, rule.values, refuse);
    if ("except" in rule) checkLiterals(field, rule.except ?? [], refuse);
  }
}
