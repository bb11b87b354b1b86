import { describe, isBytes, OPT, qtypeTable } from "@dnswire/codec/internal";
import { folded, isAmong, itemsOf, type Literal } from "./conditions.js";
import { breachAt, fieldRule, getterOf, type Rule, type Subject } from "./rule.js";

// The rules for one field.

export function rangeRule(spec: string, field: string, min: number, max: number): Rule {
  return fieldRule(spec, field, (value: number | boolean) => {
    if (Number(value) >= min && Number(value) <= max) return false;
    const allowed = typeof value === "boolean" ? !value : min === max ? min : `${min} to ${max}`;
    return `found ${value}, but a sender must use ${allowed}`;
  });
}

export function minLengthRule(spec: string, field: string, min: number): Rule {
  return fieldRule(
    spec,
    field,
    ({ length }: ArrayLike<unknown>) =>
      length < min && `its length is ${length}, but must be at least ${min}`,
  );
}

export function maxLengthRule(spec: string, field: string, max: number): Rule {
  return fieldRule(
    spec,
    field,
    ({ length }: ArrayLike<unknown>) =>
      length > max && `its length is ${length}, but must be at most ${max}`,
  );
}

export function patternRule(spec: string, field: string, source: string, expected: string): Rule {
  const pattern = new RegExp(source);
  return fieldRule(spec, field, (value) => {
    const wrong = itemsOf(value).find((item) => !pattern.test(String(item)));
    return wrong !== undefined && `found ${describe(wrong)}, but expected ${expected}`;
  });
}

function shown(value: unknown): string {
  return describe(isBytes(value) ? folded(value) : value);
}

export function oneOfRule(spec: string, field: string, values: Literal[]): Rule {
  const isAllowed = isAmong(values);
  return fieldRule(spec, field, (value) => {
    const wrong = itemsOf(value).find((item) => !isAllowed(item));
    return (
      wrong !== undefined &&
      `found ${shown(wrong)}, but a sender must use ${values.map(shown).join(" or ")}`
    );
  });
}

export function noneOfRule(spec: string, field: string, values: Literal[]): Rule {
  const isRefused = isAmong(values);
  return fieldRule(spec, field, (value) => {
    const wrong = itemsOf(value).find(isRefused);
    return wrong !== undefined && `a sender must not use ${shown(wrong)}`;
  });
}

export function reservedBitsRule(spec: string, field: string, mask: number): Rule {
  return fieldRule(spec, field, (value: number) => {
    const set = (value & mask) >>> 0;
    return set > 0 && `found ${value}, but the reserved bits 0x${set.toString(16)} must be clear`;
  });
}

/** A record's `data` is empty when its raw bytes are. */
function isEmpty(value: unknown): boolean {
  const { length, raw }: Subject = Object(value);
  return value === undefined || length === 0 || (raw !== undefined && isEmpty(raw));
}

export function absentRule(spec: string, field: string): Rule {
  return fieldRule(spec, field, (value) => !isEmpty(value) && "it must be left out or empty");
}

export function presentRule(spec: string, field: string): Rule {
  const get = getterOf(field);
  return (subject, around) =>
    // Nothing is known of the fields of data that stays raw.
    subject.raw === undefined && isEmpty(get(subject, around))
      ? [breachAt(field, "missing or empty, but a sender must give it", spec)]
      : [];
}

export function decimalRule(spec: string, field: string, limit = Infinity): Rule {
  const range = limit < Infinity ? ` from -${limit} to ${limit}` : "";
  return fieldRule(
    spec,
    field,
    (value: string) =>
      !(/^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(value) && Math.abs(Number(value)) <= limit) &&
      `found ${describe(value)}, but expected a decimal number${range}`,
  );
}

export function utf8Rule(spec: string, field: string): Rule {
  // The codec gives a byte that is not UTF-8 as a lone surrogate.
  return fieldRule(
    spec,
    field,
    (value: string) => /\p{Cs}/u.test(value) && `found ${describe(value)}, but expected UTF-8`,
  );
}

export function distinctRule(spec: string, field: string): Rule {
  return fieldRule(spec, field, (items: unknown[]) => {
    const seen = new Set<unknown>();
    const twice = items.find((item) => seen.size === seen.add(item).size);
    return twice !== undefined && `found ${describe(twice)} twice, but each may stand only once`;
  });
}

/** RFC 6895 §3.1. */
function isDataType(code: number): boolean {
  return code !== 0 && code !== OPT && (code < 128 || code > 255);
}

export function dataTypesRule(spec: string, field: string, except: string[] = []): Rule {
  const excepted = except.map((type) => qtypeTable.code(type, field));
  return fieldRule(spec, field, (value) => {
    const wrong = itemsOf(value)
      .map((type) => qtypeTable.code(type, field))
      .find((code) => !isDataType(code) && !excepted.includes(code));
    return (
      wrong !== undefined &&
      `found ${qtypeTable.name(wrong)}, but expected a type that data can have`
    );
  });
}
