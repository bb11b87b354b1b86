import { slotVariable } from "../emit/variables.js";
import { dissectionOf } from "../kinds/lists.js";
import { call, objectOf, quote } from "../kinds/syntax.js";
import type { BitProperty, Slot } from "../model/layout.js";

/** Of the variables, only the `needed` are declared. `extended` has its upper bits elsewhere. */
export function slotWalks(
  slot: Slot,
  needed: ReadonlySet<string>,
  extended?: BitProperty,
): string[] {
  const walk = (local: string, code: string): string =>
    needed.has(local) ? `const ${local} = ${code};` : `${code};`;
  const label = quote(slot.field.name);
  const local = slotVariable(slot);
  switch (slot.kind) {
    case "value":
      return [walk(local, dissectionOf(slot.property.forms, label))];
    case "derived":
      return [walk(local, call("tree.derived", label, slot.width))];
    case "code": {
      const { table, mdnsBit } = slot.field;
      const flag =
        mdnsBit &&
        objectOf([
          ["label", quote(mdnsBit.name)],
          ["doc", quote(mdnsBit.doc)],
        ]);
      return [walk(local, call("tree.code", label, ...tableArguments(table), flag))];
    }
    case "bits":
      return [
        `const ${local} = ${call("tree.word", label, slot.width)};`,
        ...slot.properties.map((bit) =>
          walk(bit.local, `${local}.${bitWalk(bit, bit === extended)}`),
        ),
      ];
  }
}

function tableArguments(table: string): string[] {
  return [`${table}Table`, `${table}Meanings`];
}

function bitWalk({ name, doc, bit: { bits, table } }: BitProperty, isExtended: boolean): string {
  if (table !== undefined) {
    const whole = isExtended ? `message?.${name}` : undefined;
    return call("code", quote(name), bits, ...tableArguments(table), whole);
  }
  return bits > 1 ? call("number", quote(name), bits) : call("flag", quote(name), quote(doc));
}
