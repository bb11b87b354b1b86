import type { Socket } from "node:dgram";
import { Resolver } from "node:dns/promises";
import { once } from "node:events";
import {
  createQuery,
  createReply,
  decode,
  encode,
  type Message,
  type MessageInput,
  type Question,
  type RecordInput,
} from "@dnswire/codec";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { LOOPBACK, recipe, udpSocket } from "./support/recipes.js";

type LookUp = (question: Question) => MessageInput | Promise<MessageInput>;

const askUdp =
  await recipe<
    (query: Message, host: string, port: number, signal?: AbortSignal) => Promise<Message>
  >("askUdp");
const serveUdp = await recipe<(socket: Socket, lookUp: LookUp) => void>("serveUdp");

function addresses(name: string, count: number): RecordInput[] {
  return Array.from({ length: count }, (_, i) => ({
    name,
    type: "A",
    data: { address: `192.0.2.${i + 1}` },
  }));
}

async function startServer(count: number): Promise<number> {
  const socket = await udpSocket();
  serveUdp(socket, ({ name }) => ({ answers: addresses(name, count) }));
  return socket.address().port;
}

describe("askUdp", () => {
  test("skips all that is not the reply to its query", async () => {
    const server = await udpSocket();
    server.on("message", (bytes, client) => {
      const query = decode(bytes);
      const datagrams = [
        Uint8Array.of(1, 2, 3),
        bytes,
        encode(createReply(query, { id: query.id ^ 1 })),
        encode(createReply(query, { questions: [{ name: "other.test", type: "A" }] })),
        encode(createReply(query, { answers: addresses("example.test", 1) })),
      ];
      for (const datagram of datagrams) server.send(datagram, client.port, client.address);
    });
    const reply = await askUdp(createQuery("example.test"), LOOPBACK, server.address().port);
    expect(reply.answers).toMatchObject([{ data: { address: "192.0.2.1" } }]);
  });

  test("takes a FORMERR that has no question", async () => {
    const server = await udpSocket();
    server.on("message", (bytes, client) => {
      const reply = encode({ id: decode(bytes).id, qr: true, rcode: "FORMERR" });
      server.send(reply, client.port, client.address);
    });
    const reply = await askUdp(createQuery("example.test"), LOOPBACK, server.address().port);
    expect(reply.rcode).toBe("FORMERR");
  });

  test("asks again when the first datagram is lost", async () => {
    const server = await udpSocket();
    server.once("message", () => serveUdp(server, () => ({ rcode: "NXDOMAIN" })));
    const reply = await askUdp(
      createQuery("example.test"),
      LOOPBACK,
      server.address().port,
      AbortSignal.timeout(60_000),
    );
    expect(reply.rcode).toBe("NXDOMAIN");
  });

  test("gives up when its time is over", async () => {
    const { port } = (await udpSocket()).address();
    const asked = askUdp(createQuery("example.test"), LOOPBACK, port, AbortSignal.timeout(50));
    await expect(asked).rejects.toMatchObject({ cause: { name: "TimeoutError" } });
  });
});

describe("serveUdp", () => {
  test.each<[string, LookUp]>([
    ["throws", () => JSON.parse("{")],
    ["rejects", () => Promise.reject(new Error("No database."))],
    ["gives a bad record", () => ({ answers: addresses("a..b", 1) })],
  ])("logs the error and answers SERVFAIL when the handler %s", async (_, lookUp) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const socket = await udpSocket();
    serveUdp(socket, lookUp);
    const reply = await askUdp(createQuery("example.test"), LOOPBACK, socket.address().port);
    expect([reply.rcode, log.mock.calls.length]).toEqual(["SERVFAIL", 1]);
  });

  test("ignores a datagram from port 0", async () => {
    const socket = await udpSocket();
    const lookUp = vi.fn(() => ({}));
    serveUdp(socket, lookUp);
    socket.emit("message", encode(createQuery("zero.test")), { address: LOOPBACK, port: 0 });
    await askUdp(createQuery("example.test"), LOOPBACK, socket.address().port);
    expect(lookUp.mock.calls).toMatchObject([[{ name: "example.test" }]]);
  });

  test("answers Node's own resolver", async () => {
    const resolver = new Resolver();
    resolver.setServers([`${LOOPBACK}:${await startServer(2)}`]);
    expect(await resolver.resolve4("example.test")).toEqual(["192.0.2.1", "192.0.2.2"]);
  });

  test("sets TC when the answer is more than the client can take", async () => {
    const port = await startServer(50);
    const ask = (edns?: false): Promise<Message> =>
      askUdp(createQuery("example.test", "A", { edns }), LOOPBACK, port);
    expect(await ask(false)).toMatchObject({ tc: true, answers: [] });
    expect((await ask()).answers).toHaveLength(50);
  });

  test.each([
    ["FORMERR", encode(createQuery("example.test")).subarray(0, 20)],
    ["NOTIMP", encode(createQuery("example.test", "SOA", { opcode: "NOTIFY" }))],
    ["NOTIMP", encode({ opcode: "OPCODE15" })],
    ["BADVERS", encode(createQuery("example.test", "A", { edns: { version: 1 } }))],
  ])("refuses with %s", async (rcode, query) => {
    const client = await udpSocket();
    client.send(query, await startServer(1), LOOPBACK);
    const [reply] = await once(client, "message");
    expect(decode(reply).rcode).toBe(rcode);
  });
});
