import { DnsError, type DnsErrorCode } from "../runtime/error.js";

/** DNS, multicast DNS and LLMNR. */
export const DNS_PORTS: readonly number[] = [53, 5353, 5355];

const POOL_SIZE = 1 << 14;

export interface Endpoint {
  /** IPv4 or IPv6, spelled as in an A or AAAA record. */
  address: string;
  port: number;
}

export interface CapturedMessage {
  /**
   * The message without TCP's length. It is not checked, so a damaged one can be looked at. It is a
   * copy, which shares its `buffer` with other messages as a Node Buffer does.
   */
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
  private pool = new Uint8Array();
  private used = 0;

  message(bytes: Uint8Array, { source, destination, transport }: Route, stamp: Stamp): void {
    const { time, packet } = stamp;
    this.items.push({ bytes: this.copyOf(bytes), time, source, destination, transport, packet });
  }

  problem(code: DnsErrorCode, packet: number, reason: string): void {
    this.items.push(new DnsError(code, reason, { packet }));
  }

  /** A buffer for each message would take a quarter of the reader's time. */
  private copyOf(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
    if (this.used + bytes.length > this.pool.length) {
      this.pool = new Uint8Array(Math.max(POOL_SIZE, bytes.length));
      this.used = 0;
    }
    this.pool.set(bytes, this.used);
    this.used += bytes.length;
    return this.pool.subarray(this.used - bytes.length, this.used);
  }
}

export function routeText({ source, destination }: Route): string {
  return `from ${source.address} port ${source.port} to ${destination.address} port ${destination.port}`;
}
