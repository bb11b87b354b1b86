import { Buffer } from "buffer";
import { checkString, refuse, type Step, utf8Bytes } from "./codec.js";

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Numbers as Buffer's methods take them: nothing is 0, "80" is 80, and a fraction is dropped. */
export function whole(value: unknown): unknown {
  return Number.isInteger(value) ? value : rounded(value);
}

function rounded(value: unknown): unknown {
  if (!value) return 0;
  const number = typeof value === "string" || typeof value === "number" ? Number(value) : -1;
  return number >= 0 ? Math.floor(number) : value;
}

/** The codec keeps a byte that is not UTF-8 as a lone surrogate. dns-packet gives U+FFFD. */
export function packetText(text: string): string {
  return LONE_SURROGATE.test(text) ? Buffer.from(utf8Bytes(text, "")).toString() : text;
}

/** Keeps the codec from writing a lone surrogate as a byte. */
export function nativeText(value: unknown, field: Step): string {
  const text = checkString(value, field);
  if (LONE_SURROGATE.test(text)) refuse(text, field, "text without half a surrogate pair");
  return text;
}
