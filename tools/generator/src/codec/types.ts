import type { StatementStructures } from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import { interfaceOf, type Member, unionOf } from "../emit/structures.js";
import { quote } from "../kinds/syntax.js";
import { dataInputType, type Layout, type Property } from "../model/layout.js";
import { codeSlots, type MessageModel } from "../model/message.js";
import {
  type Entry,
  type Model,
  OPTION_PREFIX,
  PARAM_PREFIX,
  type Registry,
} from "../model/model.js";
import { codeLists } from "./codes.js";

export const types: Emitter = (model) => ({
  path: "src/generated/types.ts",
  sources: ["message.ts", "tables/", "records/", "options/", "params/"],
  statements: [
    ...messageTypes(model.message),
    ...codeTypes(model),
    ...recordTypes(model),
    ...optionTypes(model),
    ...model.registries.map(paramsType),
    ...model.records.flatMap((record) =>
      entryTypes(record, `${record.id}Record`, "RecordEnvelope"),
    ),
    ...model.options.flatMap((option) => entryTypes(option, option.id)),
    ...model.groups.flatMap((group) => dataTypes(group, `The fields of ${group.field}`)),
  ],
});

const anyGeneric = (prefix: string): string => `\`${prefix}\${number}\``;
const inputDoc = (name: string): string => `${name}, with all that has a default optional.`;

function member({ name, doc, forms, optional }: Property): Member {
  return { name, doc, type: forms.type, optional };
}

function inputMember(property: Property): Member {
  const type = property.forms.inputType ?? property.forms.type;
  if (property.default === undefined) return { ...member(property), type };
  const doc = `${property.doc} The default is ${property.defaultIsEmpty ? "empty" : property.default}.`;
  return { ...member(property), type, doc, optional: true };
}

function mdnsMembers(layout: Layout): Member[] {
  return codeSlots(layout).flatMap(({ field }) =>
    field.mdnsBit ? { ...field.mdnsBit, type: "boolean", optional: true } : [],
  );
}

function messageTypes({
  header,
  sections,
  question,
  record,
  edns,
}: MessageModel): StatementStructures[] {
  const lists = (input: boolean): Member[] => [
    ...sections.map(({ name, doc, holds }) => {
      const type =
        holds === "question"
          ? input
            ? "QuestionInput"
            : "Question"
          : input
            ? "RecordInput"
            : "DnsRecord";
      return { name, doc, type: input ? `readonly ${type}[]` : `${type}[]`, optional: input };
    }),
    {
      name: "edns",
      doc: `The ${edns.name} record, if there is one.`,
      type: input ? "EdnsInput" : "Edns | undefined",
      optional: input,
    },
  ];
  const options = { name: "options", doc: "The options, in order." };
  const envelope = record.layout.properties.filter(({ name }) => name !== "type");
  const orNumber = (property: Property): Member => ({
    ...inputMember(property),
    type: property.forms.type + (property.forms.table ? " | number" : ""),
  });
  return [
    interfaceOf("Message", "A DNS message, as `decode` gives it.", lists(false), "Header"),
    interfaceOf("MessageInput", inputDoc("A message"), lists(true), "HeaderInput"),
    interfaceOf("HeaderInput", inputDoc("The header"), header.layout.properties.map(inputMember)),
    interfaceOf(
      "Header",
      `${header.summary} See ${header.spec}.`,
      header.layout.properties.map(member),
    ),
    interfaceOf("Question", `${question.summary} See ${question.spec}.`, [
      ...question.layout.properties.map(member),
      ...mdnsMembers(question.layout),
    ]),
    interfaceOf("QuestionInput", inputDoc("A question"), [
      ...question.layout.properties.map(orNumber),
      ...mdnsMembers(question.layout),
    ]),
    interfaceOf(
      "RecordEnvelope",
      `What every record has besides its type and data. See ${record.spec}.`,
      [...envelope.map(member), ...mdnsMembers(record.layout)],
    ),
    interfaceOf("RecordEnvelopeInput", inputDoc("A record's envelope"), [
      ...envelope.map(inputMember),
      ...mdnsMembers(record.layout),
    ]),
    interfaceOf("Edns", `${edns.summary} See ${edns.spec}.`, [
      ...edns.layout.properties.map(member),
      { ...options, type: "EdnsOption[]" },
    ]),
    interfaceOf("EdnsInput", inputDoc("EDNS"), [
      ...edns.layout.properties.map(inputMember),
      { ...options, type: "readonly EdnsOptionInput[]", optional: true },
    ]),
  ];
}

function codeTypes(model: Model): StatementStructures[] {
  return codeLists(model).flatMap(({ typeName, generic, summary, codes, base }) =>
    typeName && generic
      ? unionOf(typeName, summary, [
          ...codes.map(({ name }) => quote(name)),
          base?.typeName ?? anyGeneric(generic),
        ])
      : [],
  );
}

function recordTypes({ records, leftOut, message }: Model): StatementStructures[] {
  const [type] = codeSlots(message.record.layout).map(({ property }) => property.forms);
  const alwaysRaw = [...(type.table?.codes ?? []), ...leftOut.records].map(({ name }) =>
    quote(name),
  );
  const updateClasses = message.classes.codes.flatMap(({ name, code }) => [
    name,
    `${message.classes.generic}${code}`,
  ]);
  const data = { name: "data", type: "RawData" };
  return [
    unionOf("DnsRecord", "A record. Its `type` decides what is in its `data`.", [
      ...records.map(({ id }) => `${id}Record`),
      "RawRecord",
    ]),
    unionOf("RecordInput", inputDoc("A record"), [
      ...records.map(({ id }) => `${id}RecordInput`),
      "RawRecordInput",
      "EmptyRecordInput",
    ]),
    interfaceOf("RawData", "Data that has no typed form.", [{ name: "raw", type: "Uint8Array" }]),
    interfaceOf(
      "RawRecord",
      "A record that cannot be typed, in the generic spelling.",
      [{ name: "type", type: anyGeneric("TYPE") }, data],
      "RecordEnvelope",
    ),
    interfaceOf(
      "RawRecordInput",
      inputDoc("A raw record"),
      [{ name: "type", type: [anyGeneric("TYPE"), ...alwaysRaw].join(" | ") }, data],
      "RecordEnvelopeInput",
    ),
    interfaceOf(
      "EmptyRecordInput",
      "A record with no RDATA, by which an UPDATE names a whole RRset.",
      [
        { name: "type", type: `Exclude<${type.type}, ${quote(message.edns.name)}>` },
        { name: "class", type: updateClasses.map(quote).join(" | ") },
        { name: "data", optional: true },
      ],
      "RecordEnvelopeInput",
    ),
  ];
}

function optionTypes({ options }: Model): StatementStructures[] {
  return [
    unionOf("EdnsOption", "An EDNS option. Its `type` decides what is in its `data`.", [
      ...options.map(({ id }) => id),
      "RawOption",
    ]),
    unionOf("EdnsOptionInput", inputDoc("An option"), [
      ...options.map(({ id }) => `${id}Input`),
      "RawOption",
    ]),
    interfaceOf("RawOption", "An option that cannot be typed, in the generic spelling.", [
      { name: "type", type: anyGeneric(OPTION_PREFIX) },
      { name: "data", type: "RawData" },
    ]),
  ];
}

function paramsType({ type, title, params }: Registry): StatementStructures {
  const members = params.map(({ key, summary, spec, forms }) => ({
    name: key,
    doc: `${summary} See ${spec}.`,
    type: forms?.type ?? "boolean",
    optional: true,
  }));
  return {
    ...interfaceOf(type, `${title}. A key in the generic spelling holds bytes.`, members),
    indexSignatures: [
      { keyName: "key", keyType: anyGeneric(PARAM_PREFIX), returnType: "Uint8Array | undefined" },
    ],
  };
}

function entryTypes(entry: Entry, name: string, envelope?: string): StatementStructures[] {
  const { id, generic, summary, spec } = entry;
  const [data, dataInput] = [`${id}Data`, dataInputType(entry)];
  const members = (type: string, dataType: string): Member[] => [
    { name: "type", type },
    { name: "data", type: dataType },
  ];
  return [
    interfaceOf(name, `${summary} See ${spec}.`, members(quote(entry.name), data), envelope),
    interfaceOf(
      `${name}Input`,
      summary,
      members(`${quote(entry.name)} | ${quote(generic)}`, dataInput),
      envelope && `${envelope}Input`,
    ),
    ...dataTypes(entry, `The data of ${entry.name}`),
  ];
}

function dataTypes(owner: Pick<Entry, "id" | "layout">, subject: string): StatementStructures[] {
  const { id, layout } = owner;
  const [data, dataInput] = [`${id}Data`, dataInputType(owner)];
  if (!layout) return [unionOf(data, `${subject}.`, ["RawData"])];
  return [
    interfaceOf(data, `${subject}.`, layout.properties.map(member)),
    ...(dataInput === data
      ? []
      : [interfaceOf(dataInput, inputDoc(subject), layout.properties.map(inputMember))]),
  ];
}
