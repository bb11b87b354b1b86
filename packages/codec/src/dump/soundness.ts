import { decodeLenient } from "../message/decode.js";

export const HEADER_SIZE = 12;

/** With TC set almost any bytes decode as a message that was cut, so that proves little. */
export type Soundness = "sound" | "maybe-cut" | "damaged";

/** Where a source can be read in two ways, the one that gives a message wins. */
export function soundnessOf(bytes: Uint8Array): Soundness {
  if (bytes.length < HEADER_SIZE) return "damaged";
  const { message, problems } = decodeLenient(bytes);
  return problems.length > 0 ? "damaged" : message?.tc ? "maybe-cut" : "sound";
}
