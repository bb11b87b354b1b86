import { describe, expect, test } from "vitest";
import { formatAttributes, joinInstanceName } from "../src/dns-sd/index.js";
import {
  acceptQuery,
  createQuery,
  createReply,
  decode,
  encode,
  encodeSplit,
  isReplyTo,
} from "../src/message/index.js";
import { DISGUISES, INHERITING } from "./inputs.js";

const question = { name: "example", type: "A", class: "IN" };
const records = Array.from({ length: 40 }, (_, i) => ({
  name: `n${i}.example`,
  type: "A",
  class: "IN",
  ttl: 300,
  data: { address: `192.0.2.${i}` },
}));
const edns = { udpSize: 4096, dnssecOk: true, options: [{ type: "EDE", data: { infoCode: 3 } }] };
const reply = { id: 77, qr: true, aa: true, rcode: "BADCOOKIE", questions: [question] };

describe.each(DISGUISES)("with %s", (_, disguise) => {
  const message = () => disguise({ ...reply, answers: records, edns: disguise(edns) });

  test.each([{ maxSize: 200 }, { padTo: 128 }, { maxSize: 200, padTo: 128 }, { mdns: true }])(
    "encode keeps every field with %j",
    (options) => {
      expect(decode(encode(message(), disguise(options)))).toMatchObject({
        ...reply,
        edns: { udpSize: 4096, dnssecOk: true },
      });
    },
  );

  test("encodeSplit keeps every field", () => {
    const parts = encodeSplit(message(), disguise({ maxSize: 200 })).map((bytes) => decode(bytes));
    expect(parts[0]).toMatchObject({ ...reply, edns });
    expect(parts.at(-1)).toMatchObject({ ...reply, questions: [], edns });
  });

  test("createReply reads the query, the parts and the options", () => {
    const query = disguise({ id: 77, rd: true, questions: [question], edns: disguise(edns) });
    const parts = disguise({ ra: true, answers: records, edns: disguise({ udpSize: 600 }) });
    const options = disguise({ mdns: true, legacyUnicast: true });
    expect(createReply(query, parts, options)).toMatchObject({
      ...{ id: 77, rd: true, ra: true, aa: true, questions: [question] },
      answers: records.map((record) => ({ ...record, ttl: 10 })),
      edns: { dnssecOk: true, udpSize: 600 },
    });
  });

  test("createQuery reads its options", () => {
    const options = { id: 7, cd: true, class: "CH", dnssecOk: true, edns: disguise({ z: 1 }) };
    expect(createQuery("x", "TXT", disguise(options))).toMatchObject({
      ...{ id: 7, cd: true, questions: [{ class: "CH" }] },
      edns: { dnssecOk: true, z: 1 },
    });
  });

  test("isReplyTo reads both messages", () => {
    const of = (fields) => disguise({ ...reply, questions: [disguise(question)], ...fields });
    expect(isReplyTo(of({}), of({}))).toBe(true);
    expect(isReplyTo(of({}), of({ id: 78 }))).toBe(false);
  });

  test("acceptQuery reads its options", () => {
    const bytes = encode({ opcode: "NOTIFY", questions: [question], edns: {} });
    expect(acceptQuery(bytes, disguise({ opcodes: ["NOTIFY"], udpSize: 600 })).maxSize).toBe(600);
  });

  test("the functions of dns-sd read their objects", () => {
    expect(formatAttributes(disguise({ a: "1", b: true }))).toEqual(["a=1", "b"]);
    const parts = disguise({ instance: "a", service: "_b._tcp", domain: "c" });
    expect(joinInstanceName(parts, disguise({ mdns: false }))).toBe("a._b._tcp.c");
  });
});

test.each(INHERITING)("records made with %s keep every field", (_, disguise) => {
  const answers = records.map((record) => disguise({ ...record, data: disguise(record.data) }));
  const split = encodeSplit({ answers }, { maxSize: 200 });
  expect(split.flatMap((bytes) => decode(bytes).answers)).toEqual(records);
  expect(decode(encode({ answers }, { maxSize: 60 })).answers).toEqual(records.slice(0, 2));
  const legacy = createReply({}, { answers }, { mdns: true, legacyUnicast: true });
  expect(decode(encode(legacy)).answers).toEqual(records.map((r) => ({ ...r, ttl: 10 })));
});
