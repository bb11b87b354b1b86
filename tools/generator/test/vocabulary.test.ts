import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Generation } from "../src/run/generation.js";
import { loadCodec } from "../src/run/load-codec.js";
import {
  bytes,
  definition,
  FIXTURES,
  field,
  generate,
  hexOf,
  importOutput,
  replyWith,
  SOURCES,
  temporaryFolder,
  temporaryProject,
} from "./support.js";

const schema = join(FIXTURES, "more");
const out = join(temporaryProject(), "dns");
const result = await generate("--schema", schema, "--out", out);
if (result.status !== 0) throw new Error(result.output);
const dns = await importOutput(out);

const run = await Generation.of(SOURCES, { own: { path: schema, label: "more" } });
const { dissect } = await loadCodec(run.wholeCodec(await run.codec()), ["dissect/index.js"]);

const HOPS = "0000000000000007 ffffffff 02 01c0000201020102 0301670000";

const SAMPLES = [
  [
    "DELEG",
    61440,
    "mandatory=server-ipv4 server-ipv4=192.0.2.1,192.0.2.2",
    "00000002 0001 00010008 c0000201c0000202",
    { info: { mandatory: ["serverIpv4"], serverIpv4: ["192.0.2.1", "192.0.2.2"] } },
  ],
  [
    "DELEG",
    61440,
    "server-name=NS2.EXAMPLE.NET.,ns3.example.org.",
    "00030022 034e5332074558414d504c45034e455400 036e7333076578616d706c65036f726700",
    { info: { serverName: ["NS2.EXAMPLE.NET", "ns3.example.org"] } },
  ],
  // Key 5 is ech in a service binding, and has no name here.
  ["DELEG", 61440, 'key5="a"', "00050001 61", { info: { key5: bytes("61") } }],
  // RFC 9460 Appendix A.1: the names a\.b and c,d, escaped for the list and then for the string.
  [
    "DELEG",
    61440,
    String.raw`server-name=a\\\\.b.,c\\,d.`,
    "0003000a 03612e6200 03632c6400",
    { info: { serverName: ["a\\.b", "c,d"] } },
  ],
  [
    "WINS",
    65281,
    "0 0 1 0 2 900 2 192.0.2.1 192.0.2.2",
    "00010000 00000002 00000384 00000002 c0000201 c0000202",
    {
      scope: false,
      high: 0,
      local: true,
      low: 0,
      lookupTimeout: 2,
      cacheTimeout: 900,
      servers: ["192.0.2.1", "192.0.2.2"],
    },
  ],
  [
    "WINS",
    65281,
    "1 16383 1 65535 0 0 0",
    "ffffffff 00000000 00000000 00000000",
    {
      scope: true,
      high: 16383,
      local: true,
      low: 65535,
      lookupTimeout: 0,
      cacheTimeout: 0,
      servers: [],
    },
  ],
  [
    "WINS-R",
    65282,
    "1 0 0 0 2 900 example.",
    "80000000 00000002 00000384 076578616d706c6500",
    {
      scope: true,
      high: 0,
      local: false,
      low: 0,
      lookupTimeout: 2,
      cacheTimeout: 900,
      domain: "example",
    },
  ],
  [
    "ROUTES",
    65283,
    "7 4294967295 2 1 192.0.2.1 AQI= 3 g. - 5 h. 2 53 853 6 . 1 80",
    `${HOPS} 0005016800 0002 00350355 000600 0001 0050`,
    {
      owner: { serial: 7n, all: 4294967295 },
      hops: [
        { gatewayType: 1, gateway: "192.0.2.1", key: bytes("0102") },
        { gatewayType: 3, gateway: "g", key: bytes("") },
      ],
      targets: [
        { weight: 5, host: "h", ports: [53, 853] },
        { weight: 6, host: ".", ports: [80] },
      ],
    },
  ],
];

const leavesOf = (node) => (node.children.length > 0 ? node.children.flatMap(leavesOf) : [node]);
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

describe.each(SAMPLES)("%s (%i) %s", (type, code, text, rdata, data) => {
  const record = { name: "x", type, class: "IN", ttl: 0, data };
  const wire = replyWith(code, rdata);

  test("is read and written", () => {
    expect(dns.decode(wire).answers).toEqual([record]);
    expect(hexOf(dns.encode({ qr: true, answers: [record] }))).toBe(hexOf(wire));
  });

  test("is parsed and printed", () => {
    expect(dns.parseRecord(`x. 0 IN ${type} ${text}`)).toEqual(record);
    expect(dns.formatRecord(record)).toBe(`x. 0 IN ${type} ${text}`);
  });

  test("passes zod, and survives JSON", () => {
    expect(dns.recordSchema.parse(record)).toEqual(record);
    const message = dns.decode(wire);
    const json = JSON.parse(JSON.stringify(dns.toJson(message)));
    expect(dns.fromJson(dns.jsonMessageSchema.parse(json))).toEqual(message);
  });

  test("is dissected into leaves that cover each bit once", () => {
    const root = dissect(wire);
    const leaves = leavesOf(root);
    expect(leaves.map(({ start }) => start)).toEqual([
      0,
      ...leaves.slice(0, -1).map(({ end }) => end),
    ]);
    expect(leaves.at(-1).end).toBe(8 * wire.length);
    expect(nodesOf(root).filter(({ error }) => error)).toEqual([]);
    expect(nodesOf(root).find(({ label }) => label === "data").value).toEqual(data);
  });
});

function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(dns.DnsError);
    return `${error.code} ${error.path}`;
  }
  return "no error";
}

describe("a counted list", () => {
  const routes = SAMPLES.at(-1)[4];
  const record = (changes) => ({ name: "x", type: "ROUTES", data: { ...routes, ...changes } });

  test.each([
    ["a huge count", "ffffffff c0000201", "bad-length answers[0].data.servers[1]"],
    ["more items than its count", "00000001 c0000201 c0000202", "bad-length answers[0].data"],
    ["half a count", "0000", "bad-length answers[0].data.servers"],
  ])("refuses %s on the wire", (_, list, error) => {
    const wire = replyWith(65281, `00000000 00000000 00000000 ${list}`);
    expect(errorOf(() => dns.decode(wire))).toBe(error);
    expect(nodesOf(dissect(wire)).some((node) => node.error)).toBe(true);
  });

  test.each([
    ["2 192.0.2.1", /ends here, but expected 2 items/],
    ["1 192.0.2.1 192.0.2.2", /expected the end of the entry/],
    ["4294967295 192.0.2.1", /4294967295/],
  ])("refuses the text %s", (list, reason) => {
    expect(() => dns.parseRecord(`x. 0 IN WINS 0 0 0 0 2 900 ${list}`)).toThrow(reason);
  });

  test("holds no more items than its count can say, in the codec and in zod", () => {
    const withHops = (count) => record({ hops: new Array(count).fill(routes.hops[0]) });
    expect(dns.decode(dns.encode({ answers: [withHops(255)] })).answers[0].data.hops).toHaveLength(
      255,
    );
    expect(errorOf(() => dns.encode({ answers: [withHops(256)] }))).toBe(
      "bad-length answers[0].data.hops",
    );
    expect(dns.routesDataSchema.safeParse(withHops(255).data).success).toBe(true);
    expect(dns.routesDataSchema.safeParse(withHops(256).data).success).toBe(false);
  });

  test("has its count as a node of the dissection", () => {
    const list = nodesOf(dissect(replyWith(65281, SAMPLES[4][3]))).find(
      ({ label }) => label === "servers",
    );
    expect(list.children.map(({ label, text }) => `${label} ${text}`)).toEqual([
      "count 2",
      "[0] 192.0.2.1",
      "[1] 192.0.2.2",
    ]);
  });

  describe("of groups", () => {
    test("names the field of an item that is wrong, in the codec and in zod", () => {
      const wrong = record({ hops: [routes.hops[0], { ...routes.hops[0], gateway: "g" }] });
      expect(errorOf(() => dns.encode({ answers: [wrong] }))).toBe(
        "bad-value answers[0].data.hops[1].gateway",
      );
      expect(dns.routesDataSchema.safeParse(wrong.data).error.issues).toMatchObject([
        { path: ["hops", 1, "gateway"] },
      ]);
    });

    test("applies the defaults of an item", () => {
      const wire = dns.encode({ answers: [record({ targets: [{ host: "h", ports: [1] }] })] });
      expect(dns.decode(wire).answers[0].data.targets).toEqual([
        { weight: 1, host: "h", ports: [1] },
      ]);
    });

    test("stays raw if an item has a form that the schema does not know", () => {
      const rdata = "0000000000000007 ffffffff 02 09aabbcc";
      expect(dns.decode(replyWith(65283, rdata)).answers).toMatchObject([
        { type: "TYPE65283", data: { raw: bytes(rdata) } },
      ]);
    });
  });
});

test("an option can hold groups", () => {
  const option = { type: "TAGS", data: { tags: [{ id: 1, size: 2 }] } };
  const wire = dns.encode({ edns: { options: [option] } });
  expect(hexOf(wire)).toMatch(/fdea0003010002$/);
  expect(dns.formatMessage(dns.decode(wire))).toContain("; TAGS: 1 2");
});

describe("a registry", () => {
  const deleg = (info) => ({ name: "x", type: "DELEG", data: { info } });

  test("shares no key with service bindings", () => {
    expect(dns.DELEG_PARAMS).toEqual({
      mandatory: 0,
      serverIpv4: 1,
      serverIpv6: 2,
      serverName: 3,
      includeDelegparam: 4,
    });
    expect(errorOf(() => dns.encode({ answers: [deleg({ port: 53 })] }))).toBe(
      "unknown-code answers[0].data.info.port",
    );
    expect(dns.delegParamsSchema.safeParse({ port: 53 }).success).toBe(false);
    expect(dns.svcParamsSchema.safeParse({ serverName: ["a"] }).success).toBe(false);
    expect(() => dns.parseRecord("x. 0 IN DELEG alpn=h2")).toThrow(
      "such as server-ipv4 or server-ipv6",
    );
  });

  test("has rules of its own", () => {
    const record = deleg({ mandatory: ["serverName"], serverIpv4: ["192.0.2.1"] });
    expect(dns.recordSchema.safeParse(record).success).toBe(true);
    expect(dns.strictRecordSchema.safeParse(record).error.issues[0].message).toContain(
      "draft-ietf-deleg",
    );
  });

  test("completes a relative name with the origin", () => {
    const { data } = dns.parseRecord("x. 0 IN DELEG server-name=ns1,ns.other.", {
      origin: "example",
    });
    expect(data.info.serverName).toEqual(["ns1.example", "ns.other"]);
  });
});

test("the JSON Schema describes groups, counts and registries", () => {
  const json = JSON.stringify(z.toJSONSchema(dns.jsonMessageSchema.unwrap(), { reused: "ref" }));
  for (const part of ['"gatewayType"', '"maxItems":255', '"includeDelegparam"'])
    expect(json).toContain(part);
});

test.each([
  ["records/routes.md", "interface RoutesHopsData {"],
  ["records/wins.md", "after its 32-bit count"],
  ["records/deleg.md", "(../deleg-params.md)"],
  ["deleg-params/server-name.md", 'serverName: ["NS2.EXAMPLE.NET", "ns3.example.org"]'],
])("the reference page %s has %s", (page, text) => {
  expect(readFileSync(join(out, "reference", page), "utf8")).toContain(text);
});

describe("the parameters of a registry", async () => {
  const param = (name, code, value, text, wire) =>
    definition(name, code, { value, examples: [{ text: `${name}=${text}`, wire }] });
  const schema = temporaryFolder({
    "params/my-keys/host.ts": param("host", 1, { kind: "name" }, "a.", "016100"),
    "params/my-keys/ids.ts": param(
      "ids",
      2,
      { kind: "list", count: "u8", of: { kind: "u8" } },
      "2,7,8",
      "020708",
    ),
    // As an editor on Windows saves it.
    "records/keyed.ts": `\ufeffexport default\r\n${JSON.stringify(
      definition("KEYED", 65400, {
        fields: [field("keys", "params", { registry: "my-keys" })],
        examples: [{ text: "", wire: "" }],
      }),
    )};\r\n`,
  });
  const own = await Generation.of(SOURCES, {
    own: { path: schema, label: "own" },
    types: ["KEYED"],
  });
  const codec = await loadCodec(own.wholeCodec(await own.codec()), ["text/index.js"]);
  const keysOf = (text) => codec.parseRecord(`x. 0 IN KEYED ${text}`).data.keys;

  test.each([
    [String.raw`host=a\\.b.`, { host: "a\\.b" }],
    ["ids=0", { ids: [] }],
    ["ids=2,7,8", { ids: [7, 8] }],
  ])("%s is parsed and printed", (text, keys) => {
    expect(keysOf(text)).toEqual(keys);
    expect(codec.formatRecord({ name: "x", type: "KEYED", data: { keys } })).toBe(
      `x. 0 IN KEYED ${text}`,
    );
  });

  test.each(["ids=1,7,8", "ids=3,7,8", "ids"])("%s is refused", (text) => {
    expect(() => keysOf(text)).toThrow(/ids.*expected/);
  });
});

test("a folder in params/ that no field names holds keys of service bindings, as in version 1", async () => {
  const key = definition("mine", 65401, {
    value: { kind: "u8" },
    examples: [{ text: "mine=7", wire: "07" }],
  });
  const path = temporaryFolder({ "params/our/keys/mine.ts": key });
  const own = await Generation.of(SOURCES, { own: { path, label: "own" }, types: ["SVCB"] });
  const codec = await loadCodec(own.wholeCodec(await own.codec()), ["text/index.js"]);
  expect(codec.parseRecord("x. 0 IN SVCB 1 . mine=7").data.params).toEqual({ mine: 7 });
});
