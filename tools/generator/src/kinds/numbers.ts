import type { BigIntegerValue, IntegerValue, SecondsValue } from "@dnswire/schema";
import { z } from "zod";
import { identifier } from "../schema/words.js";
import type { Forms, Kind, WireForms } from "./kind.js";
import { call } from "./syntax.js";

export function numberForms(width: number, max: number = 2 ** width - 1): Forms {
  return {
    type: "number",
    description: `${width}-bit integer${max < 2 ** width - 1 ? `, at most ${max}` : ""}`,
    width,
    max,
    parse: (field) => call("parseInteger", "tokens", field, max),
    format: (value) => `String(${value})`,
    zod: call("integerSchema", max),
    arbitrary: call("anyInteger", "gen", max),
  };
}

function unsigned(width: number, max?: number): WireForms {
  const read = (field: string): string => call(`readU${width}`, field);
  return {
    ...numberForms(width, max),
    read: (field) =>
      max === undefined ? read(field) : call("inRange", read(field), field, width / 8, max),
    write: (value, field) => call(`writeU${width}`, value, field, max),
  };
}

export const integer: Kind<IntegerValue> = {
  options: () => ({
    max: z.int().min(0).optional(),
    table: identifier.optional(),
    print: z.literal("mnemonic").optional(),
  }),
  quick: (_, { max }) => call("quickInteger", "cursor", max),
  forms({ kind, max, table: tableName, print }, context) {
    const width = Number(kind.slice(1));
    if (max !== undefined && max >= 2 ** width)
      context.refuse(`max is ${max}, which a ${kind} cannot hold`);
    const forms = unsigned(width, max);
    if (tableName === undefined) return print ? context.refuse("print needs a table") : forms;
    const table = context.table(tableName);
    if (table.bits > width) context.refuse(`the codes of table ${tableName} do not fit a ${kind}`);
    const mnemonics = `${table.name}Mnemonics`;
    return {
      ...forms,
      table,
      parse: (field) => call("parseInteger", "tokens", field, forms.max, mnemonics),
      format: print ? (value) => call("formatMnemonic", value, mnemonics) : forms.format,
    };
  },
};

export const bigInteger: Kind<BigIntegerValue> = {
  forms: () => ({
    ...unsigned(64),
    type: "bigint",
    max: undefined,
    parse: (field) => call("parseU64", "tokens", field),
    json: "direction.bigint",
    zod: "bigintSchema(form)",
    arbitrary: "anyBigint(gen)",
  }),
};

export const duration: Kind<SecondsValue> = {
  quick: () => call("quickDuration", "cursor"),
  forms: () => ({
    ...unsigned(32),
    description: "32-bit count of seconds",
    parse: (field) => call("parseDuration", "tokens", field),
  }),
};

export const time: Kind<SecondsValue> = {
  quick: () => call("quickTime", "cursor"),
  forms: () => ({
    ...unsigned(32),
    description: "32-bit time, YYYYMMDDHHmmSS in text",
    parse: (field) => call("parseTime", "tokens", field),
    format: (value) => call("formatTime", value),
  }),
};
