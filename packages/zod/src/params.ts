import type { SvcParams } from "@dnswire/codec";
import {
  convertParams,
  keysOfParams,
  paramConverter,
  paramTable,
  writeParam,
  writeParams,
} from "@dnswire/codec/internal";
import { agreeing, annotated } from "./codec-checks.js";
import { plainObjectSchema } from "./containers.js";
import type { Form } from "./form.js";
import { paramsShape } from "./generated/params.js";
import { bytesSchema, genericPattern, type Schema } from "./values.js";

export function svcParams(form: Form): Schema<SvcParams> {
  const params = plainObjectSchema(() => paramsShape(form), {
    keysOf: (object) => keysOfParams(object, paramTable),
    checkKey: (key) => paramTable.code(key, key),
    value: bytesSchema(form, "hex", 0, 0xffff).optional(),
  });
  const propertyNames = {
    anyOf: [
      { enum: paramTable.mnemonics() },
      { type: "string", pattern: genericPattern(paramTable) },
    ],
  };
  const write = (value: unknown): void => writeParams(value, "", paramTable, writeParam);
  return annotated(
    agreeing(form, params, write, (value, direction) =>
      convertParams(value, "", direction, paramTable, paramConverter),
    ),
    { propertyNames },
  );
}
