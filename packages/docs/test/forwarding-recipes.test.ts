import { once } from "node:events";
import { createQuery, createReply, decode, encode } from "@dnswire/codec";
import { afterEach, expect, test, vi } from "vitest";
import { LOOPBACK, recipe, udpSocket } from "./support/recipes.js";

const ANSWER = { name: "example.com", type: "A", ttl: 60, data: { address: "192.0.2.1" } };

afterEach(() => vi.restoreAllMocks());

/** A forwarder in front of a server that sends the datagrams that `respond` gives. */
async function setUp(respond) {
  const [upstream, front, client] = [await udpSocket(), await udpSocket(), await udpSocket()];
  const seen = [];
  upstream.on("message", (bytes, from) => {
    seen.push(decode(bytes));
    for (const reply of respond(decode(bytes))) upstream.send(reply, from.port, from.address);
  });
  (await recipe("forward"))(front, LOOPBACK, upstream.address().port);
  const ask = async (options = {}, name = "example.com") => {
    client.send(encode(createQuery(name, "A", options)), front.address().port, LOOPBACK);
    return decode((await once(client, "message"))[0]);
  };
  return { seen, ask };
}

const answering = (parts) => (query) => [encode(createReply(query, parts))];

test("a cached reply gets the client's ID and ages, until it expires", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const { seen, ask } = await setUp(answering({ aa: true, answers: [ANSWER] }));
  const found = [];
  for (const [id, seconds] of [
    [1, 0],
    [2, 25],
    [3, 59],
    [4, 60],
  ]) {
    clock.mockReturnValue(1000 * seconds);
    const reply = await ask({ id });
    found.push([reply.id, reply.aa, reply.answers[0].ttl, seen.length]);
  }
  expect(found).toEqual([
    [1, false, 60, 1],
    [2, false, 35, 1],
    [3, false, 1, 1],
    [4, false, 60, 2],
  ]);
});

test("queries that call for different replies do not share one", async () => {
  const { seen, ask } = await setUp(answering({ answers: [ANSWER] }));
  for (const options of [{}, { dnssecOk: true }, { cd: true }, { edns: false }]) await ask(options);
  expect((await ask({}, "EXAMPLE.com")).questions[0].name).toBe("EXAMPLE.com");
  expect(seen).toHaveLength(5);
});

test.each([{ tc: true }, { rcode: "SERVFAIL" }])("a reply with %o is not cached", async (parts) => {
  const { seen, ask } = await setUp(answering({ ...parts, answers: [ANSWER] }));
  expect([await ask(), await ask()]).toMatchObject([parts, parts]);
  expect(seen).toHaveLength(2);
});

test("damaged and forged datagrams are passed over, and no option goes upstream", async () => {
  const { seen, ask } = await setUp((query) => [
    Uint8Array.of(1, 2, 3),
    encode(createReply(query, { id: query.id ^ 1, rcode: "NXDOMAIN" })),
    encode(createReply(query, { answers: [ANSWER] })),
  ]);
  const options = [{ type: "COOKIE", data: { clientCookie: new Uint8Array(8) } }];
  expect((await ask({ edns: { options } })).answers).toMatchObject([ANSWER]);
  expect(seen[0].edns.options).toEqual([]);
});

test("a silent server gives SERVFAIL, and another opcode NOTIMP", { timeout: 30_000 }, async () => {
  const { ask } = await setUp(() => []);
  expect([(await ask()).rcode, (await ask({ opcode: "STATUS" })).rcode]).toEqual([
    "SERVFAIL",
    "NOTIMP",
  ]);
});
