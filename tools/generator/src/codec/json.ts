import type { Emitter } from "../emit/modules.js";
import { type Case, functionOf, switchOn } from "../emit/structures.js";
import { call, objectOf } from "../kinds/syntax.js";
import type { Layout } from "../model/layout.js";
import { inputKeys } from "../model/message.js";
import type { Entry, Registry } from "../model/model.js";

/** The names that `encode` reads from an object of this layout. */
function namesOf(layout: Layout, ...others: string[]): string {
  return JSON.stringify([...inputKeys(layout), ...others]);
}

function listOf(item: string): string {
  return `(list, field) => convertList(list, field, (item, index) => ${item})`;
}

function entryConverter(kind: string, names: string, table: string): ReturnType<typeof functionOf> {
  return functionOf({
    name: `convert${kind}`,
    parameters: { entry: "unknown", index: "Step", direction: "Direction" },
    returns: "object",
    body: [
      `return ${call("convertEntry", "entry", "index", "direction", names, table, `convert${kind}Data`)};`,
    ],
  });
}

export const json: Emitter = ({ message, records, options, registries, groups }) => {
  const { header, question, record, edns } = message;
  const sections = message.sections.map(({ name, holds }): [string, string] => [name, `${holds}s`]);
  const names = namesOf(header.layout, ...sections.map(([name]) => name), "edns");
  return {
    path: "src/generated/json.ts",
    sources: ["message.ts", "records/", "options/", "params/"],
    statements: [
      functionOf({
        name: "convertMessage",
        parameters: { message: "unknown", direction: "Direction" },
        returns: "object",
        body: [
          `const questions: Convert = ${listOf(`convertFields(item, index, ${namesOf(question.layout)})`)};`,
          `const records: Convert = ${listOf("convertRecord(item, index, direction)")};`,
          "const edns: Convert = (value, field) => convertEdns(value, field, direction);",
          `return convertFields(message, "", ${names}, ${objectOf([...sections, ["edns", "edns"]])});`,
        ],
      }),
      functionOf({
        name: "convertEdns",
        parameters: { edns: "unknown", step: "Step", direction: "Direction" },
        returns: "object",
        body: [
          `const options: Convert = ${listOf("convertOption(item, index, direction)")};`,
          `return convertFields(edns, step, ${namesOf(edns.layout, "options")}, { options });`,
        ],
      }),
      entryConverter("Record", namesOf(record.layout, "data"), "qtypeTable"),
      entryConverter("Option", '["type", "data"]', "optionTable"),
      dataConverter("convertRecordData", records),
      dataConverter("convertOptionData", options),
      ...registries.map(paramConverter),
      ...groups.map(({ id, layout }) =>
        functionOf({
          name: `convert${id}Data`,
          parameters: {
            data: "unknown",
            field: "Step",
            [usesDirection(layout) ? "direction" : "_"]: "Direction",
          },
          returns: "object",
          body: [`return ${fieldsConverter(layout, "field")};`],
        }),
      ),
    ],
  };
};

function paramConverter({ stem, params }: Registry): ReturnType<typeof functionOf> {
  const cases = params.flatMap((param): Case[] =>
    param.forms?.json ? [[[param], `return ${param.forms.json};`]] : [],
  );
  return functionOf({
    name: `${stem}Converter`,
    doc: "Nothing for a parameter that JSON can hold as it is.",
    parameters: { code: "number", [cases.length > 0 ? "direction" : "_"]: "Direction" },
    returns: "Convert | undefined",
    body: [switchOn("code", cases, "return undefined;")],
  });
}

function usesDirection({ properties }: Layout): boolean {
  return properties.some(({ forms }) => forms.json);
}

function fieldsConverter(layout: Layout, field: string): string {
  const converters = layout.properties.flatMap(({ name, forms }): [string, string][] =>
    forms.json ? [[name, forms.json]] : [],
  );
  const own = converters.length > 0 ? objectOf(converters) : undefined;
  return call("convertFields", "data", field, namesOf(layout), own);
}

function dataConverter(name: string, entries: Entry[]): ReturnType<typeof functionOf> {
  const cases = entries.flatMap((entry): Case[] =>
    entry.layout ? [[[entry], `return ${fieldsConverter(entry.layout, '"data"')};`]] : [],
  );
  return functionOf({
    name,
    parameters: { code: "number", data: "unknown", direction: "Direction" },
    returns: "object",
    body: [switchOn("code", cases, "return convertRawData(data, direction);")],
  });
}
