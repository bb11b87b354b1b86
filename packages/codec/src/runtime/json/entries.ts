import { convertOptionData, convertRecordData } from "../../generated/json.js";
import { optionTable, qtypeTable } from "../../generated/tables.js";
import { checkObject, type Unchecked } from "../checks.js";
import { type Step, within } from "../fault.js";
import type { CodeTable } from "../wire/code-table.js";
import { convertFields, convertList, type Direction } from "./values.js";

export function convertRawData(data: unknown, direction: Direction): object {
  return convertFields(data, "data", { raw: direction.hex });
}

/** Converts a record or an option: both have a `type` that decides what is in their `data`. */
function entryConverter(
  table: CodeTable<string>,
  convertData: (code: number, data: unknown, direction: Direction) => object,
): (value: unknown, index: Step, direction: Direction) => object {
  return (value, index, direction) => {
    const entry: Unchecked = checkObject(value, index);
    if (entry.data === undefined) return { ...entry };
    try {
      const code = table.code(entry.type, "type");
      const isRaw =
        entry.type !== table.mnemonic(code) && checkObject(entry.data, "data").raw !== undefined;
      const data = isRaw
        ? convertRawData(entry.data, direction)
        : convertData(code, entry.data, direction);
      return { ...entry, data };
    } catch (error) {
      throw within(error, index);
    }
  };
}

export const convertRecord = /* @__PURE__ */ entryConverter(qtypeTable, (code, data, direction) =>
  convertRecordData(code, data, direction),
);
export const convertOption = /* @__PURE__ */ entryConverter(optionTable, (code, data, direction) =>
  convertOptionData(code, data, direction),
);

export function convertRecords(value: unknown, section: Step, direction: Direction): unknown[] {
  return convertList(value, section, (record, index) => convertRecord(record, index, direction));
}

export function convertEdns(value: unknown, field: Step, direction: Direction): object {
  return convertFields(value, field, {
    options: (options, name) =>
      convertList(options, name, (option, index) => convertOption(option, index, direction)),
  });
}
