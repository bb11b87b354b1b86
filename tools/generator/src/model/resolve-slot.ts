import type { Bit, CodeField, Part, ValueField } from "@dnswire/schema";
import { bitForms } from "../kinds/bits.js";
import { codeForms } from "../kinds/codes.js";
import { KINDS } from "../kinds/index.js";
import type { Context, Forms } from "../kinds/kind.js";
import { defaultOf } from "./defaults.js";
import type { Property, Slot } from "./layout.js";
import { localName } from "./locals.js";

export function resolveSlot(
  field: Part["fields"][number],
  context: Context,
  runtimeNames: ReadonlySet<string>,
): Slot {
  const local = localName(field.name, runtimeNames);
  const propertyOf = <F extends Forms>(
    named: Bit | ValueField | CodeField,
    forms: F,
  ): Property<F> => ({
    name: named.name,
    doc: named.doc,
    local: localName(named.name, runtimeNames),
    forms,
    ...defaultOf(named.default, forms, context.refuse),
    echo: "echo" in named,
  });

  switch (field.kind) {
    case "length":
      return { kind: "derived", field, local, width: field.size };
    case "version":
      return { kind: "derived", field, local, width: 8 };
    case "family":
    case "count":
      return { kind: "derived", field, local, width: 16 };
    case "code":
      return {
        kind: "code",
        field,
        local,
        width: 16,
        property: propertyOf(field, codeForms(context.table(field.table), context)),
      };
    case "bits": {
      let shift: number = field.size;
      const properties = field.fields.map((bit) => {
        shift -= bit.bits;
        return { ...propertyOf(bit, bitForms(bit, shift, context)), bit, shift };
      });
      if (shift !== 0)
        context.refuse(
          `its bit fields take ${field.size - shift} bits, but the word has ${field.size}`,
        );
      return { kind: "bits", field, local, width: field.size, properties };
    }
    default: {
      if (field.presentIf) context.number(field.presentIf);
      const forms = KINDS[field.kind].forms(field, context);
      const property = {
        ...propertyOf(field, forms),
        optional: Boolean(field.optional ?? field.presentIf),
      };
      return { kind: "value", field, local, width: forms.width, property };
    }
  }
}
