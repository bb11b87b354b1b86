import { readOptionData, readRecordData, staysRaw } from "../../generated/read-data.js";
import { fitsClass, isUpdateClass } from "../../generated/roles.js";
import { optionTable } from "../../generated/tables.js";
import type { EdnsOption, RawData } from "../../generated/types.js";
import { Fault, type Step, within } from "../fault.js";
import { readBytes } from "./bytes.js";
import { readU16 } from "./integers.js";
import { readList } from "./lists.js";
import { pointerAt } from "./read-name.js";
import { enter, input, leave, pointerLog, reader, remaining, tolerate } from "./reader.js";

// RDATA and option data: typed if that loses nothing, and else raw. `reader.raw` says which.

export function readRawData(): RawData {
  return { raw: readBytes(remaining(), "raw") };
}

export function readRdata(type: number, recordClass: number): object {
  const outer = enter(readU16("data"), "data");
  const start = reader.pos;
  reader.pointers = 0;
  try {
    // RFC 2136 §2.4, §2.5: an UPDATE names whole RRsets with empty RDATA.
    const isEmpty = start === reader.end && isUpdateClass(recordClass);
    const data = isEmpty || staysRaw(type, recordClass) ? null : readRecordData(type);
    if (data !== null) return finishTyped(data, outer);
  } catch (error) {
    if (!(error instanceof Fault) || fitsClass(type, recordClass)) tolerate(inData(error));
  }
  return finishRaw(start, outer);
}

export function readOption(index: Step): EdnsOption {
  const code = readU16(index);
  const outer = enter(readU16(index), index);
  const start = reader.pos;
  reader.pointers = 0;
  try {
    const data = readOptionData(code);
    if (data !== null) {
      return { type: optionTable.name(code), data: finishTyped(data, outer) } as EdnsOption;
    }
  } catch (error) {
    tolerate(within(inData(error), index), "options");
  }
  return { type: optionTable.generic(code), data: finishRaw(start, outer) } as EdnsOption;
}

export function readOptions(): EdnsOption[] {
  const length = readU16("options");
  if (length === 0) return [];
  const outer = enter(length, "options");
  try {
    return readList("options", readOption);
  } catch (error) {
    throw asBadLength(error);
  } finally {
    reader.end = outer;
  }
}

/** Running out of bytes within a stated length is no cut: the length is wrong. */
export function asBadLength(error: unknown): unknown {
  if (error instanceof Fault && error.code === "truncated") error.code = "bad-length";
  return error;
}

function inData(error: unknown): unknown {
  return within(asBadLength(error), "data");
}

function finishTyped(data: object, outer: number): object {
  leave(outer, "");
  reader.raw = false;
  return data;
}

function finishRaw(start: number, outer: number): RawData {
  // A fault in a parameter leaves the end narrowed; the length before the data restores it.
  reader.end = start + ((input[start - 2] << 8) | input[start - 1]);
  reader.pos = start;
  const data = reader.pointers === 0 ? readRawData() : { raw: expandPointers(start) };
  reader.pos = reader.end;
  reader.end = outer;
  reader.raw = true;
  return data;
}

/** A pointer means nothing in another message, so the names that were read are spelled out. */
function expandPointers(start: number): Uint8Array {
  const bytes: number[] = [];
  let next = start;
  const copy = (from: number, to: number): void => {
    for (let at = from; at < to; at++) bytes.push(input[at]);
  };
  for (const pointer of pointerLog.subarray(0, reader.pointers)) {
    copy(next, pointer);
    next = pointer + 2;
    let at = pointer;
    while (input[at] !== 0) {
      const label = at;
      at = input[label] >= 0xc0 ? pointerAt(label) : label + 1 + input[label];
      if (at > label) copy(label, at);
    }
    bytes.push(0);
  }
  copy(next, reader.end);
  return Uint8Array.from(bytes);
}
