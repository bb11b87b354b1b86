import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCapture } from "../../src/capture/index.js";
import { connection, datagram, pcap, segment } from "./make.js";
import { holding, query, read, records, streamOf } from "./read.js";

const [A, B, C] = [1, 2, 3].map(query);
/** With their lengths, each takes 345 bytes of the stream. */
const PARTS = [4, 5, 6].map((id) => records(id, 20));
const TRANSFER = streamOf(...PARTS);

test.each([1, 2, 30, 1000])("messages are found in segments of %i bytes", (size) => {
  expect(read(pcap(connection(streamOf(A, B, C), size)))).toEqual(holding([A, B, C]));
});

test("any order, repeats and overlaps give the same messages, also where the numbers wrap", () => {
  const range = fc.tuple(fc.nat(TRANSFER.length), fc.nat(200));
  const check = (size: number, first: number, extras: number[][], ranks: number[]): void => {
    const [syn, ...rest] = connection(TRANSFER, size, first);
    const again = extras.map(([at, length]) =>
      segment(TRANSFER.subarray(at, at + length), first + at),
    );
    const shuffled = [...rest, ...again]
      .map((packet, i) => ({ packet, rank: ranks[i % ranks.length] }))
      .sort((a, b) => a.rank - b.rank);
    expect(read(pcap([syn, ...shuffled.map(({ packet }) => packet), syn]))).toEqual(holding(PARTS));
  };
  const firsts = fc.constantFrom(0, 1000, 2 ** 31 - 500, 2 ** 32 - 500);
  fc.assert(
    fc.property(
      fc.integer({ min: 9, max: 400 }),
      firsts,
      fc.array(range),
      fc.array(fc.nat(), { minLength: 9 }),
      check,
    ),
    { seed: 793 },
  );
});

test("a message has the number of the packet that completed it", () => {
  const [syn, first, second] = connection(streamOf(A, B), 31);
  expect(
    [...readCapture(pcap([syn, second, datagram(C), first]))].map(({ packet, transport }) => [
      packet,
      transport,
    ]),
  ).toEqual([
    [3, "udp"],
    [4, "tcp"],
    [4, "tcp"],
  ]);
});

test("directions and connections are kept apart, and ports may be used again", () => {
  const [up, down, other] = [
    connection(streamOf(A), 20),
    connection(streamOf(B), 20, 1000, { isReply: true }),
    connection(streamOf(C), 20, 1000, { ports: [50001, 53] }),
  ];
  const packets = [
    ...up.flatMap((packet, i) => [packet, down[i], other[i]]),
    ...connection(streamOf(B), 20, 500),
  ];
  expect(read(pcap(packets))).toEqual(holding([A, B, C, B]));
});

test("a SYN may carry data (RFC 7413), and a reset's data is no part of the stream", () => {
  const packets = [
    segment(streamOf(A), 0, { flags: 0x02 }),
    segment(streamOf(B), 32, { flags: 0x04 }),
  ];
  expect(read(pcap(packets))).toEqual(holding([A]));
});

describe("a gap", () => {
  const packets = connection(TRANSFER, 100);

  test("within a message costs only that message", () => {
    expect(read(pcap(packets.toSpliced(5, 1)))).toEqual(
      holding(
        [PARTS[0], PARTS[2]],
        /^capture-gap: packet 6: the TCP stream from 192.0.2.1 port 50000 .* lacks 100 bytes/,
      ),
    );
  });

  test("over a length is followed by a search for the next message", () => {
    expect(read(pcap(packets.toSpliced(4, 1)))).toEqual(
      holding(
        [PARTS[2]],
        /^capture-gap: packet 5: .*lacks 100 bytes/,
        /^capture-gap: .*290 bytes of a message whose start/,
      ),
    );
  });

  test("before the FIN is seen", () => {
    expect(read(pcap(connection(streamOf(A, B), 31).toSpliced(2, 1)))).toEqual(
      holding([A], /packet 3: .*lacks 31 bytes/),
    );
  });

  const order = (packets: Uint8Array[], step: number) =>
    [...readCapture(pcap(packets, { step }), { onProblem() {} })].map(({ transport }) => transport);
  const [syn, , second] = connection(streamOf(A, B), 31);

  test("is waited on for 60 seconds", () => {
    expect(order([syn, second, datagram(C)], 59e6)).toEqual(["udp", "tcp"]);
    expect(order([syn, second, datagram(C)], 62e6)).toEqual(["tcp", "udp"]);
  });

  test("is given up sooner once the other side has acknowledged it", () => {
    const ack = segment([], 1, { isReply: true, flags: 0x10, acknowledged: 1062 });
    expect(order([syn, second, ack, datagram(C)], 2e6)).toEqual(["tcp", "udp"]);
  });

  test("is given up when 4 MiB wait behind it", () => {
    const long = connection(streamOf(...new Array(80).fill(records(1, 4000))), 60_000).toSpliced(
      1,
      1,
    );
    expect(order([...long, datagram(C)], 1).at(-1)).toBe("udp");
  });
});

test("a segment that the snap length cut costs only its messages", () => {
  const packets = [segment(streamOf(A, PARTS[0]), 1), segment(streamOf(B), 377)];
  expect(read(pcap(packets, { snapLength: 100 }))).toEqual(
    holding([A, B], /^truncated: packet 1: the snap length/),
  );
});

test("a stream that ends within a message is reported", () => {
  for (const packets of [
    connection(streamOf(A, B).subarray(0, 40), 35),
    connection(streamOf(A, B), 40).slice(0, 2),
  ]) {
    expect(read(pcap(packets))).toEqual(
      holding([A], /^truncated: packet \d: .* ends 9 bytes into a message/),
    );
  }
});

describe("without the SYN", () => {
  test.each([1, 2, 5, 20, 100])("a stream is read from its first segment of %i bytes", (size) => {
    expect(read(pcap(connection(streamOf(A, B), size).slice(1)))).toEqual(holding([A, B]));
  });

  test("a stream that is joined at any byte gives the messages that follow", () => {
    for (let at = 1; at < 345; at++) {
      const found = read(pcap(connection(TRANSFER.subarray(at), 150).slice(1)));
      expect(found).toEqual(
        holding(PARTS.slice(1), new RegExp(`has ${345 - at} bytes? of a message`)),
      );
    }
  });

  test("the first segments may be out of order", () => {
    const [, first, second, ...rest] = connection(TRANSFER, 100);
    expect(read(pcap([second, first, ...rest]))).toEqual(holding(PARTS));
    const [, a, b] = connection(streamOf(A, B), 31);
    expect(read(pcap([b, a, a]))).toEqual(holding([B, A]));
  });
});

test("of very many open streams, the oldest are given up before the capture ends", () => {
  const starts = Array.from({ length: 40_000 }, (_, i) =>
    segment(streamOf(A).subarray(0, 30), 1, { ports: [10_000 + i, 53] }),
  );
  const problems = [];
  readCapture(pcap([...starts, datagram(B)]), {
    onProblem: ({ packet }) => problems.push(packet),
  }).next();
  expect(problems.slice(0, 2)).toEqual([1, 2]);
});
