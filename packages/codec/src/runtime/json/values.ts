import { paramConverter } from "../../generated/json.js";
import { paramTable } from "../../generated/tables.js";
import { checkArray, checkBytes, checkPlainObject } from "../checks.js";
import { base32, base64, type Encoding, hex } from "../encodings.js";
import { refuse, type Step, within } from "../fault.js";

export type Convert = (value: unknown, field: Step) => unknown;

/** One direction between the data model and JSON, for each kind of value that JSON lacks. */
export type Direction = Record<"hex" | "base32" | "base64" | "bigint", Convert>;

function formatter(encoding: Encoding): Convert {
  return (value, field) => encoding.format(checkBytes(value, field));
}

export const TO_JSON: Direction = {
  hex: /* @__PURE__ */ formatter(hex),
  base32: /* @__PURE__ */ formatter(base32),
  base64: /* @__PURE__ */ formatter(base64),
  bigint: (value) => String(value),
};

export const FROM_JSON: Direction = {
  hex: (value, field) => hex.parse(value, field),
  base32: (value, field) => base32.parse(value, field),
  base64: (value, field) => base64.parse(value, field),
  bigint: (value, field) =>
    typeof value === "string" && /^\d{1,20}$/.test(value)
      ? BigInt(value)
      : refuse(value, field, "a whole number in a string"),
};

/** A copy of an object in which the given properties, where present, are converted. */
export function convertFields(
  value: unknown,
  field: Step,
  fields: Record<string, Convert>,
): object {
  const copy = { ...checkPlainObject(value, field) };
  try {
    for (const [name, convert] of Object.entries(fields)) {
      if (copy[name] !== undefined) copy[name] = convert(copy[name], name);
    }
  } catch (error) {
    throw within(error, field);
  }
  return copy;
}

export function convertList(value: unknown, field: Step, convert: Convert): unknown[] {
  const items = checkArray(value, field);
  try {
    return Array.from(items, convert);
  } catch (error) {
    throw within(error, field);
  }
}

export function convertParams(value: unknown, field: Step, direction: Direction): object {
  const converters = Object.keys(checkPlainObject(value, field)).map((key): [string, Convert] => [
    key,
    (param) => {
      const code = paramTable.code(key, key);
      const isNamed = key === paramTable.mnemonic(code);
      const convert = isNamed ? paramConverter(code, direction) : direction.hex;
      return convert ? convert(param, key) : param;
    },
  ]);
  return convertFields(value, field, Object.fromEntries(converters));
}
