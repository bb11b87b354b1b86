import { checkArray } from "../checks.js";
import { fail, type Step, within } from "../fault.js";
import { wrongLength } from "./bytes.js";
import { failAt, reader } from "./reader.js";
import { checkRoom } from "./writer.js";

/** Reads items to the end of the data. */
export function readList<T>(field: Step, readItem: (index: Step) => T, min = 0): T[] {
  let items: T[] = [];
  try {
    // Most lists have one item, and a first push would make room for seventeen.
    if (reader.pos < reader.end) items = [readItem(0)];
    while (reader.pos < reader.end) items.push(readItem(items.length));
  } catch (error) {
    throw within(error, field);
  }
  if (items.length < min) {
    failAt(reader.pos, "bad-length", field, wrongLength(items.length, "item", min, Infinity));
  }
  return items;
}

/** One item that cannot be typed leaves the whole list untyped. */
export function allTyped<T>(items: (T | null)[]): T[] | null {
  return items.includes(null) ? null : (items as T[]);
}

export function writeList(
  value: unknown,
  field: Step,
  writeItem: (item: unknown, index: Step) => void,
  min = 0,
): void {
  const items = checkArray(value, field);
  if (items.length < min)
    fail("bad-length", field, wrongLength(items.length, "item", min, Infinity));
  try {
    for (let i = 0; i < items.length; i++) {
      writeItem(items[i], i);
      checkRoom(0, "");
    }
  } catch (error) {
    throw within(error, field);
  }
}
