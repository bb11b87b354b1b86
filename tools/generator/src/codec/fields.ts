import type { Emitter } from "../emit/modules.js";
import { functionOf } from "../emit/structures.js";
import { objectOf } from "../kinds/syntax.js";
import type { Layout } from "../model/layout.js";
import { inputKeys } from "../model/message.js";

function copier(
  name: string,
  type: string,
  layout: Layout,
  others: string[],
): ReturnType<typeof functionOf> {
  const keys = [...inputKeys(layout), ...others];
  return functionOf({
    name,
    doc: "A copy that has every field, each read once. A spread would miss inherited fields and getters.",
    parameters: { value: "unknown", field: "Step" },
    returns: `Fields<${type}>`,
    body: [
      "const source = checkPlainObject(value, field);",
      `return ${objectOf(keys.map((key) => [key, `source.${key}`]))} as ${type};`,
    ],
  });
}

export const fields: Emitter = ({ message: { header, sections, edns, record } }) => ({
  path: "src/generated/fields.ts",
  sources: ["message.ts"],
  statements: [
    copier("messageFields", "MessageInput", header.layout, [
      ...sections.map(({ name }) => name),
      "edns",
    ]),
    copier("ednsFields", "EdnsInput", edns.layout, ["options"]),
    copier("recordFields", "RecordInput", record.layout, ["data"]),
  ],
});
