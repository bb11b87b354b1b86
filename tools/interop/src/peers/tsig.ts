import { randomBytes } from "node:crypto";
import type { TsigAlgorithm, TsigKey } from "@dnswire/codec/tsig";

export interface SharedKey extends TsigKey {
  secret: string;
}

function keyOf(name: string, algorithm: TsigAlgorithm, macSize?: number): SharedKey {
  return { name: `${name}.test`, algorithm, secret: randomBytes(32).toString("base64"), macSize };
}

export const TSIG_KEY = keyOf("key", "hmac-sha256");

/** One for each hash, and one whose MACs are truncated. */
export const TSIG_KEYS = [
  TSIG_KEY,
  keyOf("sha1", "hmac-sha1"),
  keyOf("sha384", "hmac-sha384"),
  keyOf("sha512", "hmac-sha512"),
  keyOf("short", "hmac-sha256", 20),
];

function bindAlgorithm({ algorithm, macSize }: SharedKey): string {
  return macSize ? `${algorithm}-${macSize * 8}` : algorithm;
}

/** For named.conf. */
export function keyStatement(key: SharedKey): string {
  return `key "${key.name}" { algorithm ${bindAlgorithm(key)}; secret "${key.secret}"; };`;
}

/** For `dig -y`. */
export function keyArgument(key: SharedKey): string {
  return `${bindAlgorithm(key)}:${key.name}:${key.secret}`;
}
