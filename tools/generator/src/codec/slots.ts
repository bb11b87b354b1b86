import { slotVariable } from "../emit/variables.js";
import { call, objectOf, quote } from "../kinds/syntax.js";
import type {
  BitProperty,
  BitsSlot,
  DerivedSlot,
  Layout,
  Property,
  Slot,
} from "../model/layout.js";
import type { Placed } from "./runs.js";

// The statements that read and write the fields of a layout, in RDATA and in the envelope alike.

/** What the variable of a slot is set to. A code stays a number. */
export function slotReader(slot: Slot, placed?: Placed): string {
  if (placed) {
    const number = `inputView.getUint${slot.width}(${placed.at})`;
    const isCode = slot.kind === "value" && slot.property.forms.holds === "code";
    return isCode ? `${slot.property.forms.table?.name}Table.name(${number})` : number;
  }
  const field = quote(slot.field.name);
  return slot.kind === "value"
    ? slot.property.forms.read(field)
    : call(`readU${slot.width}`, field);
}

/** The statements that set the variable of a slot. */
export function declaration(slot: Slot, placed?: Placed): string[] {
  return [...(placed?.opening ?? []), `const ${slotVariable(slot)} = ${slotReader(slot, placed)};`];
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

/** The statements that write a number which has been checked. */
export function numberWriter({ width }: Slot, number: string, placed?: Placed): string[] {
  if (!placed) return [`putU${width}(${number});`];
  return [...placed.opening, `outputView.setUint${width}(${placed.at}, ${number});`];
}

export function wordOf({ properties }: BitsSlot, numberOf = checkedBit): string {
  return properties.map((bit) => bit.forms.place(numberOf(bit))).join(" | ");
}

function derivedNumber({ field, width }: DerivedSlot, { properties }: Layout): string {
  if (field.kind === "version") return String(field.value);
  const target = properties.find(({ name }) => name === field.of)?.local;
  if (field.kind === "family") return call("familyOf", target);
  return call("lengthOf", target, quote(field.of), 2 ** Number(width) - 1);
}

export function checkedNumber({ local, name, forms }: Property): string {
  return forms.holds === "code"
    ? call(`${forms.table?.name}Table.code`, local, quote(name))
    : call("checkInteger", local, quote(name), forms.max);
}

export function slotWriter(slot: Slot, layout: Layout, placed?: Placed): string[] {
  if (slot.kind === "bits") return numberWriter(slot, wordOf(slot), placed);
  if (slot.kind === "derived") return numberWriter(slot, derivedNumber(slot, layout), placed);
  if (placed) return numberWriter(slot, checkedNumber(slot.property), placed);
  return [`${slot.property.forms.write(slot.local, quote(slot.field.name))};`];
}
