import fc from "fast-check";

// Random values of the schema's simple kinds, spelled as the data model says, without the codec.

export type Gen = fc.GeneratorValue;

export interface ParamSubject {
  name: string;
  code: number;
  examples: { text: string; wire: string }[];
  arbitrary: (gen: Gen) => unknown;
}

export interface Subject extends ParamSubject {
  /** A shorter or longer RDATA can be valid too. */
  openEnded: boolean;
  required: string[];
  arbitrary: (gen: Gen) => object;
}

/** Turns a function that draws from `gen` into an arbitrary. */
export function drawn<T>(draw: (gen: Gen) => T): fc.Arbitrary<T> {
  return fc.gen().map(draw);
}

export function anyBoolean(gen: Gen): boolean {
  return gen(fc.boolean);
}

export function anyOf<T>(gen: Gen, items: readonly T[]): T {
  return items[gen(fc.nat, items.length - 1)];
}

/** One time in four it is an end of the range. */
export function anyInteger(gen: Gen, max: number, min = 0): number {
  return gen(fc.nat, 3) === 3 ? anyOf(gen, [min, max]) : gen(fc.integer, { min, max });
}

export function anyBigint(gen: Gen): bigint {
  return gen(fc.bigInt, 0n, 2n ** 64n - 1n);
}

export function anyList<T>(gen: Gen, min: number, item: () => T, max = Infinity): T[] {
  return Array.from({ length: Math.min(max, min + gen(fc.nat, 4)) }, item);
}

export function anyBytes(gen: Gen, min: number, max: number): Uint8Array {
  const length = anyInteger(gen, Math.min(max, min + 90), min);
  return gen(fc.uint8Array, { minLength: length, maxLength: length });
}

export function anyRawData(gen: Gen): { raw: Uint8Array } {
  return { raw: anyBytes(gen, 0, 40) };
}

/** Each with its size in bytes. 0xff and 0xc0 are never part of UTF-8. */
const PIECES: [string, number][] = [
  ...[...'abcXYZ019 ."\\;,=()@$-\t\n\0\x7f'].map((char): [string, number] => [char, 1]),
  ["é", 2],
  ["\ufeff", 3],
  ["\ufffd", 3],
  ["😀", 4],
  ["\udcff", 1],
  ["\udcc0", 1],
];

export function anyString(gen: Gen, min: number, max: number): string {
  let text = "";
  for (
    let room = anyInteger(gen, Math.min(max, min + (anyBoolean(gen) ? 255 : 12)), min);
    room > 0;
  ) {
    const [piece, size] = anyOf(gen, PIECES);
    text += size <= room ? piece : "x";
    room -= size <= room ? size : 1;
  }
  return text;
}

const LABELS = ["a", "example", "Example", "com", "_tcp", "*", "xn--bcher-kva", "x".repeat(63)];
const LABEL_PIECES = [
  ...'aZ0-_"();@$/',
  "\\.",
  "\\\\",
  "\\000",
  "\\032",
  "\\127",
  "\\200",
  "\\255",
];

export function anyName(gen: Gen): string {
  const label = () =>
    anyBoolean(gen) ? anyOf(gen, LABELS) : anyList(gen, 1, () => anyOf(gen, LABEL_PIECES)).join("");
  return Array.from({ length: gen(fc.nat, 3) }, label).join(".") || ".";
}
