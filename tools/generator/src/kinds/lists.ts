import type { ListValue, ParamsValue, PortBitmapValue, TypeBitmapValue } from "@dnswire/schema";
import { QTYPE } from "../model/tables.js";
import { identifier, u16 } from "../schema/words.js";
import type { Kind, WireForms } from "./kind.js";
import { call } from "./syntax.js";

/** `(a, b) => f(a, b)` is just `f`. */
function lambda(parameters: string, body: string): string {
  return body.match(`^(\\w+)\\(${parameters}\\)$`)?.[1] ?? `(${parameters}) => ${body}`;
}

/** The node for a value, and those for its parts. */
export function dissectionOf(forms: WireForms, label: string): string {
  if (forms.dissect) return forms.dissect(label);
  const parts = [`() => ${forms.read(label)}`, lambda("value", forms.format("value"))];
  if (forms.prefixBits) return call("tree.prefixed", label, forms.prefixBits, ...parts);
  const mnemonics =
    forms.type === "number" && forms.table ? `${forms.table.name}Mnemonics` : undefined;
  return call("tree.field", label, ...parts, mnemonics);
}

export const list: Kind<ListValue> = {
  options: (value) => ({ of: value, min: u16.optional() }),
  forms({ of, min }, context) {
    const item = context.inner(of);
    if (item.takesRest || item.mayBeEmpty)
      context.refuse(`a list cannot hold ${of.kind} items, whose ends are unknown`);
    const read = (field: string): string =>
      call("readList", field, lambda("index", item.read("index")), min);
    const formatted =
      item.format("item") === "item" ? "" : `.map((item) => ${item.format("item")})`;
    return {
      type: `${item.type}[]`,
      description: `list of ${min ? `at least ${min}` : "any length"}, each: ${item.description}`,
      table: item.table,
      takesRest: true,
      mayBeEmpty: !min,
      mayStayRaw: item.mayStayRaw,
      read: (field) => (item.mayStayRaw ? call("allTyped", read(field)) : read(field)),
      write: (value, field) =>
        call("writeList", value, field, lambda("item, index", item.write("item", "index")), min),
      parse: (field) =>
        call("parseList", "tokens", field, lambda("tokens, index", item.parse("index"))),
      format: (value) => `${value}${formatted}.join(" ")`,
      dissect: (label) =>
        call("tree.list", label, `(index) => ${dissectionOf(item, "index")}`, min ?? 0),
      json: item.json && `(items, field) => convertList(items, field, ${item.json})`,
      zod: call("listSchema", item.zod, min),
      arbitrary: call("anyList", "gen", min ?? 0, `() => ${item.arbitrary}`),
    };
  },
};

/** A list on the outside, and a set of its own form on the wire. */
function setForms(items: WireForms, name: string, description: string, codes?: string): WireForms {
  const write: WireForms["write"] = (value, field) => call(`write${name}`, value, field, codes);
  return {
    ...items,
    description,
    mayStayRaw: true,
    read: (field) => call(`read${name}`, field, codes),
    write,
    dissect: undefined,
    zod: `agreeing(form, ${items.zod}, (value) => ${write("value", '""')})`,
    arbitrary: call(`any${name}`, "gen"),
  };
}

export const typeBitmap: Kind<TypeBitmapValue> = {
  quick: () => call("quickTypes", "cursor", "qtypeTable"),
  forms: (_, { inner }) =>
    setForms(
      inner({ kind: "list", of: { kind: "type" } }),
      "TypeBitmap",
      "set of types, as a bitmap in windows",
      `${QTYPE}Table`,
    ),
};

export const flatTypeBitmap: Kind<TypeBitmapValue> = {
  forms: (_, { inner }) =>
    setForms(
      inner({ kind: "list", of: { kind: "type", unnamed: "number" } }),
      "FlatTypeBitmap",
      "set of types 1 to 127, as a bitmap",
      `${QTYPE}Table`,
    ),
};

export const portBitmap: Kind<PortBitmapValue> = {
  options: () => ({ table: identifier }),
  forms: ({ table }, { inner }) => ({
    ...setForms(
      inner({ kind: "list", of: { kind: "u16", table } }),
      "PortBitmap",
      "set of ports, as a bitmap",
    ),
    parse: (field) => call("parsePorts", "tokens", field, `${table}Mnemonics`),
  }),
};

export const paramKeys: Kind<ParamsValue> = {
  forms(_, { inner }) {
    const keys = {
      ...inner({ kind: "list", of: { kind: "type" }, min: 1 }),
      type: "SvcParamKey[]",
      table: undefined,
      zod: "listSchema(codeSchema(paramTable), 1)",
    };
    return {
      ...setForms(keys, "ParamKeys", "set of parameter keys", "paramTable"),
      mayStayRaw: false,
      parse: (field) => call("parseParamKeys", "tokens", field, "paramText"),
    };
  },
};

export const params: Kind<ParamsValue> = {
  forms: () => ({
    type: "SvcParams",
    description: "service parameters, to the end",
    takesRest: true,
    mayBeEmpty: true,
    read: (field) => call("readParams<SvcParams>", field, "paramTable", "readParam"),
    write: (value, field) => call("writeParams", value, field, "paramTable", "writeParam"),
    parse: (field) => call("parseParams<SvcParams>", "tokens", field, "paramText"),
    format: (value) => call("formatParams", value, "paramText"),
    dissect: (label) =>
      call(
        "dissectParams",
        "tree",
        label,
        "{ table: paramTable, meanings: paramMeanings, walk: dissectParam }",
      ),
    json: "(value, field) => convertParams(value, field, direction, paramTable, paramConverter)",
    zod: "svcParams(form)",
    arbitrary: "anyParams(gen)",
  }),
};
