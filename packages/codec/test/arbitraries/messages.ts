import { opcodeTable, qclassTable, qtypeTable, rcodeTable } from "../../src/generated/tables.js";
import type { DnsRecord, Edns, EdnsOption, Message } from "../../src/message/index.js";
import { OPTION_SUBJECTS, RECORD_SUBJECTS } from "../generated/subjects.js";
import { anyCode } from "./sets.js";
import {
  anyBoolean,
  anyInteger,
  anyList,
  anyName,
  anyOf,
  type Gen,
  type Subject,
} from "./values.js";

export function anyRecord(
  gen: Gen,
  { name, arbitrary }: Subject = anyOf(gen, RECORD_SUBJECTS),
): DnsRecord {
  return {
    name: anyName(gen),
    type: name,
    class: "IN",
    ttl: anyInteger(gen, 2 ** 32 - 1),
    data: arbitrary(gen),
  } as DnsRecord;
}

export function anyOption(
  gen: Gen,
  { name, arbitrary }: Subject = anyOf(gen, OPTION_SUBJECTS),
): EdnsOption {
  return { type: name, data: arbitrary(gen) } as EdnsOption;
}

function anyFlags<Name extends string>(gen: Gen, ...names: Name[]): Record<Name, boolean> {
  return Object.fromEntries(names.map((name) => [name, anyBoolean(gen)])) as Record<Name, boolean>;
}

function anyEdns(gen: Gen): Edns {
  return {
    udpSize: anyInteger(gen, 0xffff),
    version: anyInteger(gen, 0xff),
    ...anyFlags(gen, "dnssecOk", "compactAnswersOk", "delegationExtensions"),
    z: anyInteger(gen, 0x1fff),
    options: anyList(gen, 0, () => anyOption(gen)),
  };
}

export function anyMessage(gen: Gen): Message {
  const edns = anyBoolean(gen) ? anyEdns(gen) : undefined;
  const records = () => anyList(gen, 0, () => anyRecord(gen));
  return {
    id: anyInteger(gen, 0xffff),
    ...anyFlags(gen, "qr", "aa", "tc", "rd", "ra", "z", "ad", "cd"),
    opcode: anyCode(gen, opcodeTable, 15),
    rcode: anyCode(gen, rcodeTable, edns ? 4095 : 15),
    questions: anyList(gen, 0, () => ({
      name: anyName(gen),
      type: anyCode(gen, qtypeTable, 0xffff),
      class: anyCode(gen, qclassTable, 0xffff),
    })),
    answers: records(),
    authorities: records(),
    additionals: records(),
    edns,
  };
}
