import { paramTable, qtypeTable } from "../../src/generated/tables.js";
import type { QueryType, SvcParamKey, SvcParams } from "../../src/message/index.js";
import { PARAM_SUBJECTS } from "../generated/subjects.js";
import { anyBoolean, anyBytes, anyInteger, anyList, type Gen } from "./values.js";

/** Half are low, where most codes have a mnemonic. */
function anyNumber(gen: Gen, max: number, min = 0): number {
  return anyInteger(gen, anyBoolean(gen) ? Math.min(max, 70) : max, min);
}

function anySet(gen: Gen, least: number, max: number, min = 0): number[] {
  return [...new Set(anyList(gen, least, () => anyNumber(gen, max, min)))].sort((a, b) => a - b);
}

export function anyCode<Name>(gen: Gen, table: { name(code: number): Name }, max: number): Name {
  return table.name(anyNumber(gen, max));
}

export function anyTypeBitmap(gen: Gen): QueryType[] {
  return anySet(gen, 0, 0xffff).map((code) => qtypeTable.name(code));
}

export function anyFlatTypeBitmap(gen: Gen): QueryType[] {
  return anySet(gen, 0, 127, 1).map((code) => qtypeTable.name(code));
}

export function anyPortBitmap(gen: Gen): number[] {
  return anySet(gen, 0, 1023);
}

export function anyParamKeys(gen: Gen): SvcParamKey[] {
  return anySet(gen, 1, 0xffff).map((code) => paramTable.name(code));
}

export function anyParams(gen: Gen): SvcParams {
  const known = PARAM_SUBJECTS.filter(() => anyBoolean(gen) && anyBoolean(gen));
  return Object.fromEntries([
    ...known.map(({ name, arbitrary }) => [name, arbitrary(gen)]),
    ...(anyBoolean(gen) ? [[`key${anyInteger(gen, 65534, 65280)}`, anyBytes(gen, 0, 20)]] : []),
  ]);
}
