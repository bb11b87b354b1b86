import type { Emitter } from "../emit/modules.js";
import { type Case, functionOf, switchOn } from "../emit/structures.js";
import { endsBefore, shorthand } from "../emit/variables.js";
import { objectOf, quote } from "../kinds/syntax.js";
import type { Layout, Property } from "../model/layout.js";
import { sharedLayouts } from "../model/model.js";
import { quickFunctions } from "./quick-data.js";
import { inTextOrder } from "./text-order.js";

export const parseData: Emitter = ({ records, groups }) => {
  const layouts = sharedLayouts(records);
  const cases = layouts.map(({ id, entries }): Case => [entries, `return parse${id}Data(tokens);`]);
  return {
    path: "src/generated/text/parse-data.ts",
    sources: ["records/"],
    statements: [
      functionOf({
        name: "parseRecordData",
        doc: "The data of a type that has a layout. The writer checks what the text leaves open.",
        parameters: { code: "number", tokens: "Tokens" },
        returns: "object | undefined",
        body: [switchOn("code", cases, "return undefined;")],
      }),
      ...layouts.map(({ id, layout, entries }) =>
        functionOf({
          name: `parse${id}Data`,
          local: true,
          parameters: { tokens: "Tokens" },
          returns: `${id}Data`,
          body: bodyOf(layout, inTextOrder(layout, entries[0].textOrder)),
        }),
      ),
      ...groups.map(({ id, layout }) =>
        functionOf({
          name: `parse${id}Data`,
          parameters: { tokens: "Tokens" },
          returns: `${id}Data`,
          body: bodyOf(layout, layout.properties),
        }),
      ),
      ...quickFunctions(layouts),
    ],
  };
};

function parserOf({ name, forms, default: value }: Property): string {
  const parse = forms.parse(quote(name));
  // A list that runs to the end reads the end of the line as no items by itself.
  const takesEnd = forms.takesRest && (forms.holds === "list" || forms.holds === "params");
  return value === undefined || takesEnd ? parse : `tokens.more() ? ${parse} : ${value}`;
}

function bodyOf(layout: Layout, properties: Property[]): string[] {
  if (!layout.interdependent) {
    return [
      `return ${objectOf(properties.map((property) => [property.name, parserOf(property)]))};`,
    ];
  }
  const statements = properties.flatMap((property, i) => {
    const slot = layout.slots.find(({ field }) => field.name === property.name);
    const ends = slot && endsBefore(slot, layout, "!tokens.more()");
    const declaration = `const ${property.local} = ${parserOf(property)};`;
    return ends
      ? [`if (${ends}) return ${shorthand(properties.slice(0, i))};`, declaration]
      : declaration;
  });
  return [...statements, `return ${shorthand(properties)};`];
}
