import { headerHex, recordHex, sized, u16 } from "./wire.js";

// Hostile messages at full size. The benchmark times these too.

export interface WorstCase {
  name: string;
  hex: string;
  /** The code of the error, if it is refused. */
  refused?: string;
}

const pointer = (offset: number) => u16(0xc000 + offset);
const list = (count: number, item: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => item(i)).join("");

/** Questions: first those that are given, then as many of `item` as fit. */
function questions(first: string[], item: (i: number) => string): string {
  const start = first.map((name) => `${name}00010001`).join("");
  const count = Math.floor((65535 - 12 - start.length / 2) / (item(0).length / 2 + 4));
  return headerHex(0, first.length + count) + start + list(count, (i) => `${item(i)}00010001`);
}

function records(type: number, rdata: string): string {
  const record = recordHex("00", type, rdata);
  const count = Math.floor((65535 - 12) / (record.length / 2));
  return headerHex(0, 0, count) + record.repeat(count);
}

const longName = (byte: string, first = 61) =>
  `${u16(first).slice(2)}${byte.repeat(first)}${`3f${byte.repeat(63)}`.repeat(3)}00`;
const tinyLabels = (i: number) => `${list(126, () => "0161")}01${(0x30 + i).toString(16)}00`;
const chain = (length: number) => [
  "016100",
  ...Array.from({ length }, (_, i) => pointer(i === 0 ? 12 : 13 + 6 * i)),
];

export const WORST_CASES: WorstCase[] = [
  { name: "a pointer to itself", hex: questions([], () => pointer(12)), refused: "bad-pointer" },
  {
    name: "a loop of two pointers",
    hex: questions([pointer(18)], () => pointer(12)),
    refused: "bad-pointer",
  },
  {
    name: "a chain of 2,000 pointers",
    hex: questions(chain(2000), () => pointer(12)),
    refused: "bad-pointer",
  },
  {
    name: "counts of 65,535 in 12 bytes",
    hex: headerHex(0, 65535, 65535, 65535, 65535),
    refused: "truncated",
  },
  { name: "chains of 127 pointers", hex: questions(chain(126), () => pointer(13 + 6 * 126)) },
  {
    name: "255-byte names, by pointer",
    hex: questions([longName("61", 58)], (i) => `02${u16(0x6161 + (i % 26))}${pointer(12)}`),
  },
  { name: "255-byte names, all escaped", hex: questions([], () => longName("ff")) },
  {
    name: "pointers to every label of long names",
    hex: questions(
      Array.from({ length: 63 }, (_, i) => tinyLabels(i)),
      (i) => pointer(12 + 259 * (i % 63) + 2 * (Math.floor(i / 63) % 127)),
    ),
  },
  {
    name: "full type bitmaps",
    hex: records(47, `00${list(256, (window) => `${u16(window).slice(2)}20${"ff".repeat(32)}`)}`),
  },
  { name: "full port bitmaps", hex: records(11, `c000020106${"ff".repeat(8192)}`) },
  {
    name: "5,000 misfits in another class",
    hex: answers("00", () => `000001000400000000${sized("c0c0")}`),
  },
  { name: "65,000 empty strings", hex: records(16, "00".repeat(65000)) },
  {
    name: "16,000 service parameters",
    hex: records(64, `000100${list(16000, (i) => `${u16(100 + i)}0000`)}`),
  },
];

/** One question, then as many of `item` as fit in the answers. */
function answers(name: string, item: (i: number) => string): string {
  let [body, count] = [`${name}00010001`, 0];
  while (12 + (body.length + item(count).length) / 2 <= 65535) body += item(count++);
  return headerHex(0, 1, count) + body;
}

const options = (hex: string) => `${headerHex(0, 0, 0, 0, 1)}00002904d001000000${sized(hex)}`;
const hip = (pointers: number, tail: string) =>
  recordHex(pointer(12), 55, `010200010505${pointer(12).repeat(pointers)}${tail}`);

/** In a record of no layout, 130 pointers that each lead to the one before. The last is at 287. */
const hiddenChain = recordHex(
  "00",
  65280,
  `00${list(130, (i) => pointer(i === 0 ? 28 : 27 + 2 * i))}`,
);

/** For `decodeLenient`, which reads on after a fault. */
export const DAMAGED_CASES: WorstCase[] = [
  {
    name: "32,000 pointers in one damaged record",
    hex: answers(tinyLabels(0), () => hip(32000, "80")),
  },
  {
    name: "32,000 pointers in one sound record",
    hex: answers(tinyLabels(0), () => hip(32000, "")),
  },
  { name: "damaged records of 250 pointers", hex: answers(tinyLabels(0), () => hip(250, "80")) },
  { name: "16,000 bad options", hex: options("000a0000".repeat(16000)) },
  {
    name: "bad options, each unlike the last",
    hex: options(list(350, (i) => `0010${sized("00".repeat(i + 3))}`)),
  },
  { name: "5,000 bad records", hex: answers("00", () => recordHex("00", 1, "00")) },
  {
    name: "bad records with pointers",
    hex: answers(tinyLabels(0), () => recordHex("00", 2, `${pointer(12)}00`)),
  },
  { name: "5,000 bad owners", hex: answers("00", () => recordHex("ffff", 10, "")) },
  {
    name: "owners behind 130 pointers",
    hex: answers("00", (i) => (i ? recordHex(pointer(287), 10, "") : hiddenChain)),
  },
  { name: "6,000 OPT records", hex: answers("00", () => recordHex("00", 41, "")) },
];
