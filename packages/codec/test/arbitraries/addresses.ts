import type { AddressPrefix } from "../../src/message/index.js";
import { anyBoolean, anyBytes, anyInteger, anyList, anyOf, type Gen } from "./values.js";

const hexOf = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");

/** The URL parser prints RFC 5952's form, but for the dotted end of a mapped address. */
function addressText(bytes: Uint8Array): string {
  if (bytes.length === 4) return bytes.join(".");
  if (hexOf(bytes).startsWith("00000000000000000000ffff"))
    return `::ffff:${bytes.subarray(12).join(".")}`;
  return new URL(`http://[${hexOf(bytes).replace(/.{4}(?!$)/g, "$&:")}]`).hostname.slice(1, -1);
}

/** Half of its pairs are zero, to make gaps. Only the bits from `start` to `end` may be set. */
function anyAddress(gen: Gen, size: 4 | 16, start = 0, end = 128): string {
  const bytes = anyBytes(gen, size, size).slice();
  for (let at = 0; at < size; at += 2) if (anyBoolean(gen)) bytes.fill(0, at, at + 2);
  for (let bit = 0; bit < 8 * size; bit++) {
    if (bit < start || bit >= end) bytes[bit >> 3] &= ~(0x80 >> (bit & 7));
  }
  return addressText(bytes);
}

export function anyIpv4(gen: Gen): string {
  return anyAddress(gen, 4);
}

export function anyIpv6(gen: Gen): string {
  return anyInteger(gen, 20) === 7 ? `::ffff:${anyIpv4(gen)}` : anyAddress(gen, 16);
}

export function anySubnet(gen: Gen, prefix: number): string {
  return anyAddress(gen, prefix <= 32 && anyBoolean(gen) ? 4 : 16, 0, prefix);
}

export function anyA6Suffix(gen: Gen, prefix: number): string {
  return anyAddress(gen, 16, prefix);
}

export function anyAplItem(gen: Gen): AddressPrefix {
  const size = anyOf(gen, [4, 16] as const);
  return {
    negated: anyBoolean(gen),
    address: anyAddress(gen, size),
    prefixLength: anyInteger(gen, 8 * size),
  };
}

export function anyHexGroups(gen: Gen, groups: number, size: number): string {
  return Array.from({ length: groups }, () => hexOf(anyBytes(gen, size, size))).join(
    size === 1 ? "-" : ":",
  );
}

export function anyAtmAddress(gen: Gen): string {
  return anyBoolean(gen)
    ? hexOf(anyBytes(gen, 1, 20))
    : `+${anyList(gen, 1, () => anyInteger(gen, 9)).join("")}`;
}

export function anyLocSize(gen: Gen): number {
  return anyInteger(gen, 9) * 10 ** anyInteger(gen, 9);
}
