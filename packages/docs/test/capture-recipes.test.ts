import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encode } from "@dnswire/codec";
import { expect, onTestFinished, test } from "vitest";
import { datagram, pcap } from "../../codec/test/capture/make.js";
import { recipe } from "./support/recipes.js";

const countNames = await recipe<(path: string) => Promise<Map<string, number>>>("countNames");

test("countNames counts the queries, in any case, past a damaged message", async () => {
  const folder = mkdtempSync(join(tmpdir(), "dnswire-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const ask = (name: string, qr = false): Uint8Array =>
    encode({ qr, questions: [{ name, type: "A" }] });
  const messages = [
    ask("a.test"),
    Uint8Array.of(1, 2, 3),
    ask("A.test"),
    ask("a.test", true),
    ask("b.test"),
  ];
  const path = join(folder, "dns.pcap");
  writeFileSync(path, pcap(messages.map((message) => datagram(message))));
  expect(Object.fromEntries(await countNames(path))).toEqual({ "a.test": 2, "b.test": 1 });
});
