import { decodeLenient } from "@dnswire/codec";
import type { Dump } from "@dnswire/codec/dump";

const MAX_HEX = 2 * 0xffff;

/**
 * What `readDump` gives for one whole message, as bytes or as one word of hex. Most runs have that,
 * and loading the readers of all other forms would add a tenth to them.
 */
export function plainMessage(source: string | Uint8Array): Dump | undefined {
  if (source.length > MAX_HEX) return undefined;
  const text = typeof source === "string" ? source : Buffer.from(source).toString("latin1");
  const digits = /^((?:[\da-f]{2})+)\r?\n?$/i.exec(text)?.[1];
  const bytes = digits ? Buffer.from(digits, "hex") : source;
  // An ID that could be a TCP length needs a closer look, as does a message that TC excuses.
  if (typeof bytes === "string" || isLength(bytes)) return undefined;
  const { message, problems } = decodeLenient(bytes);
  if (problems.length > 0 || message?.tc) return undefined;
  return { format: digits ? "hex" : "binary", messages: [bytes] };
}

function isLength(bytes: Uint8Array): boolean {
  const length = (bytes[0] << 8) | bytes[1];
  return length > 0 && length + 2 <= bytes.length;
}
