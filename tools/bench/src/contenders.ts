import { type DnsRecord, decode, encode, type Message } from "@dnswire/codec";
import type { Task } from "./timing.js";

/** A codec under test. Each has loops of its own, so that no call site is shared between them. */
export interface Contender {
  name: string;
  decoding(messages: Buffer[]): Task;
  /** It encodes what it decoded itself. */
  encoding(messages: Buffer[]): Task;
}

/** Reading a character makes the engine join a string that was built from parts. */
export function touch(text: string): number {
  return text.charCodeAt(text.length - 1);
}

function touchData({ type, data }: DnsRecord): number {
  switch (type) {
    case "A":
    case "AAAA":
      return touch(data.address);
    case "NS":
    case "CNAME":
    case "PTR":
    case "SRV":
    case "HTTPS":
      return touch(data.target);
    case "MX":
      return touch(data.exchange);
    case "SOA":
      return touch(data.mname) + touch(data.rname);
    case "RRSIG":
      return touch(data.signerName);
    case "NSEC":
      return touch(data.nextDomainName);
    default:
      return 0;
  }
}

function touchRecords(records: DnsRecord[]): number {
  let sum = 0;
  for (const record of records) sum += touch(record.name) + touchData(record);
  return sum;
}

export function touchMessage({ questions, answers, authorities, additionals }: Message): number {
  let sum = touchRecords(answers) + touchRecords(authorities) + touchRecords(additionals);
  for (const { name } of questions) sum += touch(name);
  return sum;
}

export const dnswire: Contender = {
  name: "dnswire",
  decoding: (messages) => () => {
    let sum = 0;
    for (const bytes of messages) sum += touchMessage(decode(bytes));
    return sum;
  },
  encoding(messages) {
    const decoded = messages.map((bytes) => decode(bytes));
    return () => {
      let sum = 0;
      for (const message of decoded) sum += encode(message).length;
      return sum;
    };
  },
};

const POOLED = { pooled: true };

/** The same work with `pooled`, which shows what allocating the result costs. */
export function encodingPooled(messages: Buffer[]): Task {
  const decoded = messages.map((bytes) => decode(bytes));
  return () => {
    let sum = 0;
    for (const message of decoded) sum += encode(message, POOLED).length;
    return sum;
  };
}
