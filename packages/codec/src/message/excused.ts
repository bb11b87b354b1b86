import type { DnsError } from "../runtime/error.js";
import { type DecodeOptions, decodeLenient } from "./decode.js";
import { MessageView } from "./view.js";

/**
 * The problems that a message which decodes would have without TC. The flag excuses a message that
 * ends early, and so also many bytes that are no message at all.
 */
export function excusedProblems(bytes: Uint8Array, options?: DecodeOptions): DnsError[] {
  const copy = new MessageView(new Uint8Array(bytes), options);
  copy.tc = false;
  return decodeLenient(copy.bytes, options).problems;
}
