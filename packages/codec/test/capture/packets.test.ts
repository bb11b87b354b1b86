import { describe, expect, test } from "vitest";
import { readCapture } from "../../src/capture/index.js";
import { datagram, fragments, ip, LINK_HEADERS, pcap, segment, udp } from "./make.js";
import { holding, query, read, records, streamOf } from "./read.js";

const [A, B] = [1, 2].map(query);
const LONG = records(3, 20);

test.each(Object.entries(LINK_HEADERS))("%s is taken off", (_, { type, wrap }) => {
  const packets = [datagram(A), segment(streamOf(B), 1, { version: 6 })].map(wrap);
  expect(read(pcap(packets, { linkType: type }))).toEqual(holding([A, B]));
});

test("ports choose the packets, at either end", () => {
  const file = pcap(
    [53, 5353, 5355, 5300].map((port) =>
      datagram(A, { ports: [40000, port], isReply: port > 5353 }),
    ),
  );
  const numbers = (ports?: number[]) =>
    [...readCapture(file, { ports })].map(({ packet }) => packet);
  expect(numbers()).toEqual([1, 2, 3]);
  expect(numbers([5300])).toEqual([4]);
});

test("a reply to a client on VXLAN's port is no tunnel", () => {
  const reply = Buffer.from(LONG).fill(Buffer.of(8, 0), 20, 22);
  expect(read(pcap([datagram(reply, { ports: [4789, 53], isReply: true })]))).toEqual(
    holding([reply]),
  );
});

test("a message that ICMP quotes is not one more", () => {
  const unreachable = ip(Buffer.concat([Buffer.of(3, 3, 0, 0, 0, 0, 0, 0), datagram(A)]), 1);
  expect(read(pcap([datagram(A), unreachable]))).toEqual(holding([A]));
});

test("IPv4's options and IPv6's extension headers are passed over", () => {
  const withOptions = ip(Buffer.concat([Buffer.of(1, 1, 1, 0), udp(A)]), 17).fill(0x46, 0, 1);
  const [hopByHop, atomic, authentication] = [
    "2c00010400000000",
    "3300000000000001",
    `1101${"00".repeat(10)}`,
  ];
  const extensions = Buffer.from(hopByHop + atomic + authentication, "hex");
  const packets = [withOptions, ip(Buffer.concat([extensions, udp(B)]), 0, { version: 6 })];
  expect(read(pcap(packets))).toEqual(holding([A, B]));
});

test("a length of 0, as segmentation offload leaves it, stands for the whole frame", () => {
  expect(read(pcap([segment(streamOf(A), 1).fill(0, 2, 4)]))).toEqual(holding([A]));
});

test("the snap length is reported for DNS, and where it hides the ports", () => {
  const packets = [datagram(LONG), datagram(LONG, { ports: [1, 2] }), datagram(A)];
  expect(read(pcap(packets, { snapLength: 100 }))).toEqual(
    holding([A], /^truncated: packet 1: the snap length cut the packet short by 271 bytes/),
  );
  expect(read(pcap([datagram(A)], { snapLength: 16 }))).toEqual(
    holding([], /^truncated: packet 1/),
  );
});

test("a UDP length that IP does not bear out is reported", () => {
  const packets = [datagram(A).fill(0xff, 25, 26), datagram(B)];
  expect(read(pcap(packets))).toEqual(holding([B], /^bad-capture: packet 1: UDP's length is 255/));
});

describe.each([4, 6] as const)("fragments of IPv%i", (version) => {
  const parts = fragments(udp(LONG), 128, { version });

  test.each([
    ["in order", [0, 1, 2]],
    ["last first", [2, 1, 0]],
    ["each twice", [0, 0, 1, 1, 2, 2]],
  ])("are joined %s", (_, order) => {
    expect(read(pcap(order.map((i) => parts[i])))).toEqual(holding([LONG]));
  });

  test("are kept apart by their ID, which may be used again", () => {
    const other = records(4, 20);
    const others = fragments(udp(other), 128, { version, id: 8 });
    const packets = [
      ...parts.flatMap((part, i) => [part, others[i]]),
      ...fragments(udp(other), 128, { version }),
    ];
    expect(read(pcap(packets))).toEqual(holding([LONG, other, other]));
  });

  test("are reported if one is missing", () => {
    expect(read(pcap([datagram(A), parts[0], parts[2], datagram(B)]))).toEqual(
      holding([A, B], /^capture-gap: packet 2: fragments of a message/),
    );
    expect(read(pcap(parts.slice(1)))).toEqual(
      holding([], /^capture-gap: packet 1: the first fragment/),
    );
    expect(read(pcap([fragments(udp(LONG, { ports: [1, 2] }), 128, { version })[0]]))).toEqual(
      holding([]),
    );
  });

  test("are not mixed with those of an earlier datagram that they contradict", () => {
    const other = records(4, 20);
    const packets = [parts[0], ...fragments(udp(other), 128, { version })];
    expect(read(pcap(packets))).toEqual(holding([other], /^capture-gap: packet 1/));
  });

  test("wait for 60 seconds", () => {
    expect(read(pcap(parts, { step: 59e6 }))).toEqual(holding([LONG]));
    expect(read(pcap(parts, { step: 62e6 })).messages).toEqual([]);
  });

  test("that the snap length cut are reported once", () => {
    expect(read(pcap(parts, { snapLength: 100 }))).toEqual(
      holding([], /^truncated: packet 1: the snap/),
    );
  });
});

test("fragments that never end are given up before the capture ends", () => {
  const first = (id: number) => fragments(udp(Buffer.alloc(9000)), 8000, { id })[0];
  const problems = [];
  const file = pcap([...Array.from({ length: 2500 }, (_, id) => first(id)), datagram(A)]);
  readCapture(file, { onProblem: ({ packet }) => problems.push(packet) }).next();
  expect(problems.slice(0, 2)).toEqual([1, 2]);
});
