import { call, objectOf, quote } from "../kinds/syntax.js";
import type { BitProperty, BitsSlot, Layout, Property, Slot } from "../model/layout.js";

// The statements that read and write the fields of a layout, in RDATA and in the envelope alike.

/** What the variable of a slot is set to. A code stays a number. */
export function slotReader(slot: Slot): string {
  const field = quote(slot.field.name);
  return slot.kind === "value"
    ? slot.property.forms.read(field)
    : call(`readU${slot.width}`, field);
}

/** A binding pattern that applies the defaults. */
export function withDefaults(properties: Property[], extra: [string, string][] = []): string {
  const bind = ({ name, local, default: value }: Property): [string, string] => [
    name,
    value ? `${local} = ${value}` : local,
  ];
  return objectOf([...properties.map(bind), ...extra]);
}

/** The number of a code. Most have their default, which one comparison finds. */
export function codeNumber(
  { local, default: usual, given, forms }: Property,
  lookUp: string,
): string {
  const code = forms.table?.all.find(({ name }) => name === given)?.code;
  return code === undefined ? lookUp : `(${local} === ${usual} ? ${code} : ${lookUp})`;
}

export function checkedBit(bit: BitProperty): string {
  return codeNumber(bit, bit.forms.check(bit.local, quote(bit.name)));
}

export function bitsWriter(
  { width, properties }: BitsSlot,
  numberOf: typeof checkedBit = checkedBit,
): string {
  return `putU${width}(${properties.map((bit) => bit.forms.place(numberOf(bit))).join(" | ")});`;
}

export function slotWriter(slot: Slot, { properties }: Layout): string {
  if (slot.kind === "bits") return bitsWriter(slot);
  if (slot.kind !== "derived")
    return `${slot.property.forms.write(slot.local, quote(slot.field.name))};`;
  const { field, width } = slot;
  if (field.kind === "version") return `putU8(${field.value});`;
  const target = properties.find(({ name }) => name === field.of)?.local;
  if (field.kind === "family") return `putU16(familyOf(${target}));`;
  return `putU${width}(${call("lengthOf", target, quote(field.of), 2 ** Number(width) - 1)});`;
}
