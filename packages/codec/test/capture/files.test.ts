import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readCapture, readCaptureStream } from "../../src/capture/index.js";
import { errorOf } from "../errors.js";
import {
  block,
  connection,
  datagram,
  ethernet,
  fragments,
  numbers,
  pcap,
  pcapng,
  piecesOf,
  START_TIME,
  udp,
} from "./make.js";
import { holding, query, read, records, streamOf } from "./read.js";

const [A, B, C] = [1, 2, 3].map(query);
const PACKETS = [A, B, C].map((message) => datagram(message));
const { u16, u32 } = numbers();

describe.each([false, true])("big-endian %s", (bigEndian) => {
  test.each([false, true])(
    "pcap gives each message's time and route, nanoseconds %s",
    (nanoseconds) => {
      const packets = [datagram(A), datagram(B, { version: 6, isReply: true })];
      expect([...readCapture(pcap(packets, { bigEndian, nanoseconds }))]).toEqual([
        {
          bytes: A,
          time: START_TIME + 0.00025,
          source: { address: "192.0.2.1", port: 50000 },
          destination: { address: "192.0.2.53", port: 53 },
          transport: "udp",
          packet: 1,
        },
        {
          bytes: B,
          time: START_TIME + 0.0005,
          source: { address: "2001:db8::35", port: 53 },
          destination: { address: "2001:db8::1", port: 50000 },
          transport: "udp",
          packet: 2,
        },
      ]);
    },
  );

  test("each interface of pcapng has its own link type and clock", () => {
    const interfaces = [
      { linkType: 1, resolution: 9 },
      { linkType: 101, offset: 86400 },
      { linkType: 101, resolution: 0x80 | 20 },
    ];
    const found = [
      ...readCapture(pcapng(PACKETS.with(0, ethernet(PACKETS[0])), interfaces, bigEndian)),
    ];
    expect(found.map(({ bytes, time }) => [bytes, time - START_TIME])).toEqual([
      [A, 0.5],
      [B, 1.5],
      [C, 2.5],
    ]);
  });
});

test("files that were joined are read on, and their packets counted on", () => {
  const parts = [
    pcapng([PACKETS[0]]),
    pcapng([ethernet(PACKETS[1])], [{ linkType: 1 }], true),
    pcap([PACKETS[2]]),
  ];
  const found = [...readCapture(Buffer.concat(parts))];
  expect(found.map(({ bytes, packet }) => [bytes, packet])).toEqual([
    [A, 1],
    [B, 2],
    [C, 3],
  ]);
});

test("pcapng's simple and old packet blocks are read, and other blocks passed over", () => {
  const size = u32(PACKETS[0].length);
  const blocks = [
    block(3, [size, PACKETS[0]]),
    block(0xbad, [[1, 2, 3]]),
    block(2, [u16(0), u16(9), u32(0), u32(0), size, size, PACKETS[1]]),
  ];
  expect(read(Buffer.concat([pcapng([]), ...blocks]))).toEqual(holding([A, B]));
});

describe("a problem has its packet's number", () => {
  test.each([
    ["pcap", pcap(PACKETS)],
    ["pcapng", pcapng(PACKETS)],
  ])("in %s that ends early", (_, file) => {
    expect(read(file.subarray(0, -5))).toEqual(
      holding([A, B], /^truncated: packet 3: the file ends early/),
    );
  });

  test("for an unknown link type, once, and the other interfaces are read", () => {
    const file = pcapng(PACKETS, [{ linkType: 147 }, { linkType: 101 }]);
    expect(read(file)).toEqual(holding([B], /^unknown-link: packet 1: link type 147/));
  });

  test("for a packet of no interface", () => {
    const stray = block(6, [[5, 0, 0, 0, 0].flatMap(u32)]);
    const file = Buffer.concat([pcapng([PACKETS[0]]), stray, pcapng([PACKETS[1]])]);
    expect(read(file)).toEqual(holding([A, B], /^bad-capture: packet 2: .*interface 5/));
  });

  test("for a damaged length, after which nothing can be read", () => {
    const file = pcap(PACKETS);
    file.writeUInt32LE(0x7fffffff, 24 + 16 + PACKETS[0].length + 8);
    expect(read(file)).toEqual(
      holding([A], /^bad-capture: packet 2: a record of 2147483663 bytes.*the rest is not read/),
    );
    const blocks = pcapng(PACKETS);
    blocks[blocks.length - 1] = 1;
    expect(read(blocks)).toEqual(holding([A, B], /^bad-capture: packet 3: .*two lengths differ/));
  });

  test("and is thrown without onProblem, after the messages before it", () => {
    const messages = readCapture(pcap(PACKETS.slice(0, 2)).subarray(0, -1));
    expect(messages.next().value?.bytes).toEqual(A);
    expect(errorOf(() => messages.next())).toMatchObject({ code: "truncated", packet: 2 });
  });
});

test.each([
  ["nothing", [new Uint8Array()], /neither pcap nor pcapng/],
  ["a message", [A, { onProblem() {} }], /neither pcap nor pcapng/],
  ["gzip", [gzipSync(pcap(PACKETS))], /compressed with gzip/],
  ["a path", ["dns.pcap"], /^bytes: found "dns.pcap"/],
  ["a port as text", [pcap([]), { ports: ["53"] }], /^options.ports: /],
  ["a callback that is none", [pcap([]), { onProblem: true }], /^options.onProblem: /],
])("%s is refused", (_, args, reason) => {
  expect(errorOf(() => [...readCapture(...args)]).message).toMatch(reason);
});

describe("the streaming twin", () => {
  const packets = [
    ...PACKETS,
    ...connection(streamOf(A, records(4, 9)), 40).toSpliced(2, 0, datagram(B)),
    ...fragments(udp(records(5, 9)), 64),
  ];

  test.each([1, 7, 100, 10_000])(
    "gives the same from a reused buffer of %i bytes",
    async (size) => {
      for (const file of [pcap(packets), pcapng(packets)]) {
        const buffer = Buffer.alloc(size);
        function* chunks() {
          for (const piece of piecesOf(file, size)) {
            buffer.set(piece);
            yield buffer.subarray(0, piece.length);
          }
        }
        const found = [];
        for await (const message of readCaptureStream(chunks())) found.push(message);
        expect(found).toHaveLength(7);
        expect(found).toEqual([...readCapture(file)]);
      }
    },
  );

  test("gives a message before it asks for more, and closes its source when left", async () => {
    const events = [];
    async function* live() {
      try {
        yield pcap([PACKETS[0]]);
        events.push("asked");
      } finally {
        events.push("closed");
      }
    }
    for await (const { packet } of readCaptureStream(live())) {
      events.push(packet);
      break;
    }
    expect(events).toEqual([1, "closed"]);
  });

  test("refuses text", async () => {
    await expect(readCaptureStream(["text"]).next()).rejects.toThrow(/^chunk: .*Uint8Array/);
    expect(errorOf(() => readCaptureStream(5)).path).toBe("chunks");
  });
});
