import type { Forms } from "../kinds/kind.js";
import type { Layout, Property, Slot } from "../model/layout.js";
import { code, sentences, table, text } from "./markdown.js";
import { linkFrom, tablePath } from "./page.js";

/** A field's name, its form on the wire, and its meaning. */
export type FieldRow = [name: string, form: string, meaning: string];

export function fieldTable(rows: FieldRow[]): string {
  return table(["Field", "On the wire", "Meaning"], rows);
}

export function tableSentence(from: string, { table: codes }: Forms): string | undefined {
  return codes && `See ${linkFrom(from, text(codes.title), tablePath(codes))}.`;
}

function defaultSentence({ default: value, defaultIsEmpty }: Property): string | undefined {
  return value && `The default is ${defaultIsEmpty ? "empty" : code(value)}.`;
}

function presenceSentence(slot: Slot): string | undefined {
  if (slot.kind !== "value") return undefined;
  const { optional, presentIf } = slot.field;
  if (presentIf) return `Present unless ${code(presentIf)} is 0.`;
  if (optional === "together") return "Present exactly when the field before it is.";
  return optional && "Optional.";
}

function slotRows(from: string, slot: Slot): FieldRow[] {
  const row = (property: Property, form: string): FieldRow => [
    code(property.name),
    text(form),
    sentences(
      text(property.doc),
      tableSentence(from, property.forms),
      presenceSentence(slot),
      defaultSentence(property),
    ),
  ];
  switch (slot.kind) {
    case "derived":
      return [derivedRow(slot.field.name, Number(slot.width), slot.field.doc)];
    case "bits":
      return slot.properties.map((property) =>
        row(property, property.bit.bits === 1 ? "1 bit" : `${property.bit.bits} bits`),
      );
    case "code": {
      const { mdnsBit } = slot.field;
      const own = row(slot.property, `${slot.width}-bit code`);
      if (!mdnsBit) return [own];
      return [own, [code(mdnsBit.name), `top bit of ${own[0]}`, text(mdnsBit.doc)]];
    }
    case "value":
      return [row(slot.property, slot.property.forms.description)];
  }
}

/** A field that the codec works out, so that it is in no object. */
export function derivedRow(name: string, width: number, doc: string): FieldRow {
  return [name, `${width}-bit integer`, `${text(doc)} Derived, so not in the object.`];
}

/** `from` is the path of the page that the rows are for. */
export function fieldRows(from: string, { slots, properties }: Layout): FieldRow[] {
  return slots.flatMap((slot) =>
    slot.kind === "value" && !properties.includes(slot.property)
      ? [derivedRow(slot.field.name, Number(slot.width), slot.field.doc)]
      : slotRows(from, slot),
  );
}
