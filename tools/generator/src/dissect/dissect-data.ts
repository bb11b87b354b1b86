import type { Emitter } from "../emit/modules.js";
import { type Case, functionOf, switchOn } from "../emit/structures.js";
import { endsBefore } from "../emit/variables.js";
import { dissectionOf } from "../kinds/lists.js";
import type { Layout, Slot } from "../model/layout.js";
import { type Entry, type ParamModel, sharedLayouts } from "../model/model.js";
import { slotWalks } from "./slots.js";

export const dissectData: Emitter = ({ records, options, registries, groups }) => ({
  path: "src/generated/dissect/dissect-data.ts",
  sources: ["records/", "options/", "params/"],
  statements: [
    dispatcher("dissectRecordData", records),
    dispatcher("dissectOptionData", options),
    ...registries.map(({ id, params }) =>
      functionOf({
        name: `dissect${id}`,
        doc: "Returns the value.",
        parameters: { tree: "FieldTree", code: "number" },
        returns: "unknown",
        body: [
          switchOn(
            "code",
            params.map((param): Case => [[param], `return ${paramWalk(param)};`]),
            'return dissectBytes(tree, "value");',
          ),
        ],
      }),
    ),
    ...[...sharedLayouts(records), ...sharedLayouts(options), ...groups].map((owner) =>
      functionOf({
        name: `dissect${owner.id}Data`,
        local: "entries" in owner,
        parameters: { tree: "FieldTree" },
        returns: "void",
        body: layoutWalks(owner.layout),
      }),
    ),
  ],
});

function dispatcher(name: string, entries: Entry[]): ReturnType<typeof functionOf> {
  const cases = sharedLayouts(entries).map(
    (shared): Case => [shared.entries, `dissect${shared.id}Data(tree); break;`],
  );
  return functionOf({
    name,
    parameters: { tree: "FieldTree", code: "number" },
    returns: "void",
    body: [switchOn("code", cases, 'dissectBytes(tree, "raw");')],
  });
}

function paramWalk({ forms }: ParamModel): string {
  return forms ? dissectionOf(forms, '"value"') : "true";
}

function layoutWalks(layout: Layout): string[] {
  return layout.slots.flatMap((slot) => {
    const ends = endsBefore(slot, layout, "remaining() === 0");
    const stops = stopsAfter(slot, layout);
    return [
      ...(ends ? [`if (${ends}) return;`] : []),
      ...slotWalks(slot, stops ? new Set([slot.local]) : layout.needed),
      ...(stops ? [`if (${stops}) return;`] : []),
    ];
  });
}

/** What follows an unknown version or an untyped value has no known layout. */
function stopsAfter(slot: Slot, { slots }: Layout): string | undefined {
  if (slot.field.kind === "version") return `${slot.local} !== ${slot.field.value}`;
  const mayBeNull = slot.kind === "value" && slot.property.forms.mayStayRaw;
  return mayBeNull && slot !== slots.at(-1) ? `${slot.local} === null` : undefined;
}
