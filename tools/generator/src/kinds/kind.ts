import type { Value } from "@dnswire/schema";
import type { z } from "zod";
import type { Table } from "../model/tables.js";
import type { Refuse } from "../schema/error.js";

// Everything here is a piece of TypeScript source. `field` is the expression for the step that an
// error's path gets, and `value` the expression for the value.

/** The forms that every property has, in a bit field too. */
export interface Forms {
  /** The TypeScript type. */
  type: string;
  /** The type that input may have, where that is wider. */
  inputType?: string;
  /** What the reference says that it is. */
  description: string;
  /** Its size in bits, if that is fixed. */
  width?: number;
  /** The largest value of a number. */
  max?: number;
  /** The table that gives a number its meaning. */
  table?: Table;
  /** Takes it from `tokens`. */
  parse(field: string): string;
  /** Its presentation text. */
  format(value: string): string;
  /** Converts it in `direction`, if JSON has no such value. */
  json?: string;
  /** Its zod schema, given `form`. */
  zod: string;
  /** A random value as `decode` would give it, given `gen`. */
  arbitrary: string;
}

/** The forms of a value that takes whole bytes. */
export interface WireForms extends Forms {
  read(field: string): string;
  write(value: string, field: string): string;
  /** Adds it to `tree`, if it is more than one node. */
  dissect?(label: string): string;
  /** The bits of a length that it reads and writes before itself. */
  prefixBits?: number;
  /** Nothing can follow it. */
  takesRest?: boolean;
  /** It can be no bytes at all. */
  mayBeEmpty?: boolean;
  /** Reading gives null for bytes that would not be written back the same. */
  mayStayRaw?: boolean;
  /** An earlier number that it depends on, and a random one of the values that it allows. */
  narrows?: { name: string; arbitrary: string };
}

/** What a kind may ask about its surroundings. */
export interface Context {
  refuse: Refuse;
  table(name: string): Table;
  /** The variable that holds an earlier number. */
  number(name: string): string;
  /** The earlier `length` or `family` field that belongs to this one. */
  derived(kind: "length" | "family"): { local: string; bits: number } | undefined;
  /** The forms of a value inside this one. */
  inner(value: Value): WireForms;
}

export interface Kind<V extends Value = Value> {
  /** What a schema file may say besides `kind`. `value` checks a nested value. */
  options?: (value: z.ZodType<Value>) => z.ZodRawShape;
  forms(value: V, context: Context): WireForms;
  /**
   * An optional shortcut for zone files. It takes the value from `cursor`, checked and as decode
   * gives it, or has the cursor give up. A type with a field that has none takes the full parser.
   */
  quick?(value: V, forms: WireForms): string | undefined;
}

/** A zod schema for a string that the codec's own writer checks. */
export function checkedString(write: WireForms["write"], pattern?: RegExp): string {
  return `stringSchema(form, (value) => ${write("value", '""')}${pattern ? `, ${pattern}` : ""})`;
}

/** The `min` and `max` arguments of a call, without those that are the defaults. */
export function limitArguments({
  min,
  max,
}: {
  min?: number;
  max?: number;
}): (number | undefined)[] {
  return [max === undefined ? min : (min ?? 0), max];
}

export function limitWords({ min, max }: { min?: number; max?: number }): string {
  if (max !== undefined) return `, ${min ?? 0} to ${max} bytes`;
  return min ? `, at least ${min} byte${min > 1 ? "s" : ""}` : "";
}
