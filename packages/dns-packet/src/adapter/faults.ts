import { Fault, type Step } from "./codec.js";

/** The fields that the codec names otherwise than dns-packet. */
const FIELDS = new Map<Step, Step>([
  ["associationData", "certificate"],
  ["fingerprintType", "hash"],
  ["mailbox", "mbox"],
  ["originalTtl", "originalTTL"],
  ["publicKey", "key"],
  ["signerName", "signersName"],
  ["txtDomainName", "txt"],
]);

/** Gives a fault the caller's field names, and drops advice about the codec's own functions. */
export function reworded(error: unknown): unknown {
  if (error instanceof Fault) {
    for (const [i, step] of error.path.entries()) error.path[i] = FIELDS.get(step) ?? step;
    error.remedy = undefined;
  }
  return error;
}
