import { slotVariable } from "../codec/slots.js";
import { dissectionOf } from "../kinds/lists.js";
import { call, objectOf, quote } from "../kinds/syntax.js";
import type { BitProperty, Slot } from "../model/layout.js";

/** A statement, and the variable that can hold its result. */
export interface Walk {
  local?: string;
  code: string;
}

/** Declares only the variables that a later statement uses. */
export function statementsOf(walks: Walk[]): string[] {
  const uses = walks.map(
    ({ code }) => new Set(code.replace(/"(?:\\.|[^"\\])*"|\.\w+|\w+:/g, "").match(/\w+/g)),
  );
  return walks.map(({ local, code }, i) => {
    const isUsed = local !== undefined && uses.slice(i + 1).some((names) => names.has(local));
    return isUsed ? `const ${local} = ${code};` : `${code};`;
  });
}

/** `extended` is the bit field whose upper bits are elsewhere. */
export function slotWalks(slot: Slot, extended?: BitProperty): Walk[] {
  const label = quote(slot.field.name);
  const local = slotVariable(slot);
  switch (slot.kind) {
    case "value":
      return [{ local, code: dissectionOf(slot.property.forms, label) }];
    case "derived":
      return [{ local, code: call("tree.derived", label, slot.width) }];
    case "code": {
      const { table, mdnsBit } = slot.field;
      const flag =
        mdnsBit &&
        objectOf([
          ["label", quote(mdnsBit.name)],
          ["doc", quote(mdnsBit.doc)],
        ]);
      return [{ local, code: call("tree.code", label, ...tableArguments(table), flag) }];
    }
    case "bits":
      return [
        { local, code: call("tree.word", label, slot.width) },
        ...slot.properties.map((bit) => ({
          local: bit.local,
          code: `${local}.${bitWalk(bit, bit === extended)}`,
        })),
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
