import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createQuery, type DnsRecord, type Message } from "@dnswire/codec";
import { formatRecord, parseZone } from "@dnswire/codec/text";
import { afterAll, beforeAll, expect, test } from "vitest";
import { RECORD_EXAMPLES } from "../../src/peers/examples.js";
import { transfer } from "../../src/peers/exchange.js";
import { type Named, startNamed } from "../../src/peers/named.js";
import { formatForBind } from "../../src/peers/rrchecker.js";
import { TSIG_KEY, TSIG_KEYS } from "../../src/peers/tsig.js";
import {
  HASHED,
  HOST_COUNT,
  OBSOLETE_TYPES,
  SIGNED,
  verifyWithBind,
} from "../../src/peers/zones.js";

let named: Named;
const transfers: Record<string, Message[]> = {};
beforeAll(async () => {
  named = await startNamed();
  for (const zone of [SIGNED, HASHED]) {
    transfers[zone] = await transfer(named.port, createQuery(zone, "AXFR"), TSIG_KEY);
  }
});
afterAll(() => named?.stop());

/** Without the SOA that closes the transfer. */
const recordsOf = (zone: string) => transfers[zone].flatMap(({ answers }) => answers).slice(0, -1);

test.for(TSIG_KEYS)("each message of a transfer verifies with $name", async (key) => {
  const messages = await transfer(named.port, createQuery(SIGNED, "AXFR"), key);
  expect(messages.length).toBeGreaterThan(5);
  expect(messages.flatMap(({ answers }) => answers).slice(0, -1)).toEqual(recordsOf(SIGNED));
});

test("a transfer of many messages arrives whole through FrameReader", () => {
  expect(transfers[SIGNED].length).toBeGreaterThan(5);
  const hosts = recordsOf(SIGNED).filter(
    ({ name, type }) => type === "AAAA" && name.startsWith("host"),
  );
  expect(hosts).toHaveLength(HOST_COUNT);
});

test("the transfers hold every type that named loads, and none is left raw", () => {
  const transferred = [SIGNED, HASHED].flatMap(recordsOf).map(({ type }) => type);
  const loadable = RECORD_EXAMPLES.map(({ type }) => type).filter(
    (type) => !OBSOLETE_TYPES.includes(type),
  );
  expect(new Set(transferred)).toEqual(new Set(loadable));
});

test.for([SIGNED, HASHED])(
  "parseZone finds the same records in the signer's file of %s",
  async (zone) => {
    const sorted = (records: DnsRecord[]) =>
      records
        .map((record) => ({ key: formatRecord(record), record }))
        .sort((a, b) => (a.key < b.key ? -1 : 1));
    const file = await readFile(join(named.folder, zone));
    expect(sorted([...parseZone(file)])).toEqual(sorted(recordsOf(zone)));
  },
);

test.for([SIGNED, HASHED])(
  "every signature of %s holds after decode and formatRecord",
  async (zone) => {
    const lines = recordsOf(zone).map(formatForBind);
    expect(await verifyWithBind(named.folder, zone, lines)).toMatchObject({
      status: 0,
      stderr: "",
    });

    const spoiled = lines.map((line) => line.replace("127.0.0.1", "127.0.0.2"));
    expect(await verifyWithBind(named.folder, zone, spoiled)).toMatchObject({ status: 1 });
  },
);
