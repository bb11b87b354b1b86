import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { inCheckout } from "../../src/checkout.js";
import { dig } from "../../src/peers/client-programs.js";
import { LOOPBACK } from "../../src/peers/loopback.js";
import { startNamed } from "../../src/peers/named.js";
import { SIGNED } from "../../src/peers/zones.js";

/** The last block of the guide's page, as a module. */
async function guideForwarder() {
  const page = readFileSync(inCheckout("packages/docs/guide/forwarding.md"), "utf8");
  const [, code] = [...page.matchAll(/^```ts\n(.*?)^```/gms)].at(-1);
  const folder = mkdtempSync(join(tmpdir(), "dnswire-forwarder-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(inCheckout("node_modules"), join(folder, "node_modules"));
  writeFileSync(join(folder, "forward.ts"), code.replace('"dnswire"', '"@dnswire/codec"'));
  return (await import(join(folder, "forward.ts"))).forward;
}

test("the guide's forwarder gives dig what named gave, and then the same from its cache", async () => {
  const named = await startNamed();
  let isRunning = true;
  onTestFinished(() => (isRunning ? named.stop() : undefined));
  const socket = createSocket("udp4");
  await once(socket.bind(0, LOOPBACK), "listening");
  onTestFinished(() => void socket.close());
  (await guideForwarder())(socket, LOOPBACK, named.port);

  const queries = [
    [SIGNED, "SOA", "+dnssec"],
    [SIGNED, "NS", "+noedns"],
    [`missing.${SIGNED}`, "A"],
  ];
  const askAll = (port: number) =>
    Promise.all(
      queries.map(async (query) => {
        const { stdout } = await dig(port, "+nocookie", ...query);
        const rows = stdout
          .split("\n")
          .filter((line) => /^[^;]/.test(line))
          .map((line) => line.split(/\s+/));
        return {
          status: /status: (\w+)/.exec(stdout)?.[1],
          records: rows.map((row) => row.toSpliced(1, 1).join(" ")).sort(),
          ttl: Math.min(...rows.map((row) => Number(row[1]))),
        };
      }),
    );

  const direct = await askAll(named.port);
  expect(direct.map(({ status }) => status)).toEqual(["NOERROR", "NOERROR", "NXDOMAIN"]);
  expect(await askAll(socket.address().port)).toEqual(direct);

  isRunning = false;
  await Promise.all([named.stop(), setTimeout(1100)]);
  for (const [i, { status, records, ttl }] of (await askAll(socket.address().port)).entries()) {
    expect({ status, records }).toEqual({ status: direct[i].status, records: direct[i].records });
    expect(ttl).toBeLessThan(direct[i].ttl);
  }
});
