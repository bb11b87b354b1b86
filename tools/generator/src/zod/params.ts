import type { Emitter } from "../emit/modules.js";
import { constantOf, functionOf } from "../emit/structures.js";
import { call, lowerFirst } from "../kinds/syntax.js";
import type { ParamModel } from "../model/model.js";
import { described, lazyShape, perForm, type Shape } from "./shapes.js";

export function paramName({ id }: ParamModel): string {
  return lowerFirst(id);
}

export const params: Emitter = ({ registries }) => ({
  path: "src/generated/params.ts",
  sources: ["params/"],
  statements: registries.flatMap(({ id, stem, type, title, params: keys }) => {
    const shape: Shape = keys.map((param) => [param.key, `${paramName(param)}(form).optional()`]);
    const codec = [`${stem}Table`, `write${id}`, `${stem}Converter`];
    return [
      ...keys.map((param) =>
        constantOf({
          name: paramName(param),
          doc: param.summary,
          value: perForm(described(param.forms?.zod ?? "booleanSchema()", param.summary), [
            param.forms,
          ]),
        }),
      ),
      functionOf({
        name: lowerFirst(type),
        doc: `${title}.`,
        parameters: { form: "Form" },
        returns: `Schema<${type}>`,
        body: [`return ${call("paramsSchema", "form", lazyShape(shape), ...codec)};`],
      }),
    ];
  }),
});
