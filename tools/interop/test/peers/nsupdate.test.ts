import { decode } from "@dnswire/codec";
import { formatMessage } from "@dnswire/codec/text";
import { expect, test } from "vitest";
import { nsupdate } from "../../src/peers/client-programs.js";
import { rdataOf } from "../../src/peers/examples.js";
import { BIND_TYPES } from "../../src/peers/rrchecker.js";
import { serve } from "../../src/peers/server.js";
import { serveSigned } from "../../src/peers/signing-server.js";
import { TSIG_KEY } from "../../src/peers/tsig.js";
import { ZONE_EXAMPLES } from "../../src/peers/zones.js";

const ZONE = "example.com";
const HOST = `host.${ZONE}`;
const SILENT_SUCCESS = { status: 0, stdout: "", stderr: "" };

test("prerequisites and deletions decode as RFC 2136 §2.4 and §2.5 lay them out", async () => {
  const { port, exchanges } = await serve(() => ({}));
  const commands = [
    `prereq yxdomain ${HOST}`,
    `prereq nxrrset ${HOST} MX`,
    `delete ${HOST} AAAA`,
    `delete ${HOST} A 192.0.2.1`,
    `add ${HOST} 60 A 192.0.2.2`,
  ];
  expect(await nsupdate(port, ZONE, commands)).toEqual(SILENT_SUCCESS);
  const empty = { name: HOST, ttl: 0, data: { raw: new Uint8Array() } };
  expect(exchanges[0].query).toMatchObject({
    opcode: "UPDATE",
    questions: [{ name: ZONE, type: "SOA", class: "IN" }],
    answers: [
      { ...empty, type: "TYPE255", class: "ANY" },
      { ...empty, type: "TYPE15", class: "NONE" },
    ],
    authorities: [
      { ...empty, type: "TYPE28", class: "ANY" },
      { name: HOST, type: "A", class: "NONE", ttl: 0, data: { address: "192.0.2.1" } },
      { name: HOST, type: "A", class: "IN", ttl: 60, data: { address: "192.0.2.2" } },
    ],
  });
});

test("an update of every type that nsupdate knows decodes to typed records", async () => {
  const { port, exchanges } = await serve(() => ({}));
  const known = ZONE_EXAMPLES.filter(({ type }) => BIND_TYPES.has(type));
  const additions = known.map(({ label, type, text }) => `add ${label}.${ZONE} 60 ${type} ${text}`);
  expect(await nsupdate(port, ZONE, ["check-names off", ...additions])).toEqual(SILENT_SUCCESS);
  expect(exchanges[0].query.authorities.map((record) => [record.type, rdataOf(record)])).toEqual(
    known.map(({ type, wire }) => [type, wire]),
  );
});

test("formatMessage has nsupdate's headings and counts for an UPDATE", async () => {
  const { port, exchanges } = await serve(({ answers, authorities }) => ({ answers, authorities }));
  const commands = [`prereq nxrrset ${HOST} MX`, `delete ${HOST} A`, `add ${HOST} 60 A 192.0.2.1`];
  const { stdout } = await nsupdate(port, ZONE, commands, ["answer"]);
  const words = (text: string) => text.trim().split(/\s+/);
  expect(words(`Answer: ${formatMessage(decode(exchanges[0].reply))}`)).toEqual(words(stdout));
});

test("nsupdate reports the error code of our reply", async () => {
  const { port } = await serve(() => ({ rcode: "YXRRSET" }));
  const outcome = await nsupdate(port, ZONE, [`delete ${HOST}`]);
  expect(outcome).toMatchObject({ status: 2, stderr: "update failed: YXRRSET\n" });
});

test("we accept nsupdate's TSIG, and it accepts that of our reply", async () => {
  const port = await serveSigned();
  const key = `key ${TSIG_KEY.algorithm}:${TSIG_KEY.name} ${TSIG_KEY.secret}`;
  expect(await nsupdate(port, ZONE, [key, `delete ${HOST}`])).toEqual(SILENT_SUCCESS);
  expect(await nsupdate(port, ZONE, [`delete ${HOST}`])).toMatchObject({
    stderr: "update failed: REFUSED\n",
  });
});
