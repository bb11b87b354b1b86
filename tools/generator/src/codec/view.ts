import {
  type ClassDeclarationStructure,
  type GetAccessorDeclarationStructure,
  type OptionalKind,
  Scope,
  type SetAccessorDeclarationStructure,
  type StatementStructures,
  StructureKind,
} from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import {
  type Case,
  constantOf,
  docsOf,
  functionOf,
  linesOf,
  switchOn,
  unionOf,
} from "../emit/structures.js";
import { call, hexNumber, objectOf, quote } from "../kinds/syntax.js";
import {
  type BitProperty,
  type Layout,
  type Property,
  propertiesOf,
  type Slot,
} from "../model/layout.js";
import type { MessageModel } from "../model/message.js";
import type { RecordModel } from "../model/model.js";
import { sizeOf } from "./runs.js";
import { checkedNumber } from "./slots.js";

export const view: Emitter = ({ message, records, leftOut }) => ({
  path: "src/generated/view.ts",
  sources: ["message.ts", "records/"],
  statements: [
    ...offsets(message),
    ...truncationPlace(message),
    ...ttlRoles(message, [...records, ...leftOut.records]),
    headerView(message),
  ],
});

/** Where a slot is, counted from the slot at `from`. */
function offsetOf({ slots }: Layout, isWanted: (slot: Slot) => boolean, from = 0): number {
  return sizeOf(slots.slice(from, slots.findIndex(isWanted)));
}

function offsets({
  header,
  sections,
  question,
  record,
  edns,
}: MessageModel): StatementStructures[] {
  const constant = (name: string, value: number, doc: string): StatementStructures =>
    constantOf({ name, doc, value: String(value) });
  const countAt = (count: string): number =>
    offsetOf(header.layout, ({ local }) => local === count);
  const [questions, ...others] = sections;
  const lengthAt = sizeOf(record.layout.slots.slice(1));
  const typeSize = sizeOf(record.layout.slots.slice(1, 2));
  const extensionAt = offsetOf(edns.layout, ({ field }) => field.name === edns.extension.field);
  const places = others.map(({ name, count }) =>
    objectOf([
      ["name", quote(name)],
      ["countAt", String(countAt(count))],
    ]),
  );
  return [
    constant("HEADER_SIZE", sizeOf(header.layout.slots), "In bytes."),
    constant("QUESTIONS_AT", countAt(questions.count), "Where the header counts the questions."),
    constant(
      "QUESTION_TAIL",
      sizeOf(question.layout.slots.slice(1)),
      "What follows a question's name.",
    ),
    constant(
      "TTL_AT",
      offsetOf(record.layout, ({ field }) => field.kind === "duration", 1),
      "From the end of a record's name.",
    ),
    constant("LENGTH_AT", lengthAt, "From the end of a record's name."),
    constant("DATA_AT", lengthAt + 2, "From the end of a record's name."),
    constant(
      "EXTENSION_AT",
      typeSize + extensionAt,
      `From the end of the ${edns.name} record's name.`,
    ),
    constantOf({
      name: "RECORD_SECTIONS",
      doc: "In order.",
      value: linesOf("[]", places, " as const"),
    }),
    unionOf(
      "RecordSection",
      "A section that holds records.",
      others.map(({ name }) => quote(name)),
    ),
  ];
}

function truncationPlace({ header: { layout, truncation } }: MessageModel): StatementStructures[] {
  const isFlag = ({ name }: Property): boolean => name === truncation;
  const index = layout.slots.findIndex((slot) => propertiesOf(slot).some(isFlag));
  const { shift } = propertiesOf(layout.slots[index]).find(isFlag) as BitProperty;
  const end = sizeOf(layout.slots.slice(0, index + 1));
  return [
    constantOf({
      name: "TRUNCATION_AT",
      doc: `The byte of the header that has \`${truncation}\`.`,
      value: String(end - 1 - (shift >> 3)),
    }),
    constantOf({
      name: "TRUNCATION_BIT",
      doc: "Its bit in that byte.",
      value: hexNumber(1 << (shift & 7)),
    }),
  ];
}

function ttlRoles({ edns }: MessageModel, records: RecordModel[]): StatementStructures[] {
  const transient = [edns, ...records.filter(({ roles }) => roles?.meta)];
  const negative = records.flatMap((record): Case[] => {
    const slots = record.layout?.slots ?? [];
    const index = slots.findIndex(({ field }) => field.name === record.roles?.defaultTtl);
    const size = sizeOf(slots.slice(index));
    return index >= 0 && size ? [[[record], `return ${size};`]] : [];
  });
  return [
    functionOf({
      name: "hasNoLifetime",
      doc: "Whether the TTL of this type is something else, or belongs to one transaction.",
      parameters: { code: "number" },
      returns: "boolean",
      body: [switchOn("code", [[transient, "return true;"]], "return false;")],
    }),
    functionOf({
      name: "negativeTtlFromEnd",
      doc: "How far before the end of its data a type has the TTL of negative answers, or 0. RFC 2308 §4 gives that meaning to the field that was a zone's default TTL.",
      parameters: { code: "number" },
      returns: "number",
      body: [switchOn("code", negative, "return 0;")],
    }),
  ];
}

interface Access {
  get: string;
  /** Statements that store the variable `value`, after checking it. */
  set: string[];
}

function accessOf(property: Property, slot: Slot, { header, extended }: MessageModel): Access {
  const at = offsetOf(header.layout, (other) => other === slot);
  const word = call(`u${slot.width}At`, "this.bytes", at);
  const store = (number: string): string =>
    `${call(`setU${slot.width}At`, "this.bytes", at, number)};`;
  const checked = (check: string): string => `const number = publicly(() => ${check});`;
  if (slot.kind !== "bits") {
    return {
      get: word,
      set: [checked(checkedNumber({ ...property, local: "value" })), store("number")],
    };
  }
  const { name, forms, bit, shift } = property as BitProperty;
  const mask = hexNumber((2 ** bit.bits - 1) * 2 ** shift);
  const set = [
    checked(forms.check("value", quote(name))),
    store(`(${word} & ~${mask}) | ${forms.place("number")}`),
  ];
  if (property !== extended) return { get: forms.unpack(word), set };
  const upper = `this.setExtension(number >> ${bit.bits}, ${quote(name)});`;
  return { get: forms.unpack(word, "this.extension()"), set: set.toSpliced(1, 0, upper) };
}

function headerView(message: MessageModel): ClassDeclarationStructure {
  const getAccessors: OptionalKind<GetAccessorDeclarationStructure>[] = [];
  const setAccessors: OptionalKind<SetAccessorDeclarationStructure>[] = [];
  for (const slot of message.header.layout.slots) {
    for (const property of propertiesOf(slot)) {
      const { name, doc, forms } = property;
      const { get, set } = accessOf(property, slot, message);
      getAccessors.push({
        name,
        docs: docsOf(doc),
        returnType: forms.type,
        statements: `return ${get};`,
      });
      setAccessors.push({
        name,
        parameters: [{ name: "value", type: forms.type }],
        statements: set,
      });
    }
  }
  const hook = { isAbstract: true, scope: Scope.Protected };
  const { truncation } = message.header;
  return {
    kind: StructureKind.Class,
    name: "HeaderView",
    docs: docsOf("The header's fields, read from and written to the bytes of a message."),
    isExported: true,
    isAbstract: true,
    // As a property of its own, the bytes would get into the result of `toJson`.
    properties: [{ name: "#bytes", type: "Uint8Array", isReadonly: true }],
    ctors: [
      { parameters: [{ name: "bytes", type: "Uint8Array" }], statements: "this.#bytes = bytes;" },
    ],
    getAccessors: [
      {
        name: "bytes",
        docs: docsOf("The message itself, not a copy."),
        returnType: "Uint8Array",
        statements: "return this.#bytes;",
      },
      ...getAccessors,
    ],
    setAccessors,
    methods: [
      { ...hook, name: "extension", returnType: "number" },
      {
        ...hook,
        name: "setExtension",
        parameters: [
          { name: "bits", type: "number" },
          { name: "field", type: "string" },
        ],
        returnType: "void",
      },
      {
        name: "mayBeCut",
        scope: Scope.Protected,
        returnType: "boolean",
        statements: `return this.${truncation};`,
      },
    ],
  };
}
