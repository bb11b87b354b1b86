import { createServer as createHttpServer } from "node:http";
import { connect, createServer, type Socket } from "node:net";
import { buffer } from "node:stream/consumers";
import {
  createQuery,
  createReply,
  type DnsRecord,
  decode,
  encode,
  FrameReader,
  frame,
  type Message,
  type MessageInput,
} from "@dnswire/codec";
import { parseRecord } from "@dnswire/codec/text";
import { describe, expect, test } from "vitest";
import { LOOPBACK, listen, recipe } from "./support/recipes.js";

type OverStream<T> = (query: Message, socket: Socket, signal?: AbortSignal) => Promise<T>;
type OverHttp = (url: string, name: string, type: string, signal?: AbortSignal) => Promise<Message>;

const askTcp = await recipe<OverStream<Message>>("askTcp");
const transferZone = await recipe<OverStream<DnsRecord[]>>("transferZone");

const SOA = parseRecord("example.test. SOA ns.example.test. admin.example.test. 1 2 3 4 5");
const HOST = parseRecord("example.test. A 192.0.2.1");

/** A connection to a server that sends these replies to the first query, and hangs up. */
async function connectionGiving(...replies: MessageInput[]): Promise<Socket> {
  const server = createServer((socket) => {
    const reader = new FrameReader();
    socket.on("data", (chunk) => {
      for (const query of reader.push(chunk)) {
        socket.end(
          Buffer.concat(replies.map((parts) => frame(encode(createReply(decode(query), parts))))),
        );
      }
    });
  });
  return connect(await listen(server), LOOPBACK);
}

describe("askTcp", () => {
  const query = createQuery("example.test", "A", { id: 1 });

  test("skips all that is not its reply, and closes the socket", async () => {
    const socket = await connectionGiving(
      { id: 2 },
      { qr: false },
      { questions: [] },
      { questions: [{ name: "other.test", type: "A" }] },
      { answers: [HOST] },
    );
    expect((await askTcp(query, socket)).answers).toEqual([HOST]);
    expect(socket.destroyed).toBe(true);
  });

  test("fails when the server hangs up", async () => {
    await expect(askTcp(query, await connectionGiving())).rejects.toThrow("closed the connection");
  });

  test("gives up on a silent server when its time is over", async () => {
    const socket = connect(await listen(createServer((peer) => peer.resume())), LOOPBACK);
    await expect(askTcp(query, socket, AbortSignal.timeout(50))).rejects.toMatchObject({
      cause: { name: "TimeoutError" },
    });
    expect(socket.destroyed).toBe(true);
  });
});

describe("transferZone", () => {
  const query = createQuery("example.test", "AXFR");

  test("gathers the records up to the second SOA", async () => {
    const socket = await connectionGiving(
      { answers: [HOST], questions: [] },
      { answers: [SOA] },
      { answers: [SOA], questions: [{ name: "other.test", type: "AXFR" }] },
      { answers: [HOST], questions: [] },
      { answers: [SOA] },
    );
    expect(await transferZone(query, socket)).toEqual([SOA, HOST]);
  });

  test.each<[string, MessageInput]>([
    ["REFUSED", { rcode: "REFUSED" }],
    ["before the end of the zone", { answers: [SOA, HOST] }],
    ["does not start with its SOA", { answers: [HOST, SOA] }],
    ["changed during", { answers: [SOA, parseRecord("example.test. SOA . . 2 2 3 4 5")] }],
  ])("fails with %j", async (reason, reply) => {
    await expect(transferZone(query, await connectionGiving(reply))).rejects.toThrow(reason);
  });
});

describe.each(["askByPost", "askByGet"])("%s", (name) => {
  async function dohServer(parts: MessageInput = { answers: [HOST] }): Promise<string> {
    const server = createHttpServer(async (request, response) => {
      const { pathname, searchParams } = new URL(request.url ?? "", `http://${LOOPBACK}`);
      const parameter = searchParams.get("dns") ?? "";
      const isPost =
        request.method === "POST" && request.headers["content-type"] === "application/dns-message";
      // RFC 8484 §6: base64url with no padding.
      if (pathname !== "/dns-query" || !(isPost || /^[\w-]+$/.test(parameter))) {
        response.writeHead(400).end();
        return;
      }
      const bytes = isPost ? await buffer(request) : Buffer.from(parameter, "base64url");
      // RFC 8467 §4.1.
      if (bytes.length % 128 > 0) response.writeHead(400);
      response.end(encode(createReply(decode(bytes), parts)));
    });
    return `http://${LOOPBACK}:${await listen(server)}`;
  }

  test("asks with ID 0 and padding, and decodes the reply", async () => {
    const ask = await recipe<OverHttp>(name);
    // This name's base64 has both of the characters that base64url replaces.
    const reply = await ask(`${await dohServer()}/dns-query`, "~~~???.example.test", "A");
    expect(reply).toMatchObject({
      id: 0,
      questions: [{ name: "~~~???.example.test" }],
      answers: [HOST],
    });
  });

  test("refuses the reply to another query", async () => {
    const ask = await recipe<OverHttp>(name);
    const url = await dohServer({ questions: [{ name: "other.test", type: "A" }] });
    await expect(ask(`${url}/dns-query`, "example.test", "A")).rejects.toThrow("another query");
  });

  test("gives up on a silent server when its time is over", async () => {
    const ask = await recipe<OverHttp>(name);
    const url = `http://${LOOPBACK}:${await listen(createHttpServer(() => {}))}`;
    await expect(ask(url, "example.test", "A", AbortSignal.timeout(50))).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });

  test("fails with the HTTP status", async () => {
    const ask = await recipe<OverHttp>(name);
    await expect(ask(`${await dohServer()}/other`, "example.test", "A")).rejects.toThrow(
      "status 400",
    );
  });
});
