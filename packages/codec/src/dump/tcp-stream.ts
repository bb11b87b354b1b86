import { FrameReader } from "../message/framing.js";
import { countOf, fail } from "../runtime/fault.js";
import { HEADER_SIZE, soundnessOf } from "./soundness.js";

/** Whether the lengths lead from message to message, and end with the last byte. */
export function framesFit(bytes: Uint8Array): boolean {
  let at = 0;
  while (at + 2 <= bytes.length) {
    const length = (bytes[at] << 8) | bytes[at + 1];
    if (length < HEADER_SIZE) return false;
    at += 2 + length;
  }
  return at > 0 && at === bytes.length;
}

/** An ID can look like a length, so the lengths alone do not decide. */
export function isTcpStream(bytes: Uint8Array): boolean {
  const firstEnd = 2 + ((bytes[0] << 8) | bytes[1]);
  if (firstEnd > bytes.length) return false;
  const first = soundnessOf(bytes.subarray(2, firstEnd));
  // A short stream can also be sound as one message, but a message is hardly ever a sound stream.
  if (first === "sound" && framesFit(bytes)) return true;
  const whole = soundnessOf(bytes);
  return whole !== "sound" && (first !== "damaged" || (whole === "damaged" && framesFit(bytes)));
}

export function splitTcpStream(bytes: Uint8Array): Uint8Array[] {
  const frames = new FrameReader();
  const messages = frames.push(bytes);
  if (frames.pending > 0) {
    const part = `${countOf(frames.pending, "byte")} into message ${messages.length + 1}`;
    fail("truncated", "", `the TCP stream ends ${part}`, { offset: bytes.length - frames.pending });
  }
  return messages;
}
