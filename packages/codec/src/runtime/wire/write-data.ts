import { isRawInClass, isUpdateClass, OPT } from "../../generated/roles.js";
import { optionTable, qtypeTable } from "../../generated/tables.js";
import type { RawData } from "../../generated/types.js";
import { writeOptionData, writeRecordData } from "../../generated/write-data.js";
import { checkAbsent, checkObject, checkPlainObject, type Unchecked } from "../checks.js";
import { fail, type Step, within } from "../fault.js";
import { writeBytes } from "./bytes.js";
import { putU16 } from "./integers.js";
import { writeList } from "./lists.js";
import { put, setLength, writer } from "./writer.js";

export function writeRawData({ raw }: Unchecked<RawData>): void {
  writeBytes(raw, "raw");
}

/** For data that needs no field, where bytes given in its place would be written as nothing. */
export function checkTypedData(data: Unchecked): Unchecked {
  checkAbsent(
    checkPlainObject(data, "").raw,
    "raw",
    "only the generic spelling of a type takes it",
  );
  return data;
}

/** Writes RDLENGTH and RDATA. Only the generic spelling of a type that has a layout takes `raw`. */
export function writeRdata(value: unknown, type: unknown, code: number, recordClass: number): void {
  if (code === OPT) noteOpt(type);
  const at = put(2);
  if (value !== undefined || !isUpdateClass(recordClass)) {
    const data = checkObject(value, "data");
    const isRaw = type !== qtypeTable.mnemonic(code) && data.raw !== undefined;
    if (!isRaw && isRawInClass(code, recordClass)) {
      fail(
        "bad-value",
        "class",
        `the type has another layout in this class; use TYPE${code} with raw data`,
      );
    }
    try {
      if (isRaw) writeRawData(data);
      else writeRecordData(code, data);
    } catch (error) {
      throw within(error, "data");
    }
  }
  setLength(at, "data");
}

function noteOpt(type: unknown): void {
  if (type === qtypeTable.mnemonic(OPT)) {
    fail("bad-opt", "type", "OPT is not written as a record; set the message's edns instead");
  }
  if (writer.hasOpt) fail("bad-opt", "type", "a second OPT record, but a message has at most one");
  writer.hasOpt = true;
}

export function writeOption(value: unknown, index: Step): void {
  const option = checkObject(value, index);
  let step = "";
  try {
    const type = option.type;
    const code = optionTable.code(type, "type");
    const data = checkObject(option.data, "data");
    putU16(code);
    const at = put(2);
    step = "data";
    if (type !== optionTable.mnemonic(code) && data.raw !== undefined) writeRawData(data);
    else writeOptionData(code, data);
    setLength(at, "");
  } catch (error) {
    throw within(error, index, step);
  }
}

export function writeOptions(value: unknown): void {
  const at = put(2);
  writeList(value, "options", writeOption);
  setLength(at, "options");
}
