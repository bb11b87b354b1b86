import type { Forms } from "../kinds/kind.js";
import { call, propertyKey, quote } from "../kinds/syntax.js";
import type { Layout, Property } from "../model/layout.js";
import { codeSlots } from "../model/message.js";

export type Shape = [key: string, schema: string][];

export function described(schema: string, doc: string, optional = false): string {
  return call("described", schema + (optional ? ".optional()" : ""), quote(doc));
}

export function shapeOf(
  properties: Property[],
  schemaOf = ({ forms }: Property): string => forms.zod,
): Shape {
  return properties.map((property) => [
    property.name,
    described(
      schemaOf(property),
      property.doc,
      property.optional || property.default !== undefined,
    ),
  ]);
}

export function mdnsShape(layout: Layout): Shape {
  return codeSlots(layout).flatMap(
    ({ field: { mdnsBit } }): Shape =>
      mdnsBit ? [[mdnsBit.name, described("booleanSchema()", mdnsBit.doc, true)]] : [],
  );
}

/** A schema for each form. Its source uses `form`, unless all the `parts` that it is made of ignore it. */
export function perForm(schema: string, parts?: (Forms | undefined)[]): string {
  const ignoresForm = parts?.every((forms) => !forms || forms.ignoresForm);
  return `perForm((${ignoresForm ? "" : "form"}) => ${schema})`;
}

export function formsOf({ properties }: Layout): Forms[] {
  return properties.map(({ forms }) => forms);
}

/** `base` is an object schema whose shape comes first. */
export function lazyShape(shape: Shape, base?: string): string {
  const entries = shape.map(([key, schema]) => `${propertyKey(key)}: ${schema}`);
  return `() => ({ ${[...(base ? [`...${base}.shape`] : []), ...entries].join(", ")} })`;
}
