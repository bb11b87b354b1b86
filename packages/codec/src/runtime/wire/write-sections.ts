import { closesMessage } from "../../generated/roles.js";
import { writeEdns, writeRecord } from "../../generated/write-entries.js";
import { checkArray, checkObject, checkPlainObject, type Unchecked } from "../checks.js";
import { within } from "../fault.js";
import { endEntry } from "./writer.js";

export const NO_ENTRIES: readonly unknown[] = [];

type EntryWriter = (entry: Unchecked) => void;

function writeEntries(
  entries: readonly unknown[],
  section: string,
  writeEntry: EntryWriter,
  start: number,
  end: number,
): void {
  let index = start;
  try {
    for (; index < end; index++) {
      writeEntry(checkObject(entries[index], ""));
      endEntry();
    }
  } catch (error) {
    throw within(error, section, index);
  }
}

/** Returns the number of entries. */
export function writeSection(value: unknown, section: string, writeEntry: EntryWriter): number {
  const entries = checkArray(value, section);
  const count = entries.length;
  if (count > 0) writeEntries(entries, section, writeEntry, 0, count);
  return count;
}

/** The number of records that come before OPT: all but a closing signature (RFC 8945 §5.1). */
export function countBeforeOpt(records: readonly unknown[]): number {
  const last = records.length > 0 ? records[records.length - 1] : undefined;
  const closes = typeof last === "object" && last !== null && closesMessage(last);
  return records.length - Number(closes);
}

export function writeOptSection(
  value: unknown,
  section: string,
  edns: unknown,
  extension: number,
): number {
  if (edns === undefined) return writeSection(value, section, writeRecord);
  const records = checkArray(value, section);
  const count = records.length;
  const before = countBeforeOpt(records);
  writeEntries(records, section, writeRecord, 0, before);
  try {
    writeEdns(checkPlainObject(edns, ""), extension);
    endEntry();
  } catch (error) {
    throw within(error, "edns");
  }
  writeEntries(records, section, writeRecord, before, count);
  return count + 1;
}
