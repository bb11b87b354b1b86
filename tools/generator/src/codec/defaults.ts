import type { Emitter } from "../emit/modules.js";
import { constantOf, linesOf } from "../emit/structures.js";
import { quote } from "../kinds/syntax.js";
import type { Layout } from "../model/layout.js";
import { layoutsOf, type Model } from "../model/model.js";
import { fieldPlace } from "../schema/error.js";

/** What a run checks its defaults with. `write` takes the number that a field depends on, if any. */
export interface DefaultWriter {
  file: string;
  place: string;
  source: string;
  write(selector: number): void;
}

interface Placed {
  file: string;
  place?: string;
  layout: Layout;
}

function placedLayouts({ message, records, options, groups }: Model): Placed[] {
  const { file, header, question, record, edns } = message;
  return [
    ...[header, question, record, edns].map(({ layout }) => ({ file, layout })),
    ...[...records, ...options].flatMap((entry) =>
      layoutsOf(entry).map((layout) => ({ file: entry.file, layout })),
    ),
    ...groups,
  ];
}

function writersOf({ file, place, layout }: Placed): string[] {
  return layout.slots.flatMap((slot) => {
    if (slot.kind !== "value" || slot.property.default === undefined) return [];
    const { name, forms, given, default: value } = slot.property;
    const selector = layout.properties.find((other) => other.name === forms.narrows?.name);
    return `{
      file: ${quote(file)},
      place: ${quote(fieldPlace(name, place))},
      source: ${quote(JSON.stringify(given))},
      write(${selector?.local ?? ""}) { ${forms.write(value, '""')}; },
    }`;
  });
}

/** Only a kind's own writer knows all that it refuses. This module is run, and never kept. */
export const defaultWriters: Emitter = (model) => ({
  path: "src/generated/defaults.ts",
  sources: [],
  statements: [
    constantOf({
      name: "DEFAULT_WRITERS",
      value: linesOf("[]", placedLayouts(model).flatMap(writersOf)),
    }),
  ],
});
