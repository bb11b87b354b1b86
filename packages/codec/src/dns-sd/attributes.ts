import {
  checkArray,
  checkObject,
  checkPlainObject,
  checkString,
  isBytes,
} from "../runtime/checks.js";
import { fail, publicly, refuse, type Step, within } from "../runtime/fault.js";
import { decodeUtf8, utf8Bytes } from "../runtime/utf8.js";

/** `true` is a key with no value. `false` and undefined leave the key out (RFC 6763 §6.4). */
export type AttributeValue = string | Uint8Array | boolean | undefined;

/** RFC 6763 §6.4: printable ASCII other than "=". */
const KEY = /^[ -<>-~]+$/;

const MAX_STRING = 255;

function lowerCase(key: string): string {
  return key.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function textOf(value: unknown, field: Step, expected: string): string {
  if (isBytes(value)) return decodeUtf8(value);
  if (typeof value !== "string") refuse(value, field, expected);
  return value;
}

/**
 * The attributes in the `strings` of a TXT record, by lower-case key. A key with no "=" gives `true`.
 * The first of equal keys wins, and a string with no key is ignored (RFC 6763 §6.4).
 */
export function parseAttributes(
  strings: readonly (string | Uint8Array)[],
): Map<string, string | true> {
  return publicly(() => {
    const attributes = new Map<string, string | true>();
    for (const [index, item] of checkArray(strings, "strings").entries()) {
      const text = textOf(item, `strings[${index}]`, "a string or a Uint8Array");
      const equals = text.indexOf("=");
      const key = lowerCase(equals < 0 ? text : text.slice(0, equals));
      if (key !== "" && !attributes.has(key))
        attributes.set(key, equals < 0 || text.slice(equals + 1));
    }
    return attributes;
  });
}

/** The bytes of a value from `parseAttributes`, for an attribute that is binary. */
export function attributeBytes(value: string): Uint8Array<ArrayBuffer> {
  return publicly(() => utf8Bytes(checkString(value, "value"), "value").slice());
}

/**
 * The `strings` of a TXT record with these attributes, in order.
 * @throws {DnsError} for a bad key, keys that differ only in case, or more than 255 bytes in one.
 */
export function formatAttributes<T extends { [Key in keyof T]: AttributeValue }>(
  attributes: ReadonlyMap<string, AttributeValue> | (T & object),
): string[] {
  return publicly(() => {
    const strings = new Map<string, string>();
    for (const [key, value] of entriesOf(attributes)) {
      if (typeof key !== "string" || !KEY.test(key)) {
        refuse(key, "attributes", 'a key of printable ASCII characters other than "="');
      }
      if (value === undefined || value === false) continue;
      try {
        if (strings.has(lowerCase(key))) {
          fail(
            "bad-value",
            key,
            "an earlier key differs only in case, so readers would ignore this one",
          );
        }
        strings.set(lowerCase(key), formatAttribute(key, value));
      } catch (error) {
        throw within(error, "attributes");
      }
    }
    // RFC 6763 §6.1: a record with no attributes holds one empty string.
    return strings.size > 0 ? [...strings.values()] : [""];
  });
}

function formatAttribute(key: string, value: unknown): string {
  const text =
    value === true ? key : `${key}=${textOf(value, key, "a string, a Uint8Array or a boolean")}`;
  const { length } = utf8Bytes(text, key);
  if (length > MAX_STRING) {
    fail(
      "bad-length",
      key,
      `${length} bytes with its key, but an attribute holds at most ${MAX_STRING}`,
    );
  }
  return text;
}

/** The pairs of a Map, or the fields of an object, with those that it inherits and its getters. */
function entriesOf(attributes: unknown): Iterable<readonly [unknown, unknown]> {
  const object = checkObject(attributes, "attributes");
  if (Symbol.iterator in object && typeof object.get === "function") {
    return attributes as Map<unknown, unknown>;
  }
  const keys = new Set<string>();
  for (
    let owner = checkPlainObject(object, "attributes");
    owner;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [key, { enumerable, get }] of Object.entries(
      Object.getOwnPropertyDescriptors(owner),
    )) {
      if (enumerable || (get && key !== "__proto__")) keys.add(key);
    }
  }
  return Array.from(keys, (key) => [key, object[key]]);
}
