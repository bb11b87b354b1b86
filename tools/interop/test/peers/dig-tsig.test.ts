import { dirname, join } from "node:path";
import { parseRecord } from "@dnswire/codec/text";
import { parseTsigKey } from "@dnswire/codec/tsig";
import { expect, test } from "vitest";
import { dig } from "../../src/peers/client-programs.js";
import { peer } from "../../src/peers/programs.js";
import { serveSigned } from "../../src/peers/signing-server.js";
import { keyArgument, type SharedKey, TSIG_KEY, TSIG_KEYS } from "../../src/peers/tsig.js";
import { outputOf } from "../../src/run.js";

const SOA = parseRecord("example.com. 60 SOA ns.example.com. admin.example.com. 1 2 3 4 5");
const HOSTS = Array.from({ length: 200 }, (_, i) =>
  parseRecord(`h${i}.example.com. 60 A 192.0.2.${i}`),
);

/** dig ends with status 0 whatever it thinks of a TSIG, and says so only in words. */
const COMPLAINT = /Couldn't verify|could not be validated|failed/;

async function ask(port: number, key: SharedKey, ...args: string[]) {
  const { stdout, stderr } = await dig(port, "-y", keyArgument(key), "example.com", ...args);
  return stdout + stderr;
}

test.for(TSIG_KEYS)("dig accepts a reply and a transfer signed with $name", async (key) => {
  const port = await serveSigned({ answers: [SOA, ...HOSTS, SOA] });
  const [cut, whole] = [await ask(port, key, "+noedns", "+ignore"), await ask(port, key, "AXFR")];
  expect(cut).toMatch(/flags: qr aa tc.*TSIG PSEUDOSECTION/s);
  expect(Number(/rcvd: (\d+)/.exec(cut)?.[1])).toBeLessThanOrEqual(512);
  expect(whole).toMatch(/XFR size: 202 records \(messages [3-9]/);
  expect(cut + whole).not.toMatch(COMPLAINT);
});

test.for<[string, object, string, number?]>([
  ["BADKEY", { name: "unknown.test" }, "tsig indicates error"],
  ["BADSIG", { secret: "AAAA" }, "tsig indicates error"],
  ["BADTRUNC", { ...TSIG_KEYS.find((key) => key.macSize), macSize: 16 }, "tsig indicates error"],
  ["BADTIME", {}, "clocks are unsynchronized", 1_000_000],
])("dig understands our %s", async ([error, change, words, now]) => {
  const output = await ask(await serveSigned({}, now), { ...TSIG_KEY, ...change });
  expect(output).toMatch(new RegExp(`status: NOTAUTH.*TSIG.* ${error} `, "s"));
  expect(output).toContain(`Couldn't verify signature: ${words}`);
});

test.for(["hmac-sha1", "hmac-sha512"])("parseTsigKey reads tsig-keygen's %s", async (algorithm) => {
  // It comes with named.
  const text = await outputOf(join(dirname(peer("named")), "tsig-keygen"), [
    "-a",
    algorithm,
    "a.test",
  ]);
  const { secret, ...rest } = parseTsigKey(text);
  expect(rest).toEqual({ name: "a.test", algorithm });
  expect(text).toContain(`secret "${Buffer.from(secret).toString("base64")}"`);
});
