import { qtypeTable } from "../../src/generated/tables.js";
import type { QueryType } from "../../src/message/index.js";
import {
  anyBoolean,
  anyBytes,
  anyInteger,
  anyList,
  type Gen,
  type ParamSubject,
} from "./values.js";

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

export function anyParamKeys<Key>(gen: Gen, table: { name(code: number): Key }): Key[] {
  return anySet(gen, 1, 0xffff).map((code) => table.name(code));
}

export function anyParams<Params>(gen: Gen, keys: ParamSubject[]): Params {
  const known = keys.filter(() => anyBoolean(gen) && anyBoolean(gen));
  const unnamed = anyInteger(gen, 65534, 65280);
  const hasUnnamed = anyBoolean(gen) && keys.every(({ code }) => code !== unnamed);
  return Object.fromEntries([
    ...known.map(({ name, arbitrary }) => [name, arbitrary(gen)]),
    ...(hasUnnamed ? [[`key${unnamed}`, anyBytes(gen, 0, 20)]] : []),
  ]);
}
