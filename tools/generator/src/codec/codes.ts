import type { Emitter } from "../emit/modules.js";
import { constantOf, linesOf } from "../emit/structures.js";
import { call, lowerFirst, propertyKey, quote } from "../kinds/syntax.js";
import { type Model, named, OPTION_PREFIX, PARAM_PREFIX } from "../model/model.js";
import { byCode, type Table } from "../schema/tables.js";

type CodeList = Pick<
  Table,
  "name" | "constant" | "summary" | "spec" | "bits" | "generic" | "typeName"
> & {
  codes: { name: string; code: number }[];
  base?: CodeList;
};

/** The schema's tables, and those that the options and the parameters make. */
export function codeLists(model: Model): CodeList[] {
  return [
    ...model.tables.values(),
    {
      name: "option",
      constant: "OPTIONS",
      summary: "The EDNS options.",
      spec: "RFC 6891 §6.1.2",
      bits: 16,
      generic: OPTION_PREFIX,
      typeName: "OptionType",
      codes: named(model).options,
    },
    ...model.registries.map(({ stem, constant, title, keyType, params }) => ({
      name: stem,
      constant,
      summary: `The keys of ${lowerFirst(title)}.`,
      spec: "RFC 9460 §2.2",
      bits: 16,
      generic: PARAM_PREFIX,
      typeName: keyType,
      codes: params.map(({ key, code }) => ({ name: key, code })),
    })),
  ];
}

export const codes: Emitter = (model) => ({
  path: "src/generated/codes.ts",
  sources: ["tables/", "records/", "options/", "params/"],
  statements: codeLists(model).map(({ constant, summary, spec, codes: own, base }) => {
    const entries = byCode(own).map(({ name, code }) => `${propertyKey(name)}: ${code}`);
    const value = linesOf(
      "{}",
      [...(base ? [`...${base.constant}`] : []), ...entries],
      " as const",
    );
    return constantOf({ name: constant, doc: `${summary} See ${spec}.`, value });
  }),
});

export const tables: Emitter = (model) => ({
  path: "src/generated/tables.ts",
  sources: ["tables/", "options/", "params/"],
  statements: codeLists(model).flatMap(({ name, generic, typeName, bits, constant }) =>
    generic
      ? constantOf({
          name: `${name}Table`,
          type: `CodeTable<${typeName}>`,
          value: `/* @__PURE__ */ ${call("new CodeTable", quote(generic), 2 ** bits - 1, constant)}`,
        })
      : [],
  ),
});
