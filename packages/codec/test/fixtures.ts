import { readFileSync } from "node:fs";

export const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

const rows = (name: string) =>
  fixture(name)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Messages that broke other codecs. The readings are model-written, and were compared with BIND or dnspython. */
export const CASES = rows("cases.jsonl").map((row) => {
  // Their unknown type is 65280 and their unknown option 65001, which a user's own schema may
  // define. 65535 is reserved for both.
  const from = row.id.startsWith("unknown-") ? "ff00" : row.id.startsWith("option-") && "fde9";
  const reserved = (hex?: string) => hex?.replaceAll(`${from}0001`, "ffff0001");
  return from ? { ...row, hex: reserved(row.hex), plain: reserved(row.plain) } : row;
});

/** RDATA as BIND 9.18 reads and writes it. */
export const RECORDS = rows("records.jsonl");

/** Zone texts, model-written, with the records that BIND 9.18 reads from them. */
export const ZONE_CASES = rows("zone-cases.jsonl");
