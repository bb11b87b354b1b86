import type { EdnsInput, MessageInput, RecordInput } from "../generated/types.js";
import { checkPlainObject } from "../runtime/checks.js";

// A spread misses the inherited fields and getters that `encode` reads. These copies read each
// field once, by name, and their type fails to compile if the schema gains one.

type Fields<T> = { [Key in keyof Required<T>]: T[Key] };

export function messageFields(message: unknown, field = ""): Fields<MessageInput> {
  const {
    id,
    qr,
    opcode,
    aa,
    tc,
    rd,
    ra,
    z,
    ad,
    cd,
    rcode,
    questions,
    answers,
    authorities,
    additionals,
    edns,
  } = checkPlainObject(message, field) as MessageInput;
  return {
    id,
    qr,
    opcode,
    aa,
    tc,
    rd,
    ra,
    z,
    ad,
    cd,
    rcode,
    questions,
    answers,
    authorities,
    additionals,
    edns,
  };
}

export function ednsFields(edns: unknown, field = "edns"): Fields<EdnsInput> {
  const { udpSize, version, dnssecOk, compactAnswersOk, delegationExtensions, z, options } =
    checkPlainObject(edns, field) as EdnsInput;
  return { udpSize, version, dnssecOk, compactAnswersOk, delegationExtensions, z, options };
}

export function recordFields(record: RecordInput): Record<keyof RecordInput, unknown> {
  const { name, type, class: recordClass, ttl, cacheFlush, data } = record;
  return { name, type, class: recordClass, ttl, cacheFlush, data };
}
