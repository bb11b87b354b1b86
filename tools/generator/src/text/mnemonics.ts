import type { StatementStructures } from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import { constantOf } from "../emit/structures.js";
import { call, objectOf, quote } from "../kinds/syntax.js";
import type { Table } from "../schema/tables.js";

export const mnemonics: Emitter = ({ tables }) => ({
  path: "src/generated/text/mnemonics.ts",
  sources: ["tables/", "records/"],
  statements: [...tables.values()].map(tableMnemonics),
});

/** `codes` is the expression for an object that maps mnemonics to numbers. */
export function mnemonicsOf(
  name: string,
  codes: string,
  options: Record<string, [string, string][] | true | undefined>,
): StatementStructures {
  const given = Object.entries(options).flatMap(([key, value]): [string, string][] => {
    if (value === true) return [[key, "true"]];
    return value?.length ? [[key, objectOf(value)]] : [];
  });
  const value = call("new Mnemonics", codes, given.length > 0 ? objectOf(given) : undefined);
  return constantOf({ name, type: "Mnemonics", value: `/* @__PURE__ */ ${value}` });
}

function tableMnemonics({ name, constant, all, masks }: Table): StatementStructures {
  return mnemonicsOf(`${name}Mnemonics`, constant, {
    aliases: all.flatMap(({ code, aliases = [] }) =>
      aliases.map((alias): [string, string] => [alias, String(code)]),
    ),
    printed: all.flatMap(({ code, print }): [string, string][] =>
      print ? [[String(code), quote(print)]] : [],
    ),
    masks,
  });
}
