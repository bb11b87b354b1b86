import { type Case, functionOf, switchOn } from "../emit/structures.js";
import { KINDS } from "../kinds/index.js";
import { objectOf } from "../kinds/syntax.js";
import type { Layout } from "../model/layout.js";
import type { RecordModel, SharedLayout } from "../model/model.js";

/** A name grows by its origin, so far more of them could overrun a record's data. */
const MAX_FIELDS = 100;

/** The properties and their calls, if the fields are independent and their kinds all opt in. */
function quickFields({ slots, interdependent }: Layout): [string, string][] | undefined {
  if (interdependent || slots.length > MAX_FIELDS) return undefined;
  const fields: [string, string][] = [];
  for (const slot of slots) {
    if (slot.kind !== "value") return undefined;
    const quick = KINDS[slot.field.kind].quick?.(slot.field, slot.property.forms);
    if (!quick) return undefined;
    fields.push([slot.property.name, quick]);
  }
  return fields;
}

/** The shortcut by which a zone's usual records pass the lexer and the full parser. */
export function quickFunctions(
  layouts: SharedLayout<RecordModel>[],
): ReturnType<typeof functionOf>[] {
  const quick = layouts.flatMap(({ id, layout, entries }) => {
    const fields = entries[0].textOrder ? undefined : quickFields(layout);
    return fields ? [{ id, entries, fields }] : [];
  });
  const cases = quick.map(({ id, entries }): Case => [entries, `return quick${id}Data(cursor);`]);
  return [
    functionOf({
      name: "quickRecordData",
      doc: "The data as decode gives it, unless the cursor gives up. Not every type has this.",
      parameters: { code: "number", cursor: "Cursor" },
      returns: "object | undefined",
      body: [switchOn("code", cases, "return undefined;")],
    }),
    ...quick.map(({ id, fields }) =>
      functionOf({
        name: `quick${id}Data`,
        local: true,
        parameters: { cursor: "Cursor" },
        returns: `${id}Data`,
        body: [`return ${objectOf(fields)};`],
      }),
    ),
  ];
}
