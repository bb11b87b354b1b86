import { Fault } from "../runtime/fault.js";
import { udpPayload } from "./captures.js";
import { type Soundness, soundnessOf } from "./soundness.js";
import { linesIn, type Span } from "./source-text.js";
import { framesFit } from "./tcp-stream.js";

type Parse = (source: string, span: Span) => Uint8Array;

function soundnessIn(source: string, span: Span, parse: Parse): Soundness {
  try {
    const bytes = parse(source, span);
    return framesFit(bytes) || udpPayload(bytes) ? "sound" : soundnessOf(bytes);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return "damaged";
  }
}

/** Enough lines to judge by. An error costs a search for its line, so not all are tried. */
const SAMPLE = 16;

/** Tells a list of messages from one message that is wrapped. */
export function hasMessagePerLine(source: string, parse: Parse): boolean {
  const lines = linesIn(source);
  if (lines.length < 2) return false;
  const whole = soundnessIn(source, { text: source, start: 0 }, parse);
  if (whole === "sound") return false;
  const each = lines.slice(0, SAMPLE).map((line) => soundnessIn(source, line, parse));
  return each.includes("sound") || (whole === "damaged" && !each.includes("damaged"));
}
