import type { TypeValue } from "@dnswire/schema";
import { QTYPE, type Table } from "../schema/tables.js";
import type { Context, Kind, WireForms } from "./kind.js";
import { asItIs, call, parsing } from "./syntax.js";

/** A 16-bit code that is a mnemonic in the data model. */
export function codeForms(table: Table, { refuse }: Context): WireForms {
  const codes = `${table.name}Table`;
  return {
    holds: "code",
    type:
      table.typeName ?? refuse(`table ${table.name} needs generic and typeName to give strings`),
    description: "mnemonic",
    width: 16,
    table,
    read: (field) => `${codes}.name(readU16(${field}))`,
    write: (value, field) => `putU16(${codes}.code(${value}, ${field}))`,
    parse: parsing("parseWord"),
    format: asItIs,
    zod: call("codeSchema", codes),
    ignoresForm: true,
    arbitrary: call("anyCode", "gen", codes, 2 ** table.bits - 1),
  };
}

export const type: Kind<TypeValue> = {
  quick: () => call("quickType", "cursor", "qtypeTable"),
  forms: ({ unnamed }, context) => ({
    ...codeForms(context.table(QTYPE), context),
    description: "16-bit type, as its mnemonic",
    parse: (field) => call("parseType", "tokens", field, `${QTYPE}Table`),
    format: unnamed ? (value) => call("formatTypeOrNumber", value, `${QTYPE}Table`) : asItIs,
  }),
};
