import type { StatementStructures } from "ts-morph";
import { shorthand } from "../codec/slots.js";
import type { Emitter } from "../emit/modules.js";
import { type Case, constantOf, functionOf, linesOf, switchOn } from "../emit/structures.js";
import { call, inWords, quote } from "../kinds/syntax.js";
import type { Layout, Property } from "../model/layout.js";
import { type OptionModel, type SharedLayout, sharedLayouts } from "../model/model.js";
import type { Table } from "../model/tables.js";
import { type Refuse, refuser } from "../schema/error.js";
import { switchOnType, whenPresent, wordsOf } from "./format-data.js";

/** One string of an option's `print`. */
interface Part {
  before: string;
  after: string;
  property: Property;
  text: string;
  /** The table whose titles it prints. */
  meanings?: Table;
}

/** By style: the type of field that it is for, and its text. */
const STYLES = new Map<string, [type: string, format: (property: Property) => string]>([
  ["hex", ["Uint8Array", ({ local }) => call("hex.format", local)]],
  ["dump", ["Uint8Array", ({ local }) => call("formatDump", local)]],
  ["size", ["Uint8Array", ({ local }) => call("formatSize", local)]],
  ["plain", ["string", ({ local }) => call("formatPlain", local)]],
  [
    "meaning",
    ["number", ({ local, forms }) => call("formatMeaning", local, `${forms.table?.name}Meanings`)],
  ],
  ["tenths", ["number", ({ local }) => call("formatTenths", local)]],
]);

export const formatOptions: Emitter = ({ options }) => {
  const layouts = sharedLayouts(options);
  const tables = new Set(
    layouts.flatMap((shared) => partsOf(shared)?.flatMap(({ meanings }) => meanings ?? []) ?? []),
  );
  const labels = options.flatMap((option): Case[] =>
    option.label ? [[[option], `return ${quote(option.label)};`]] : [],
  );
  return {
    path: "src/generated/text/format-options.ts",
    sources: ["options/", "tables/"],
    statements: [
      ...[...tables].map(meaningsOf),
      functionOf({
        name: "optionLabel",
        doc: "dig's word for an option that has a name.",
        parameters: { code: "number" },
        returns: "string",
        body: [switchOn("code", labels, "return optionTable.name(code);")],
      }),
      functionOf({
        name: "formatTypedOption",
        doc: "Takes an option as decode gives it. Returns nothing for raw data.",
        parameters: { option: "EdnsOption" },
        returns: "string | undefined",
        body: [switchOnType("option", layouts)],
      }),
      ...layouts.map(formatterOf),
    ],
  };
};

function meaningsOf({ name, all }: Table): StatementStructures {
  const entries = linesOf(
    "[]",
    all.map(({ code, doc }) => `[${code}, ${quote(doc)}]`),
    ")",
  );
  return constantOf({
    name: `${name}Meanings`,
    local: true,
    value: (writer) => entries(writer.write("/* @__PURE__ */ new Map(")),
  });
}

function formatterOf(shared: SharedLayout<OptionModel>): StatementStructures {
  const { id, layout } = shared;
  const parts = partsOf(shared);
  const texts = parts?.map(({ before, after, property, text }) => {
    const value = whenPresent(property, text);
    return before || after
      ? call("optionPart", quote(before), value, after ? quote(after) : undefined)
      : `(${value})`;
  });
  const used = layout.properties.filter(
    ({ local }) => !texts || texts.some((text) => text.match(/\w+/g)?.includes(local)),
  );
  return functionOf({
    name: `format${id}Data`,
    local: true,
    parameters: { [shorthand(used)]: `${id}Data` },
    returns: "string",
    body: [`return ${texts?.join(" + ") ?? wordsOf(used)};`],
  });
}

function partsOf({
  layout,
  entries: [{ file, print }],
}: SharedLayout<OptionModel>): Part[] | undefined {
  return print?.map((part, i) => partOf(part, layout, refuser(file, `print[${i}]`)));
}

function partOf(part: string, { properties }: Layout, refuse: Refuse): Part {
  const [, before, name, style, after] =
    /^([^{}]*)\{(\w+)(?::(\w+))?\}([^{}]*)$/.exec(part) ??
    refuse("expected one {field} or {field:style}");
  if (/[^ -~]/.test(part)) refuse("expected printable ASCII");
  const property =
    properties.find((candidate) => candidate.name === name) ?? refuse(`no field is named ${name}`);
  if (style === undefined)
    return { before, after, property, text: property.forms.format(property.local) };
  const [type, format] =
    STYLES.get(style) ??
    refuse(`found the style ${style}, but expected ${inWords([...STYLES.keys()], "or")}`);
  if (type !== property.forms.type)
    refuse(`the style ${style} is for a ${type}, but ${name} is a ${property.forms.type}`);
  const meanings =
    style === "meaning" ? (property.forms.table ?? refuse(`${name} has no table`)) : undefined;
  return { before, after, property, text: format(property), meanings };
}
