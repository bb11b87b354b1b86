import { call, objectOf, quote } from "../kinds/syntax.js";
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

/** A schema for each form. Its source may use `form`. */
export function perForm(schema: string): string {
  return `perForm((${/\bform\b/.test(schema.replace(/"(\\.|[^"\\])*"/g, "")) ? "form" : ""}) => ${schema})`;
}

export function lazyShape(shape: Shape): string {
  return `() => (${objectOf(shape)})`;
}
