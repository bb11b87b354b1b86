import type { StatementStructures } from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import { type Case, constantOf, functionOf, linesOf, switchOn } from "../emit/structures.js";
import { shorthand } from "../emit/variables.js";
import { call, quote } from "../kinds/syntax.js";
import type { Layout, Property } from "../model/layout.js";
import { type OptionModel, type SharedLayout, sharedLayouts } from "../model/model.js";
import type { PrintPart, Style } from "../model/print.js";
import type { Table } from "../schema/tables.js";
import { switchOnType, whenPresent, wordsOf } from "./format-data.js";

const FORMATTERS: Record<Style, string> = {
  hex: "hex.format",
  dump: "formatDump",
  size: "formatSize",
  plain: "formatPlain",
  meaning: "formatMeaning",
  tenths: "formatTenths",
};

function meaningsIn({ property, style }: PrintPart): Table | undefined {
  return style === "meaning" ? property.forms.table : undefined;
}

function textOf(part: PrintPart): string {
  const { property, style } = part;
  const table = meaningsIn(part);
  if (!style) return property.forms.format(property.local);
  return call(FORMATTERS[style], property.local, table && `${table.name}Meanings`);
}

export const formatOptions: Emitter = ({ options }) => {
  const layouts = sharedLayouts(options);
  const tables = new Set(
    options.flatMap(({ parts = [] }) => parts.flatMap((part) => meaningsIn(part) ?? [])),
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
  const parts = shared.entries[0].parts;
  const texts = parts?.map((part) => {
    const { before, after, property } = part;
    const value = whenPresent(property, textOf(part));
    return before || after
      ? call("optionPart", quote(before), value, after ? quote(after) : undefined)
      : `(${value})`;
  });
  const used = layout.properties.filter(
    (property) => parts?.some((part) => uses(part, property, layout)) ?? true,
  );
  return functionOf({
    name: `format${id}Data`,
    local: true,
    parameters: { [shorthand(used)]: `${id}Data` },
    returns: "string",
    body: [`return ${texts?.join(" + ") ?? wordsOf(used)};`],
  });
}

/** A field's own format may need the earlier number that it depends on. */
function uses({ property }: PrintPart, other: Property, { slots }: Layout): boolean {
  const slot = slots.find(({ field }) => field.name === property.name);
  const selector = slot?.kind === "value" ? slot.property.forms.narrows : undefined;
  return other === property || Boolean(selector?.inFormat && selector.name === other.name);
}
