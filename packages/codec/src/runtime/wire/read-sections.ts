import { readEdns } from "../../generated/read-entries.js";
import { OPT_SECTION } from "../../generated/roles.js";
import { Fault } from "../fault.js";
import { failAt, inEntry, reader, remaining, tolerate } from "./reader.js";

/** The root name, a type and a class. */
const SMALLEST_ENTRY = 5;

/** `readEntry` returns nothing for the OPT record, which goes to `reader.edns`. */
export function readSection<T>(
  section: string,
  count: number,
  readEntry: () => T | undefined,
): T[] {
  return count === 0 || reader.stopped ? [] : readEntries(section, count, readEntry);
}

function readEntries<T>(section: string, count: number, readEntry: () => T | undefined): T[] {
  let entries: T[] | undefined;
  let index = 0;
  try {
    for (let i = 0; i < count; i++) {
      reader.section = section;
      reader.index = index;
      const entry = readEntry();
      if (entry === undefined) continue;
      // Sized in advance, but never by a count that the bytes cannot hold.
      entries ??=
        count === 1 || (count - 1) * SMALLEST_ENTRY > remaining() ? [entry] : new Array<T>(count);
      entries[index++] = entry;
    }
  } catch (error) {
    if (!(reader.mayBeCut && isCut(error))) {
      if (!reader.problems) throw inEntry(error);
      tolerate(error);
    }
    reader.stopped = true;
  }
  if (!entries) return [];
  while (entries.length > index) entries.pop();
  return entries;
}

/** Reads the rest of an OPT record. In a lenient call, false leaves it to be read as a raw record. */
export function readOpt(owner: string): boolean {
  const { pos, section, index } = reader;
  try {
    // RFC 6891 §6.1.1, §6.1.2.
    if (reader.edns) failOpt("a second OPT record, but a message has at most one");
    if (section !== OPT_SECTION) failOpt(`an OPT record, but that belongs in ${OPT_SECTION}`);
    if (owner !== ".") failOpt("an OPT record whose owner is not the root");
    reader.section = "edns";
    reader.index = "";
    readEdns();
    return true;
  } catch (error) {
    if (isCut(error)) throw error;
    tolerate(error);
    Object.assign(reader, { pos, section, index });
    return false;
  }
}

function isCut(error: unknown): boolean {
  return error instanceof Fault && error.code === "truncated";
}

function failOpt(reason: string): never {
  failAt(reader.pos - 2, "bad-opt", "", reason);
}
