import { DnsError, type DnsErrorCode } from "../runtime/error.js";

/** DNS, multicast DNS and LLMNR. */
export const DNS_PORTS: readonly number[] = [53, 5353, 5355];

export interface Endpoint {
  /** IPv4 or IPv6, spelled as in an A or AAAA record. */
  address: string;
  port: number;
}

export interface CapturedMessage {
  /** A copy, without TCP's length. It is not checked, so a damaged message can be looked at. */
  bytes: Uint8Array<ArrayBuffer>;
  /** Seconds since 1970, or 0 if the capture has no time for the packet. */
  time: number;
  source: Endpoint;
  destination: Endpoint;
  transport: "udp" | "tcp";
  /** The number of the packet that completed it, from 1, as Wireshark counts. */
  packet: number;
}

export type Stamp = Pick<CapturedMessage, "packet" | "time">;
export type Route = Pick<CapturedMessage, "source" | "destination" | "transport">;

/** Messages and problems, in the order in which they came to light. */
export class Findings {
  readonly items: (CapturedMessage | DnsError)[] = [];

  message(bytes: Uint8Array, { source, destination, transport }: Route, stamp: Stamp): void {
    const { time, packet } = stamp;
    this.items.push({ bytes: new Uint8Array(bytes), time, source, destination, transport, packet });
  }

  problem(code: DnsErrorCode, packet: number, reason: string): void {
    this.items.push(new DnsError(code, reason, { packet }));
  }
}

export function routeText({ source, destination }: Route): string {
  return `from ${source.address} port ${source.port} to ${destination.address} port ${destination.port}`;
}
