import type { TypeValue } from "@dnswire/schema";
import { z } from "zod";
import { QTYPE, type Table } from "../model/tables.js";
import type { Context, Kind, WireForms } from "./kind.js";
import { call } from "./syntax.js";

/** A 16-bit code that is a mnemonic in the data model. */
export function codeForms(table: Table, { refuse }: Context): WireForms {
  const codes = `${table.name}Table`;
  return {
    type:
      table.typeName ?? refuse(`table ${table.name} needs generic and typeName to give strings`),
    description: "mnemonic",
    width: 16,
    table,
    read: (field) => `${codes}.name(readU16(${field}))`,
    write: (value, field) => `putU16(${codes}.code(${value}, ${field}))`,
    parse: (field) => call("parseWord", "tokens", field),
    format: (value) => value,
    zod: call("codeSchema", codes),
    arbitrary: call("anyCode", "gen", codes, 2 ** table.bits - 1),
  };
}

export const type: Kind<TypeValue> = {
  options: () => ({ unnamed: z.literal("number").optional() }),
  quick: () => call("quickType", "cursor", "qtypeTable"),
  forms: ({ unnamed }, context) => ({
    ...codeForms(context.table(QTYPE), context),
    description: "16-bit type, as its mnemonic",
    parse: (field) => call("parseType", "tokens", field, `${QTYPE}Table`),
    format: (value) => (unnamed ? call("formatTypeOrNumber", value, `${QTYPE}Table`) : value),
  }),
};
