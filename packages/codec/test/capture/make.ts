// Writes packets and capture files from their specifications, with no code of the reader's. The
// interop tests have tshark read them too. Checksums are 0, as on a card that computes them.

type Bytes = Uint8Array | number[];

const join = (...parts: Bytes[]): Buffer => Buffer.concat(parts.map((part) => Buffer.from(part)));
const fromHex = (digits: string): Buffer => Buffer.from(digits.replaceAll(" ", ""), "hex");
const be16 = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
const be32 = (value: number): number[] => [...be16(value >>> 16), ...be16(value)];

export interface PacketOptions {
  version?: 4 | 6;
  /** From the server at .53 or ::35 to the client at .1 or ::1. The default is the other way. */
  isReply?: boolean;
  /** The client's and the server's. */
  ports?: [number, number];
  /** IPv4's identification, and its flags and offset. */
  id?: number;
  place?: number;
  flags?: number;
  acknowledged?: number;
}

export function ip(payload: Bytes, protocol: number, options: PacketOptions = {}): Buffer {
  const { version = 4, isReply, id = 0, place = 0 } = options;
  const prefix = fromHex(version === 4 ? "c00002" : "20010db8".padEnd(30, "0"));
  const addresses = (isReply ? [53, 1] : [1, 53]).map((host) => join(prefix, [host]));
  const start =
    version === 4
      ? [0x45, 0, ...be16(20 + payload.length), ...be16(id), ...be16(place), 64, protocol, 0, 0]
      : [0x60, 0, 0, 0, ...be16(payload.length), protocol, 64];
  return join(start, ...addresses, payload);
}

function portsOf({ ports = [50000, 53], isReply }: PacketOptions): number[] {
  return (isReply ? ports.toReversed() : ports).flatMap(be16);
}

export function udp(message: Bytes, options: PacketOptions = {}): Buffer {
  return join(portsOf(options), be16(8 + message.length), [0, 0], message);
}

export function datagram(message: Bytes, options?: PacketOptions): Buffer {
  return ip(udp(message, options), 17, options);
}

export function segment(data: Bytes, sequence: number, options: PacketOptions = {}): Buffer {
  const { flags = 0x18, acknowledged = 0 } = options;
  const header = [...be32(sequence), ...be32(acknowledged), 0x50, flags, 0xff, 0xff, 0, 0, 0, 0];
  return ip(join(portsOf(options), header, data), 6, options);
}

export function piecesOf(bytes: Uint8Array, size: number): Uint8Array[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

/** A SYN, the stream in segments of a size, and a FIN. */
export function connection(
  stream: Uint8Array,
  size: number,
  first = 1000,
  options: PacketOptions = {},
): Buffer[] {
  return [
    segment([], first - 1, { ...options, flags: 0x02 }),
    ...piecesOf(stream, size).map((data, i) => segment(data, first + i * size, options)),
    segment([], first + stream.length, { ...options, flags: 0x11 }),
  ];
}

/** The fragments of a UDP datagram. The size is a multiple of 8. */
export function fragments(whole: Uint8Array, size: number, options: PacketOptions = {}): Buffer[] {
  const { version, id = 7 } = options;
  return piecesOf(whole, size).map((data, i, { length }) => {
    const more = Number(i + 1 < length);
    return version === 6
      ? ip(join([17, 0], be16(i * size + more), be32(id), data), 44, options)
      : ip(data, 17, { ...options, id, place: (more << 13) | ((i * size) / 8) });
  });
}

const MACS = fromHex("020000000001 020000000002");
const isV4 = (packet: Uint8Array): boolean => packet[0] >> 4 === 4;
const typed = (packet: Uint8Array): Buffer => join(be16(isV4(packet) ? 0x0800 : 0x86dd), packet);
const ppp = (packet: Uint8Array): Buffer => join([0, isV4(packet) ? 0x21 : 0x57], packet);
const family = (packet: Uint8Array): number[] => be32(isV4(packet) ? 2 : 30);
const pppoe = (packet: Uint8Array): Buffer =>
  join([0x11, 0, 0, 1], be16(packet.length + 2), ppp(packet));

export const ethernet = (packet: Uint8Array): Buffer => join(MACS, typed(packet));

const inUdp = (port: number, ...parts: Bytes[]): Buffer =>
  datagram(join(...parts), { ports: [40000, port] });

export const LINK_HEADERS: Record<string, { type: number; wrap(packet: Uint8Array): Buffer }> = {
  Ethernet: { type: 1, wrap: ethernet },
  "padded Ethernet": { type: 1, wrap: (p) => join(ethernet(p), [0, 0, 0, 0, 0, 0]) },
  VLAN: { type: 1, wrap: (p) => join(MACS, fromHex("8100 0064"), typed(p)) },
  "two VLANs": { type: 1, wrap: (p) => join(MACS, fromHex("88a8 0001 8100 0064"), typed(p)) },
  SNAP: { type: 1, wrap: (p) => join(MACS, be16(p.length + 8), fromHex("aaaa03000000"), typed(p)) },
  PPPoE: { type: 1, wrap: (p) => join(MACS, fromHex("8100 0007 8864"), pppoe(p)) },
  MPLS: { type: 1, wrap: (p) => join(MACS, fromHex("8847 00064040 00065140"), p) },
  "Linux cooked": {
    type: 113,
    wrap: (p) => join(fromHex("0000 0001 0006 0200000000010000"), typed(p)),
  },
  "Linux cooked v2": {
    type: 276,
    wrap: (p) =>
      join(typed(p).subarray(0, 2), fromHex("0000 00000002 0001 00 06 0200000000010000"), p),
  },
  "BSD loopback": { type: 0, wrap: (p) => join(family(p).reverse(), p) },
  "OpenBSD loopback": { type: 108, wrap: (p) => join(family(p), p) },
  "raw IP": { type: 101, wrap: (p) => join(p) },
  PPP: { type: 9, wrap: (p) => join([0xff, 3], ppp(p)) },
  "bare PPPoE": { type: 51, wrap: pppoe },
  "Cisco HDLC": { type: 104, wrap: (p) => join([0x0f, 0], typed(p)) },
  "IP in IP": { type: 101, wrap: (p) => ip(p, isV4(p) ? 4 : 41) },
  GRE: { type: 101, wrap: (p) => ip(join([0x20, 0], typed(p).subarray(0, 2), be32(9), p), 47) },
  ERSPAN: {
    type: 101,
    wrap: (p) => ip(join(fromHex("100088be 00000001 10000001 00000000"), ethernet(p)), 47),
  },
  VXLAN: { type: 101, wrap: (p) => inUdp(4789, fromHex("08000000 00000100"), ethernet(p)) },
  Geneve: {
    type: 101,
    wrap: (p) => inUdp(6081, fromHex("01006558 00000100 ffff0100"), ethernet(p)),
  },
};

export const START_TIME = 1_700_000_000;

export interface FileOptions {
  linkType?: number;
  bigEndian?: boolean;
  nanoseconds?: boolean;
  snapLength?: number;
  /** The microseconds from one packet to the next, and from `START_TIME` to the first. */
  step?: number;
}

/** The numbers of a file's byte order. */
export function numbers(bigEndian?: boolean): Record<"u16" | "u32", (value: number) => number[]> {
  const ordered = (bytes: number[]): number[] => (bigEndian ? bytes : bytes.reverse());
  return { u16: (value) => ordered(be16(value)), u32: (value) => ordered(be32(value)) };
}

/** Packets are raw IP, unless `linkType` says otherwise. */
export function pcap(packets: Uint8Array[], options: FileOptions = {}): Buffer {
  const { linkType = 101, nanoseconds, snapLength = 262144, step = 250 } = options;
  const { u16, u32 } = numbers(options.bigEndian);
  const records = packets.map((packet, i) => {
    const [micros, kept] = [(i + 1) * step, packet.subarray(0, snapLength)];
    const time = [START_TIME + Math.floor(micros / 1e6), (micros % 1e6) * (nanoseconds ? 1000 : 1)];
    return join([...time, kept.length, packet.length].flatMap(u32), kept);
  });
  const magic = u32(nanoseconds ? 0xa1b23c4d : 0xa1b2c3d4);
  return Buffer.concat([
    join(magic, u16(2), u16(4), [0, 0, snapLength, linkType].flatMap(u32)),
    ...records,
  ]);
}

export function block(type: number, body: Bytes[], bigEndian?: boolean): Buffer {
  const { u32 } = numbers(bigEndian);
  const content = join(...body);
  const padding = Buffer.alloc(-content.length & 3);
  const length = u32(12 + content.length + padding.length);
  return join(u32(type), length, content, padding, length);
}

export interface Interface {
  linkType: number;
  /** The value of if_tsresol, and of if_tsoffset. */
  resolution?: number;
  offset?: number;
}

/** One section. Packet `i` is from interface `i` modulo their number, `i + 0.5` seconds in. */
export function pcapng(
  packets: Uint8Array[],
  interfaces: Interface[] = [{ linkType: 101 }],
  bigEndian?: boolean,
): Buffer {
  const { u16, u32 } = numbers(bigEndian);
  const described = interfaces.map(({ linkType, resolution, offset }) => {
    const seconds = bigEndian ? [0, offset ?? 0] : [offset ?? 0, 0];
    const options = [
      join(u16(2), u16(3), Buffer.from("if0\0")),
      resolution === undefined ? [] : join(u16(9), u16(1), [resolution, 0, 0, 0]),
      offset === undefined ? [] : join(u16(14), u16(8), seconds.flatMap(u32)),
    ];
    return block(1, [u16(linkType), u16(0), u32(0), ...options, u32(0)], bigEndian);
  });
  const enhanced = packets.map((packet, i) => {
    const { resolution = 6, offset = 0 } = interfaces[i % interfaces.length];
    const perSecond =
      resolution & 0x80 ? 2n ** BigInt(resolution & 0x7f) : 10n ** BigInt(resolution);
    const ticks = BigInt(START_TIME + i - offset) * perSecond + perSecond / 2n;
    const time = [Number(ticks >> 32n), Number(ticks & 0xffffffffn)];
    return block(
      6,
      [[i % interfaces.length, ...time, packet.length, packet.length].flatMap(u32), packet],
      bigEndian,
    );
  });
  const header = block(
    0x0a0d0d0a,
    [u32(0x1a2b3c4d), u16(1), u16(0), Buffer.alloc(8, 0xff)],
    bigEndian,
  );
  return Buffer.concat([header, ...described, ...enhanced]);
}
