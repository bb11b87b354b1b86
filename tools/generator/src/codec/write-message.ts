import type { Emitter } from "../emit/modules.js";
import { functionOf } from "../emit/structures.js";
import { numberName } from "../emit/variables.js";
import { call, pascalCase, quote } from "../kinds/syntax.js";
import type { Slot } from "../model/layout.js";
import type { MessageModel, SectionModel } from "../model/message.js";
import { bitsWriter, checkedBit, slotWriter, withDefaults } from "./slots.js";

export const writeMessage: Emitter = ({ message }) => {
  const { header, sections, extended } = message;
  const { name, local, bit } = extended;
  const lists = sections.map((section): [string, string] => [
    section.name,
    `${section.local} = NO_ENTRIES`,
  ]);
  const needsEdns = quote(`a code up to ${2 ** bit.bits - 1}, because a higher one needs edns`);
  return {
    path: "src/generated/write-message.ts",
    sources: ["message.ts"],
    statements: [
      functionOf({
        name: "writeMessage",
        parameters: {
          [withDefaults(header.layout.properties, [...lists, ["edns", "edns"]])]:
            "Unchecked<MessageInput>",
        },
        returns: "void",
        body: [
          `const ${numberName(extended)} = ${checkedBit(extended)};`,
          `const extension = ${numberName(extended)} >> ${bit.bits};`,
          `if (extension > 0 && edns === undefined) { ${call("refuse", local, quote(name), needsEdns)}; }`,
          ...header.layout.slots.map((slot) => headerWriter(slot, message)),
          "writer.hasOpt = edns !== undefined;",
          ...sections.map(
            (section) => `setU16(${section.count}At, ${sectionWriter(section, message)});`,
          ),
        ],
      }),
    ],
  };
};

function headerWriter(slot: Slot, { header, extended }: MessageModel): string {
  if (slot.field.kind === "count") return `const ${slot.local}At = put(2);`;
  if (slot.kind !== "bits") return slotWriter(slot, header.layout);
  return bitsWriter(slot, (bit) => (bit === extended ? numberName(bit) : checkedBit(bit)));
}

function sectionWriter({ name, local, holds }: SectionModel, { edns }: MessageModel): string {
  return name === edns.section
    ? call("writeOptSection", local, quote(name), "edns", "extension", "optSectionWriter")
    : call("writeSection", local, quote(name), `write${pascalCase(holds)}`);
}
