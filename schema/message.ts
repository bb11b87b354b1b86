import type { MessageFormat } from "./types.js";

const flag = { bits: 1, default: false };

const inUpdate = { field: "header.opcode", is: ["UPDATE"], meaning: "the message is an UPDATE" };
const prerequisite = [
  inUpdate,
  { field: "record.section", is: ["answers"], meaning: "the record is a prerequisite" },
];
const change = [
  inUpdate,
  { field: "record.section", is: ["authorities"], meaning: "the record is a change" },
];

export default {
  header: {
    spec: "RFC 1035 §4.1.1",
    summary: "Opens every message.",
    note: "Of the three bits that were once reserved as Z, two became AD and CD.",
    truncation: "tc",
    fields: [
      { name: "id", kind: "u16", default: 0, echo: true, doc: "Pairs a reply with its query." },
      {
        name: "flags",
        kind: "bits",
        size: 16,
        doc: "What kind of message this is.",
        fields: [
          { name: "qr", ...flag, doc: "This is a reply." },
          {
            name: "opcode",
            bits: 4,
            table: "opcode",
            default: "QUERY",
            echo: true,
            doc: "The kind of request.",
          },
          { name: "aa", ...flag, doc: "The answer comes from an authority for the name." },
          { name: "tc", ...flag, doc: "The message was cut short to fit the transport." },
          { name: "rd", ...flag, echo: true, doc: "The client asks for recursion." },
          { name: "ra", ...flag, doc: "The server offers recursion." },
          { name: "z", ...flag, doc: "Reserved; a sender leaves it clear." },
          { name: "ad", ...flag, doc: "The resolver validated the data with DNSSEC." },
          { name: "cd", ...flag, echo: true, doc: "The resolver should not validate." },
          {
            name: "rcode",
            bits: 4,
            table: "rcode",
            default: "NOERROR",
            doc: "The outcome. A code above 15 keeps its upper bits in OPT.",
          },
        ],
      },
      { name: "qdcount", kind: "count", of: "questions", doc: "The number of questions." },
      { name: "ancount", kind: "count", of: "answers", doc: "The number of answers." },
      {
        name: "nscount",
        kind: "count",
        of: "authorities",
        doc: "The number of authority records.",
      },
      {
        name: "arcount",
        kind: "count",
        of: "additionals",
        doc: "The number of additional records, OPT included.",
      },
    ],
    rules: [{ rule: "range", field: "z", min: 0, max: 0, spec: "RFC 1035 §4.1.1" }],
  },
  sections: [
    {
      name: "questions",
      holds: "question",
      doc: "What is asked. In an UPDATE, the zone.",
      dig: { heading: "QUESTION", count: "QUERY" },
      digUpdate: { heading: "ZONE", count: "ZONE" },
    },
    {
      name: "answers",
      holds: "record",
      doc: "Records that answer the question. In an UPDATE, the prerequisites.",
      dig: { heading: "ANSWER", count: "ANSWER" },
      digUpdate: { heading: "PREREQUISITE", count: "PREREQ" },
    },
    {
      name: "authorities",
      holds: "record",
      doc: "Records that point to an authority. In an UPDATE, the changes.",
      dig: { heading: "AUTHORITY", count: "AUTHORITY" },
      digUpdate: { heading: "UPDATE", count: "UPDATE" },
    },
    {
      name: "additionals",
      holds: "record",
      doc: "Records that may save another query.",
      dig: { heading: "ADDITIONAL", count: "ADDITIONAL" },
      digUpdate: { heading: "ADDITIONAL", count: "ADDITIONAL" },
    },
  ],
  question: {
    spec: "RFC 1035 §4.1.2",
    summary: "Says which records are wanted.",
    fields: [
      { name: "name", kind: "name", compress: "always", doc: "The name to look up." },
      { name: "type", kind: "code", table: "qtype", doc: "The type of the wanted records." },
      {
        name: "class",
        kind: "code",
        table: "qclass",
        default: "IN",
        doc: "The class of the wanted records.",
        mdnsBit: {
          name: "unicastResponse",
          doc: "Multicast DNS only: the reply may be sent by unicast.",
        },
      },
    ],
    rules: [
      { rule: "oneOf", field: "type", values: ["TYPE6"], when: [inUpdate], spec: "RFC 2136 §2.3" },
    ],
  },
  record: {
    spec: "RFC 1035 §4.1.3",
    summary: "Carries one piece of data about a name.",
    fields: [
      { name: "name", kind: "name", compress: "always", doc: "The owner." },
      { name: "type", kind: "code", table: "qtype", doc: "Decides what is in the data." },
      {
        name: "class",
        kind: "code",
        table: "qclass",
        default: "IN",
        doc: "The class. NONE and ANY belong to UPDATE and to message signatures.",
        mdnsBit: {
          name: "cacheFlush",
          doc: "Multicast DNS only: this replaces cached records of its RRset.",
        },
      },
      { name: "ttl", kind: "duration", default: 0, doc: "The seconds for which it may be cached." },
    ],
    rules: [
      { rule: "range", field: "ttl", min: 0, max: 2 ** 31 - 1, spec: "RFC 2181 §8" },
      { rule: "dataCodes", unlessOpcode: "UPDATE", spec: "RFC 6895 §3" },
      { rule: "range", field: "ttl", min: 0, max: 0, when: prerequisite, spec: "RFC 2136 §3.2" },
      {
        rule: "absent",
        field: "data",
        when: [...prerequisite, { field: "class", is: ["ANY", "NONE"] }],
        spec: "RFC 2136 §3.2",
      },
      {
        rule: "range",
        field: "ttl",
        min: 0,
        max: 0,
        when: [...change, { field: "class", is: ["ANY", "NONE"] }],
        spec: "RFC 2136 §2.5",
      },
      {
        rule: "absent",
        field: "data",
        when: [...change, { field: "class", is: ["ANY"] }],
        spec: "RFC 2136 §2.5",
      },
      {
        rule: "dataTypes",
        field: "type",
        except: ["ANY"],
        when: [...change, { field: "class", is: ["ANY"] }],
        spec: "RFC 2136 §3.4.1.2",
      },
      {
        rule: "dataTypes",
        field: "type",
        when: [...change, { field: "class", not: ["ANY"] }],
        spec: "RFC 2136 §3.4.1.2",
      },
    ],
  },
  edns: {
    name: "OPT",
    code: 41,
    spec: "RFC 6891 §6.1",
    summary: "Extends the header with a payload size, more flags and options.",
    note: "It is lifted out of its section into the message's edns, and written last, before a closing TSIG or SIG(0).",
    section: "additionals",
    extension: { field: "extendedRcode", of: "rcode" },
    fields: [
      {
        name: "udpSize",
        kind: "u16",
        default: 1232,
        doc: "The largest UDP payload that the sender can take, in bytes.",
      },
      { name: "extendedRcode", kind: "u8", doc: "The upper eight bits of the message's rcode." },
      { name: "version", kind: "u8", default: 0, doc: "The version of EDNS." },
      {
        name: "flags",
        kind: "bits",
        size: 16,
        doc: "What the sender understands.",
        fields: [
          {
            name: "dnssecOk",
            ...flag,
            echo: true,
            dig: "do",
            doc: "The sender wants DNSSEC records (RFC 3225).",
          },
          {
            name: "compactAnswersOk",
            ...flag,
            dig: "co",
            doc: "The sender understands compact denial of existence (RFC 9824).",
          },
          {
            name: "delegationExtensions",
            ...flag,
            dig: "de",
            doc: "The sender understands new delegation types (a temporary assignment, until July 2027).",
          },
          { name: "z", bits: 13, default: 0, doc: "Reserved; a sender leaves it 0." },
        ],
      },
    ],
    rules: [{ rule: "range", field: "z", min: 0, max: 0, spec: "RFC 6891 §6.1.4" }],
  },
} satisfies MessageFormat;
