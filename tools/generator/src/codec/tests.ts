import type { Emitter } from "../emit/modules.js";
import { constantOf, functionOf, linesOf } from "../emit/structures.js";
import { objectOf, quote } from "../kinds/syntax.js";
import { type Layout, type Property, propertiesOf, requiredOf } from "../model/layout.js";
import { type Entry, sharedLayouts } from "../model/model.js";
import { endsBefore, shorthand } from "./slots.js";

/** What the tests need to know of each type: its examples, and how to make random values of it. */
export const testSubjects: Emitter = ({ records, options, params }) => ({
  path: "test/generated/subjects.ts",
  sources: ["records/", "options/", "params/"],
  statements: [
    constantOf({
      name: "RECORD_SUBJECTS",
      doc: "Every record type.",
      type: "Subject[]",
      value: linesOf("[]", subjects(records)),
    }),
    constantOf({
      name: "OPTION_SUBJECTS",
      doc: "Every EDNS option.",
      type: "Subject[]",
      value: linesOf("[]", subjects(options)),
    }),
    constantOf({
      name: "PARAM_SUBJECTS",
      doc: "Every service parameter.",
      type: "ParamSubject[]",
      value: linesOf(
        "[]",
        params.map(({ key, code, forms, examples }) =>
          objectOf([
            ["name", quote(key)],
            ["code", String(code)],
            ["examples", JSON.stringify(examples)],
            ["arbitrary", forms ? `(gen) => ${forms.arbitrary}` : "() => true"],
          ]),
        ),
      ),
    }),
    ...[...sharedLayouts(records), ...sharedLayouts(options)].map(({ id, layout }) =>
      functionOf({
        name: `any${id}Data`,
        local: true,
        parameters: { gen: "Gen" },
        returns: `${id}Data`,
        body: arbitraryBody(layout),
      }),
    ),
  ],
});

function subjects(entries: Entry[]): string[] {
  const shared = sharedLayouts(entries);
  return entries.map((entry) => {
    const { name, code, examples, layout } = entry;
    const id = shared.find((group) => group.entries.includes(entry))?.id ?? "Raw";
    const isOpen = layout?.slots.some(
      (slot) => slot.kind === "value" && (slot.property.forms.takesRest || slot.field.optional),
    );
    const required = layout && requiredOf(layout).map((property) => property.name);
    return objectOf([
      ["name", quote(name)],
      ["code", String(code)],
      ["examples", JSON.stringify(examples)],
      ["openEnded", String(isOpen ?? true)],
      ["required", JSON.stringify(required ?? ["raw"])],
      ["arbitrary", `any${id}Data`],
    ]);
  });
}

function arbitraryBody(layout: Layout): string[] {
  const narrowed = layout.slots.flatMap(
    (slot) => (slot.kind === "value" && slot.property.forms.narrows) || [],
  );
  const arbitrary = ({ name, forms }: Property): string =>
    (narrowed.find((entry) => entry.name === name) ?? forms).arbitrary;
  if (!layout.interdependent)
    return [
      `return ${objectOf(layout.properties.map((property) => [property.name, arbitrary(property)]))};`,
    ];

  const statements: string[] = [];
  const known: Property[] = [];
  for (const slot of layout.slots) {
    const ends = endsBefore(slot, layout, "anyBoolean(gen)");
    if (ends) statements.push(`if (${ends}) return ${shorthand(known)};`);
    statements.push(
      ...propertiesOf(slot).map((property) => `const ${property.local} = ${arbitrary(property)};`),
    );
    known.push(...propertiesOf(slot));
  }
  return [...statements, `return ${shorthand(known)};`];
}
