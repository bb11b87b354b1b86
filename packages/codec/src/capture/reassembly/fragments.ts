import type { Findings } from "../messages.js";
import { addressesOf, type Datagram, type Fragment, skipExtensions, UDP } from "../packet/ip.js";
import { BoundedTable, OVERHEAD } from "./bounded-table.js";

/** RFC 8200 §4.5. */
const WAIT_SECONDS = 60;
const MAX_MEMORY = 16 << 20;
/** The largest datagram takes 119 of the smallest that every IPv4 host accepts. */
const MAX_PIECES = 1024;

interface Piece {
  offset: number;
  bytes: Uint8Array;
}

interface Assembly {
  route: string;
  protocol: number;
  packet: number;
  clock: number;
  /** By offset. */
  pieces: Piece[];
  weight: number;
  size?: number;
  /** Only the first fragment has the ports. */
  isWanted?: boolean;
  /** It was given out or reported, so pieces that come after need no report: they are copies. */
  isSettled: boolean;
}

/** Where a piece goes, or -1 if it contradicts one that is held. */
function placeOf(pieces: Piece[], { offset, bytes }: Piece): number {
  const contradicts = (held: Piece): boolean => {
    const end = Math.min(offset + bytes.length, held.offset + held.bytes.length);
    for (let at = Math.max(offset, held.offset); at < end; at++) {
      if (bytes[at - offset] !== held.bytes[at - held.offset]) return true;
    }
    return false;
  };
  return pieces.some(contradicts) ? -1 : pieces.findLastIndex((held) => held.offset <= offset) + 1;
}

function joined({ pieces, size }: Assembly): Uint8Array | undefined {
  if (size === undefined) return undefined;
  let end = 0;
  for (const { offset, bytes } of pieces) {
    if (offset > end) return undefined;
    end = Math.max(end, offset + bytes.length);
  }
  const whole = new Uint8Array(end);
  for (const { offset, bytes } of pieces) whole.set(bytes, offset);
  return whole.subarray(0, size);
}

/** Puts IP fragments together. */
export class Fragments {
  private readonly table = new BoundedTable<Assembly>(MAX_MEMORY, (lost) => this.report(lost));
  private clock = 0;

  constructor(
    private readonly findings: Findings,
    private readonly isWanted: (first: Datagram) => boolean,
  ) {}

  /** Returns the datagram that this fragment completes, or the start of one that was cut. */
  add(datagram: Datagram, { id, offset, isLast }: Fragment, packet: number): Datagram | undefined {
    const { protocol, payload, missing } = datagram;
    const route = `from ${addressesOf(datagram).join(" to ")}`;
    // In IPv6 only the first fragment's protocol counts (RFC 8200 §4.5).
    const key = `${route} ${id} ${datagram.version === 4 && protocol}`;
    const piece = { offset, bytes: payload.slice() };
    let assembly = this.table.get(key);
    let place = assembly ? placeOf(assembly.pieces, piece) : 0;
    if (!assembly || place < 0 || assembly.pieces.length === MAX_PIECES) {
      if (assembly) this.report(assembly);
      assembly = { route, protocol, packet, clock: 0, pieces: [], weight: 0, isSettled: false };
      place = 0;
    }
    assembly.clock = this.clock;
    let result: Datagram | undefined;
    if (offset === 0) {
      const first = skipExtensions({ ...datagram, fragment: undefined });
      Object.assign(assembly, { protocol, isWanted: first !== "cut" && this.isWanted(first) });
      if (missing > 0) result = { ...datagram, fragment: undefined };
    }
    if (missing === 0) {
      assembly.pieces.splice(place, 0, piece);
      assembly.weight += OVERHEAD + payload.length;
      if (isLast) assembly.size = offset + payload.length;
      const whole = joined(assembly);
      result = whole && {
        ...datagram,
        protocol: assembly.protocol,
        payload: whole,
        fragment: undefined,
      };
    }
    if (result)
      Object.assign(assembly, { pieces: [], weight: 0, size: undefined, isSettled: true });
    this.table.set(key, assembly, 2 * OVERHEAD + assembly.weight);
    return result;
  }

  tick(clock: number): void {
    this.clock = clock;
    this.table.dropWhile((assembly) => clock - assembly.clock > WAIT_SECONDS);
  }

  end(): void {
    this.table.dropWhile(() => true);
  }

  private report({ route, protocol, packet, isWanted, isSettled }: Assembly): void {
    if (isSettled || !(isWanted ?? protocol === UDP)) return;
    const reason = isWanted
      ? `fragments of a message ${route} are missing; a capture filter on ports keeps only the first`
      : `the first fragment of a datagram ${route} is missing, so it is not known if that was DNS`;
    this.findings.problem("capture-gap", packet, reason);
  }
}
