import { hex } from "../runtime/encodings.js";
import { fail } from "../runtime/fault.js";

/** The magic number and major version of pcap, in both byte orders and both time units. */
const PCAP = /^(?:(?:d4c3|4d3c)b2a10200|a1b2(?:c3d4|3c4d)0002)/;
/** A section header block, its length, and the byte-order magic. */
const PCAPNG = /^0a0d0d0a.{8}(?:4d3c2b1a|1a2b3c4d)/;

const ETHERNET_HEADER = 14;
const IPV6_HEADER = 40;
const UDP_HEADER = 8;
const UDP = 17;

export function refuseCaptureFile(bytes: Uint8Array): void {
  const start = hex.format(bytes.subarray(0, 12));
  const format = PCAP.test(start) ? "pcap" : PCAPNG.test(start) ? "pcapng" : undefined;
  if (format === undefined) return;
  const command = "tshark -r FILE -Y dns -T fields -e udp.payload -e tcp.payload";
  fail("syntax", "", `this is a ${format} capture file; extract its messages with: ${command}`);
}

/**
 * Wireshark and tcpdump dump whole packets. Returns the payload if the bytes are one UDP datagram
 * in IP, with or without an Ethernet header, whose lengths all agree.
 */
export function udpPayload(bytes: Uint8Array): Uint8Array | undefined {
  const u16 = (at: number): number => (bytes[at] << 8) | bytes[at + 1];
  for (const ip of [0, ETHERNET_HEADER]) {
    const version = bytes[ip] >> 4;
    const [udp, end, protocol, etherType] =
      version === 4
        ? [ip + 4 * (bytes[ip] & 0xf), ip + u16(ip + 2), bytes[ip + 9], 0x0800]
        : [ip + IPV6_HEADER, ip + IPV6_HEADER + u16(ip + 4), bytes[ip + 6], 0x86dd];
    const isIp = (version === 4 || version === 6) && (ip === 0 || u16(ip - 2) === etherType);
    const isUdp = protocol === UDP && udp + UDP_HEADER < end && u16(udp + 4) === end - udp;
    // Ethernet pads short frames.
    if (isIp && isUdp && (ip === 0 ? end === bytes.length : end <= bytes.length)) {
      return bytes.slice(udp + UDP_HEADER, end);
    }
  }
  return undefined;
}
