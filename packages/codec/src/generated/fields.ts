// Generated from schema/message.ts. Do not edit.

import { checkPlainObject, type Fields } from "../runtime/checks.js";
import type { Step } from "../runtime/fault.js";
import type { EdnsInput, MessageInput, RecordInput } from "./types.js";

/** A copy that has every field, each read once. A spread would miss inherited fields and getters. */
export function messageFields(value: unknown, field: Step): Fields<MessageInput> {
  const source = checkPlainObject(value, field);
  return {
    id: source.id,
    qr: source.qr,
    opcode: source.opcode,
    aa: source.aa,
    tc: source.tc,
    rd: source.rd,
    ra: source.ra,
    z: source.z,
    ad: source.ad,
    cd: source.cd,
    rcode: source.rcode,
    questions: source.questions,
    answers: source.answers,
    authorities: source.authorities,
    additionals: source.additionals,
    edns: source.edns,
  } as MessageInput;
}

/** A copy that has every field, each read once. A spread would miss inherited fields and getters. */
export function ednsFields(value: unknown, field: Step): Fields<EdnsInput> {
  const source = checkPlainObject(value, field);
  return {
    udpSize: source.udpSize,
    version: source.version,
    dnssecOk: source.dnssecOk,
    compactAnswersOk: source.compactAnswersOk,
    delegationExtensions: source.delegationExtensions,
    z: source.z,
    options: source.options,
  } as EdnsInput;
}

/** A copy that has every field, each read once. A spread would miss inherited fields and getters. */
export function recordFields(value: unknown, field: Step): Fields<RecordInput> {
  const source = checkPlainObject(value, field);
  return {
    name: source.name,
    type: source.type,
    class: source.class,
    ttl: source.ttl,
    cacheFlush: source.cacheFlush,
    data: source.data,
  } as RecordInput;
}
