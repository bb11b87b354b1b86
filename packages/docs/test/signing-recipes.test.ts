import { connect, createServer, type Socket } from "node:net";
import {
  createReply,
  type DnsRecord,
  decode,
  encode,
  FrameReader,
  frame,
  type Message,
  type MessageInput,
} from "@dnswire/codec";
import { createDnskey, signRrset } from "@dnswire/codec/dnssec";
import { parseRecord } from "@dnswire/codec/text";
import { refuseTsig, signTsig, type TsigKey, verifyTsig } from "@dnswire/codec/tsig";
import { describe, expect, test } from "vitest";
import { LOOPBACK, listen, recipe } from "./support/recipes.js";

const setTxt =
  await recipe<(socket: Socket, key: TsigKey, change: object) => Promise<void>>("setTxt");
const checkAnswer =
  await recipe<(question: object, reply: Message, dnskey: DnsRecord) => Promise<DnsRecord[]>>(
    "checkAnswer",
  );

describe("setTxt", () => {
  const key: TsigKey = { name: "key.test", algorithm: "hmac-sha256", secret: "c2VjcmV0" };
  const change = { zone: "example.test", name: "_acme-challenge.example.test", text: "token" };

  /** A connection to a server that answers the first request, and hangs up. */
  async function connection(respond: (request: Uint8Array) => Promise<Uint8Array | undefined>) {
    const server = createServer((socket) => {
      const reader = new FrameReader();
      socket.on("data", async (chunk) => {
        for (const request of reader.push(chunk)) {
          const reply = await respond(request);
          socket.end(reply ? frame(reply) : "");
        }
      });
    });
    return connect(await listen(server), LOOPBACK);
  }

  const signing = (parts: MessageInput) => async (request: Uint8Array) => {
    const { mac } = await verifyTsig(request, key);
    return (await signTsig(encode(createReply(decode(request), parts)), key, { requestMac: mac }))
      .bytes;
  };

  test("sends a signed deletion and addition (RFC 2136 §2.5), and closes the socket", async () => {
    const updates: Message[] = [];
    const socket = await connection((request) => {
      updates.push(decode(request));
      return signing({})(request);
    });
    await setTxt(socket, key, change);
    expect(updates).toMatchObject([
      {
        opcode: "UPDATE",
        questions: [{ name: change.zone, type: "SOA" }],
        authorities: [
          { name: change.name, type: "TYPE16", class: "ANY", ttl: 0 },
          { name: change.name, type: "TXT", class: "IN", data: { strings: ["token"] } },
        ],
      },
    ]);
    expect(socket.destroyed).toBe(true);
  });

  test.for<[string, Parameters<typeof connection>[0]]>([
    ["failed with NOTZONE", signing({ rcode: "NOTZONE" })],
    ["not for this update", signing({ opcode: "QUERY" })],
    ["no TSIG", async (request) => encode(createReply(decode(request)))],
    ["does not match", async (request) => request],
    ["BADSIG", (request) => refuseTsig(request, { ...key, secret: "AAAA" })],
    ["closed the connection", async () => undefined],
  ])("rejects with: %s", async ([words, respond]) => {
    await expect(setTxt(await connection(respond), key, change)).rejects.toThrow(words);
  });

  test("rejects with the error of a socket that fails while it signs", async () => {
    const socket = await connection(signing({}));
    const pending = setTxt(socket, key, change);
    socket.destroy(new Error("No route."));
    await expect(pending).rejects.toThrow("No route.");
  });
});

describe("checkAnswer", async () => {
  const curve = { name: "ECDSA", namedCurve: "P-256" };
  const pair = await crypto.subtle.generateKey(curve, false, ["sign", "verify"]);
  const dnskey = await createDnskey("example.test", pair.publicKey);
  const sign = (record: DnsRecord, lifetime = 3600) =>
    signRrset([record], dnskey, pair.privateKey, { expiration: Date.now() / 1000 + lifetime });

  const name = "www.example.test";
  const host = parseRecord(`${name}. 300 A 192.0.2.1`);
  const forged = parseRecord(`${name}. 300 A 192.0.2.2`);
  const other = { ...host, name: "other.example.test" };
  const [rrsig, expired] = [await sign(host), await sign(host, -60)];
  const check = (answers: DnsRecord[]) =>
    checkAnswer({ name, type: "A" }, decode(encode({ answers })), dnskey);

  test("gives only the signed records, with the signed TTL, if one signature holds", async () => {
    expect(await check([other, { ...host, ttl: 9999 }, expired, rrsig])).toEqual([host]);
  });

  test.for<[string, DnsRecord[]]>([
    ["no signature", [host]],
    ["no signature", [other, await sign(other)]],
    ["at least one record", [rrsig]],
    ["does not match", [host, forged, rrsig]],
    ["expired", [host, ...Array(8).fill(expired), rrsig]],
    [
      "made from *.example.test",
      [host, { ...(await sign({ ...host, name: "*.example.test" })), name }],
    ],
  ])("rejects with: %s", async ([words, answers]) => {
    await expect(check(answers)).rejects.toThrow(words);
  });
});
