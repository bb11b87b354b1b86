import { describe, expect, test } from "vitest";
import { decode, encode, encodeInto } from "../src/message/index.js";
import { errorOf } from "./errors.js";
import { bytes, headerHex, hexOf, nameHex, optionHex } from "./wire.js";

const record = (type, data, envelope = {}) => ({ name: "example.com", type, data, ...envelope });
const answer = (...args) => ({ answers: [record(...args)] });
const ADDRESS = { address: "192.0.2.1" };
const nameOf = (name, options) =>
  hexOf(encode({ questions: [{ name, type: 1 }] }, options)).slice(24, -8);
const rdataOf = (type, data) => hexOf(encode(answer(type, data, { name: "." }))).slice(46);

test("an empty message is twelve zeros", () => {
  expect(encode({})).toStrictEqual(new Uint8Array(12));
});

test("the result owns its buffer, and the input is left as it was", () => {
  const message = answer("HTTPS", {
    priority: 1,
    target: ".",
    params: { port: 1, mandatory: ["port", "alpn"], alpn: ["h2"] },
  });
  const before = JSON.stringify(message);
  const result = encode(message);
  expect(result.buffer.byteLength).toBe(result.length);
  expect(JSON.stringify(message)).toBe(before);
});

test.each([
  [{ id: 65536 }, "id"],
  [{ rd: 1 }, "rd"],
  [{ rcode: "BADVERS" }, "rcode"],
  [{ opcode: "OPCODE16" }, "opcode"],
  [
    { edns: { options: [{ type: "NSID", data: { raw: new Uint8Array(2) } }] } },
    "edns.options[0].data.raw",
  ],
  [{ answers: [null] }, "answers[0]"],
  [{ edns: { udpSize: -1 } }, "edns.udpSize"],
  [{ edns: { options: [{ type: "NSID", data: new Uint8Array(2) }] } }, "edns.options[0].data"],
  [{ edns: {}, additionals: [record("TYPE41", { raw: new Uint8Array() })] }, "additionals[0].type"],
  [answer("A", ADDRESS, { ttl: 2 ** 32 }), "answers[0].ttl"],
  [answer("A", ADDRESS, { class: "CH" }), "answers[0].class"],
  [answer("A", ADDRESS, { cacheFlush: true }), "answers[0].cacheFlush"],
  [answer("A", undefined), "answers[0].data"],
  [answer("A", { address: "192.0.2.01" }), "answers[0].data.address"],
  [answer("AAAA", { address: "1:2:3:4:5:6:7:8:9" }), "answers[0].data.address"],
  [answer("TXT", { strings: ["", "\ud800"] }), "answers[0].data.strings[1]"],
  [answer("NSEC", { nextDomainName: ".", types: ["A", "a"] }), "answers[0].data.types[1]"],
  [
    answer("SVCB", { priority: 1, target: ".", params: { port: 1, key3: new Uint8Array(2) } }),
    "answers[0].data.params.key3",
  ],
  [
    answer("SVCB", { priority: 1, target: ".", params: JSON.parse('{"__proto__":1}') }),
    "answers[0].data.params.__proto__",
  ],
  [answer("__proto__", ADDRESS), "answers[0].type"],
])("%j is refused at %s", (message, path) => {
  expect(errorOf(() => encode(message)).path).toBe(path);
});

test("a string of over 255 bytes is an error that names splitText", () => {
  expect(errorOf(() => encode(answer("TXT", { strings: ["é".repeat(128)] }))).message).toContain(
    "splitText",
  );
});

test("an error shows the user's text without its control characters", () => {
  expect(errorOf(() => encode(answer("A", { address: "\x1b[2J\u202e" }))).message).toMatch(
    /^[ -~]+$/,
  );
});

test("a message may have 65,535 bytes and no more", () => {
  const sized = (size) => answer("NULL", { raw: new Uint8Array(size - 23) }, { name: "." });
  expect(encode(sized(65535))).toHaveLength(65535);
  expect(errorOf(() => encode(sized(65536))).code).toBe("too-large");
});

describe("values", () => {
  test.each([
    ["example.com.", nameHex("example.com")],
    ["a\\.b\\\\\\032\\255", "06612e625c20ff00"],
    ["bücher.example", nameHex("xn--bcher-kva.example")],
  ])("the name %s", (name, wire) => {
    expect(nameOf(name)).toBe(wire);
  });

  test("multicast DNS writes UTF-8, with no IDNA (RFC 6762 §16)", () => {
    expect(nameOf("Bü 1.local", { mdns: true })).toBe(nameHex("Bü 1.local"));
  });

  test("an empty TXT list is one empty string", () => {
    expect(rdataOf("TXT", { strings: [] })).toBe("00");
  });

  test("the generic spelling takes typed data and raw data alike", () => {
    expect([rdataOf("TYPE1", ADDRESS), rdataOf("TYPE1", { raw: bytes("c0000201") })]).toEqual([
      "c0000201",
      "c0000201",
    ]);
  });

  test("class ANY with no data is empty RDATA (RFC 2136 §2.5.2)", () => {
    const update = { authorities: [{ name: ".", type: "A", class: "ANY" }] };
    expect(hexOf(encode(update))).toBe(`${headerHex(0, 0, 0, 1)}00000100ff000000000000`);
  });

  test("parameters are put in the order of their keys (RFC 9460 D.2, figure 9)", () => {
    const params = {
      alpn: ["h2", "h3-19"],
      mandatory: ["ipv4hint", "alpn"],
      ipv4hint: ["192.0.2.1"],
    };
    const wire = `0010${nameHex("foo.example.org")}0000000400010004000100090268320568332d313900040004c0000201`;
    expect(rdataOf("SVCB", { priority: 16, target: "foo.example.org", params })).toBe(wire);
  });

  test("a client subnet loses its host bits (RFC 7871 §6)", () => {
    const option = {
      type: "CLIENT-SUBNET",
      data: { address: "192.0.3.77", sourcePrefixLength: 23 },
    };
    expect(hexOf(encode({ edns: { options: [option] } }))).toBe(optionHex(8, "00011700c00002"));
  });

  test("OPT comes last, but before a closing signature (RFC 8945 §5.1)", () => {
    const tsig = record("TYPE250", { raw: new Uint8Array() }, { name: ".", class: "ANY" });
    expect(hexOf(encode({ additionals: [tsig], edns: {} }))).toMatch(
      /00002904d00000000000000000fa00ff000000000000$/,
    );
  });
});

describe("compression", () => {
  const tail = (records, options) =>
    hexOf(encode({ answers: [record("A", ADDRESS), ...records] }, options)).slice(78);
  const SRV = record("SRV", { priority: 0, weight: 0, port: 0, target: "a.example.com" });

  test("a name points to the longest earlier suffix, in RDATA too (RFC 1035 §4.1.4)", () => {
    const records = [
      record("NS", { target: "ns.example.com" }),
      record("A", ADDRESS, { name: "a.ns.example.com" }),
    ];
    expect(tail(records)).toBe(
      "c00c00020001000000000005026e73c00c0161c03300010001000000000004c0000201",
    );
  });

  test("case must match", () => {
    expect(tail([record("A", ADDRESS, { name: "EXAMPLE.com" })])).toMatch(/^074558414d504c45c014/);
  });

  test("later types are written in full, but are targets (RFC 3597 §4)", () => {
    expect(tail([SRV, record("A", ADDRESS, { name: "a.example.com" })])).toContain(
      `${nameHex("a.example.com")}c039`,
    );
  });

  test("multicast DNS compresses SRV too (RFC 6762 §18.14)", () => {
    expect(tail([SRV], { mdns: true })).toMatch(/0161c00c$/);
  });

  test("past 0x3fff a repeated name keeps its pointer, unless it may not be compressed", () => {
    const far = record("A", ADDRESS, { name: "a.example.com" });
    const wire = tail([record("NULL", { raw: new Uint8Array(16400) }), far, far, SRV]);
    const address = "0161c00c00010001000000000004c0000201";
    expect(wire).toMatch(new RegExp(`${address}${address}c00c.{32}${nameHex("a.example.com")}$`));
  });

  test("no pointer leads past 0x3fff", () => {
    for (let size = 16330; size < 16365; size++) {
      const far = record("A", ADDRESS, { name: "aa.bb.cc.dd" });
      const message = {
        answers: [
          record("NULL", { raw: new Uint8Array(size) }, { name: "." }),
          far,
          far,
          { ...far, name: "cc.dd" },
        ],
      };
      expect(decode(encode(message)).answers.map(({ name }) => name)).toEqual([
        ".",
        far.name,
        far.name,
        "cc.dd",
      ]);
    }
  });
});

describe("reused state", () => {
  const message = {
    answers: [
      record("NS", { target: "ns.example.com" }),
      record("NS", { target: "ns.example.com" }),
    ],
  };
  const expected = `${headerHex(0, 0, 2)}${nameHex("example.com")}00020001000000000005026e73c00cc00c00020001000000000002c023`;

  test("a failed call leaves nothing for the next", () => {
    errorOf(() =>
      encode(
        { questions: [{ name: "x.ns.example.com", type: "A" }], answers: [record("A", {})] },
        { mdns: true },
      ),
    );
    expect(hexOf(encode(message))).toBe(expected);
  });

  test("a getter may call the codec", () => {
    const data = {
      get target() {
        decode(
          encode(
            answer("MX", { preference: 1, exchange: "ns.example.com" }, { name: "other.example" }),
          ),
        );
        return "ns.example.com";
      },
    };
    expect(hexOf(encode({ answers: [message.answers[0], record("NS", data)] }))).toBe(expected);
  });
});

describe("encodeInto", () => {
  const message = { id: 0xabcd, answers: [record("NS", { target: "example.com" })] };

  test("pointers count from the message, not from the array", () => {
    const target = new Uint8Array(41).fill(0xee);
    expect(encodeInto(message, target, 2)).toBe(37);
    expect(hexOf(target)).toMatch(/^eeeeabcd.*0002c00ceeee$/);
  });

  test("without room it fails, and writes nothing", () => {
    const target = new Uint8Array(38);
    expect(errorOf(() => encodeInto(message, target, 2)).code).toBe("too-large");
    expect(target).toEqual(new Uint8Array(38));
  });
});
