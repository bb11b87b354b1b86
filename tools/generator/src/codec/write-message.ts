import type { Emitter } from "../emit/modules.js";
import { functionOf } from "../emit/structures.js";
import { numberName } from "../emit/variables.js";
import { call, pascalCase, quote } from "../kinds/syntax.js";
import type { Slot } from "../model/layout.js";
import type { MessageModel, SectionModel } from "../model/message.js";
import { type Placed, placeRuns } from "./runs.js";
import { checkedBit, numberWriter, slotWriter, withDefaults, wordOf } from "./slots.js";

export const writeMessage: Emitter = ({ message }) => {
  const { header, sections, extended } = message;
  const { name, local, bit } = extended;
  const lists = sections.map((section): [string, string] => [
    section.name,
    `${section.local} = NO_ENTRIES`,
  ]);
  const { slots } = header.layout;
  const places = placeRuns(slots, "write", 1);
  const countAt = ({ count }: SectionModel): string | undefined =>
    [...places].find(([slot]) => slot.local === count)?.[1].at;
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
          ...slots.flatMap((slot) => headerWriter(slot, message, places.get(slot))),
          "writer.hasOpt = edns !== undefined;",
          ...sections.map(
            (section) =>
              `outputView.setUint16(${countAt(section)}, ${sectionWriter(section, message)});`,
          ),
        ],
      }),
    ],
  };
};

function headerWriter(slot: Slot, { header, extended }: MessageModel, placed?: Placed): string[] {
  // A count is filled in after its section.
  if (slot.field.kind === "count") return placed?.opening ?? [];
  if (slot.kind !== "bits") return slotWriter(slot, header.layout, placed);
  const word = wordOf(slot, (bit) => (bit === extended ? numberName(bit) : checkedBit(bit)));
  return numberWriter(slot, word, placed);
}

function sectionWriter({ name, local, holds }: SectionModel, { edns }: MessageModel): string {
  return name === edns.section
    ? call("writeOptSection", local, quote(name), "edns", "extension", "optSectionWriter")
    : call("writeSection", local, quote(name), `write${pascalCase(holds)}`);
}
