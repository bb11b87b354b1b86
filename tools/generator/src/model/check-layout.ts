import { checkEach, fieldPlace, refuser } from "../schema/error.js";
import type { Layout, Slot } from "./layout.js";

/** Refuses a layout whose bytes could not be read back as they were written. */
export function checkLayout(file: string, { slots }: Layout, outer?: string): void {
  const names = new Set<string>();
  checkEach(slots, (slot, i) => {
    const bits = slot.kind === "bits" ? slot.properties : [];
    for (const { name } of [slot.field, ...bits]) {
      const refuse = refuser(file, fieldPlace(name, outer));
      if (names.has(name)) refuse("two fields have this name");
      if (name === "raw" || name === "then" || name in {})
        refuse("the data model reserves this name");
      names.add(name);
    }
    const reason =
      orderMistake(slot, slots[i - 1]) ??
      ownMistake(slot) ??
      targetMistake(slot, slots.slice(i + 1));
    if (reason) refuser(file, fieldPlace(slot.field.name, outer))(reason);
  });
}

function orderMistake(slot: Slot, previous: Slot | undefined): string | undefined {
  const optional = slot.kind === "value" ? slot.field.optional : undefined;
  const before = previous?.kind === "value" ? previous : undefined;
  if (before?.property.forms.takesRest)
    return `it follows ${before.field.name}, which takes the remaining bytes`;
  if (before?.field.presentIf)
    return `nothing may follow ${before.field.name}, which has presentIf`;
  if (before?.field.optional && !optional)
    return `it follows the optional ${before.field.name}, so it must be optional`;
  if (optional === "together" && !before?.field.optional)
    return '"together" needs an optional field before it';
  return undefined;
}

function ownMistake(slot: Slot): string | undefined {
  if (slot.kind !== "value") return undefined;
  const { optional, presentIf, default: value } = slot.field;
  if ([optional, presentIf, value].filter((option) => option !== undefined).length > 1) {
    return "give only one of optional, presentIf and default";
  }
  if (optional === true && slot.property.forms.mayBeEmpty) {
    return "an empty value would read as an absent one; give it a min, or a default in place of optional";
  }
  return undefined;
}

function targetMistake({ field }: Slot, later: Slot[]): string | undefined {
  if (field.kind !== "length" && field.kind !== "family") return undefined;
  const target = later.find((slot) => slot.field.name === field.of);
  const fits =
    target?.kind === "value" &&
    !target.property.optional &&
    (field.kind === "length"
      ? target.property.forms.holds === "bytes"
      : target.field.kind === "subnet");
  return fits
    ? undefined
    : `${field.of} is not a later, required ${field.kind === "length" ? "bytes" : "subnet"} field`;
}
