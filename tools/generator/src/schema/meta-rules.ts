import { z } from "zod";
import { identifier, mnemonic, prose, u16 } from "./words.js";

function rule<Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) {
  return z.strictObject({ rule: z.literal(name), spec: prose, ...shape });
}

const pattern = z.string().refine((source) => {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}, "expected a regular expression");

export const rules = z
  .array(
    z.discriminatedUnion("rule", [
      rule("range", { field: identifier, min: z.int(), max: z.int() }),
      rule("length", {
        field: identifier,
        by: identifier,
        lengths: z.record(z.string().regex(/^\d+$/), u16),
      }),
      rule("minLength", { field: identifier, min: u16 }),
      rule("pattern", { field: identifier, pattern, expected: prose }),
      rule("last", {}),
      rule("requires", { param: prose }),
      rule("keysPresent", {}),
      rule("dataCodes", { unlessOpcode: mnemonic }),
    ]),
  )
  .optional();
