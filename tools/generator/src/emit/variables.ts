import { objectOf } from "../kinds/syntax.js";
import type { Layout, Property, Slot } from "../model/layout.js";

// The variables that hold the fields of a layout, in the functions of any emitter.

/** The variable for the number of a code. */
export function numberName({ name }: { name: string }): string {
  return `${name}Number`;
}

export function slotVariable(slot: Slot): string {
  return slot.kind === "code" ? numberName(slot.field) : slot.local;
}

/** The condition under which the data ends before this slot. */
export function endsBefore(
  slot: Slot,
  { properties }: Layout,
  exhausted: string,
): string | undefined {
  if (slot.kind !== "value") return undefined;
  const { optional, presentIf } = slot.field;
  if (optional === true) return exhausted;
  const selector = properties.find(({ name }) => name === presentIf);
  return selector && `${selector.local} === 0`;
}

export function shorthand(properties: Property[]): string {
  return objectOf(properties.map(({ name, local }) => [name, local]));
}
