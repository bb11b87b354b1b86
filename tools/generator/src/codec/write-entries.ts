import type { Emitter } from "../emit/modules.js";
import { constantOf, functionOf } from "../emit/structures.js";
import { numberName } from "../emit/variables.js";
import { call, quote } from "../kinds/syntax.js";
import type { Layout } from "../model/layout.js";
import { codeSlots } from "../model/message.js";
import { placeRuns } from "./runs.js";
import { codeNumber, numberWriter, slotWriter, withDefaults } from "./slots.js";

export const writeEntries: Emitter = ({ message: { question, record, edns } }) => {
  const [type, recordClass] = codeSlots(record.layout).map(({ field }) => numberName(field));
  const ednsPlaces = placeRuns(edns.layout.slots, "write", 2);
  return {
    path: "src/generated/write-entries.ts",
    sources: ["message.ts"],
    statements: [
      constantOf({
        name: "rdataWriter",
        type: "RdataWriter",
        value:
          "{ table: qtypeTable, write: writeRecordData, opt: OPT, isUpdateClass, isRawInClass }",
      }),
      constantOf({
        name: "optionWriter",
        local: true,
        type: "DataWriter",
        value: "{ table: optionTable, write: writeOptionData }",
      }),
      constantOf({
        name: "optSectionWriter",
        type: "OptSectionWriter",
        value: "{ writeRecord, writeEdns, countBeforeOpt }",
      }),
      functionOf({
        name: "writeQuestion",
        parameters: { [pattern(question.layout)]: "Unchecked<QuestionInput>" },
        returns: "void",
        body: envelope(question.layout, "codeOrNumber"),
      }),
      functionOf({
        name: "writeRecord",
        parameters: { [pattern(record.layout, [["data", "data"]])]: "Unchecked<RecordInput>" },
        returns: "void",
        body: [
          ...envelope(record.layout, "code"),
          `${call("writeRdata", "data", "type", type, recordClass, "rdataWriter")};`,
        ],
      }),
      functionOf({
        name: "writeEdns",
        parameters: {
          [withDefaults(edns.layout.properties, [["options", "options = NO_ENTRIES"]])]:
            "Unchecked<EdnsInput>",
          extension: "number",
        },
        returns: "void",
        body: [
          "putU8(0); // The root name.",
          "putU16(OPT);",
          ...edns.layout.slots.flatMap((slot) =>
            slot.field.name === edns.extension.field
              ? numberWriter(slot, "extension", ednsPlaces.get(slot))
              : slotWriter(slot, edns.layout, ednsPlaces.get(slot)),
          ),
          "writeOptions(options, writeOption);",
        ],
      }),
      functionOf({
        name: "writeOption",
        parameters: { option: "unknown", index: "Step" },
        returns: "void",
        body: ["writeOptionEntry(option, index, optionWriter);"],
      }),
    ],
  };
};

function pattern(layout: Layout, extra: [string, string][] = []): string {
  const flags = codeSlots(layout).flatMap(({ field }) => field.mdnsBit?.name ?? []);
  return withDefaults(layout.properties, [
    ...flags.map((flag): [string, string] => [flag, `${flag} = false`]),
    ...extra,
  ]);
}

function envelope(layout: Layout, lookUp: "code" | "codeOrNumber"): string[] {
  const places = placeRuns(layout.slots, "write", 2);
  return layout.slots.flatMap((slot) => {
    if (slot.kind !== "code") return slotWriter(slot, layout, places.get(slot));
    const { name, table, mdnsBit } = slot.field;
    const number = numberName(slot.field);
    return [
      `const ${number} = ${codeNumber(slot.property, call(`${table}Table.${lookUp}`, slot.local, quote(name)))};`,
      ...numberWriter(
        slot,
        mdnsBit
          ? call("withMdnsBit", number, quote(name), mdnsBit.name, quote(mdnsBit.name))
          : number,
        places.get(slot),
      ),
    ];
  });
}
