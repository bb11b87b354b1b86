import { HEADER_SIZE } from "../generated/view.js";
import { decodeLenient } from "../message/decode.js";

/** With TC set almost any bytes decode as a message that was cut, so that proves little. */
export type Soundness = "sound" | "maybe-cut" | "damaged";

const hasProblems = (bytes: Uint8Array): boolean => decodeLenient(bytes).problems.length > 0;

/** Where a source can be read in two ways, the one that gives a message wins. */
export function soundnessOf(bytes: Uint8Array): Soundness {
  if (bytes.length < HEADER_SIZE) return "damaged";
  const { message, problems } = decodeLenient(bytes);
  if (problems.length > 0) return "damaged";
  return message?.tc && hasProblems(bytes.map((byte, at) => (at === 2 ? byte & ~2 : byte)))
    ? "maybe-cut"
    : "sound";
}
