import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createQuery, createReply, decode, encode, encodeSplit } from "../src/message/index.js";
import { anyMessage } from "./arbitraries/messages.js";
import { drawn } from "./arbitraries/values.js";
import { errorOf } from "./errors.js";

const MDNS = { mdns: true };
const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const split = (message, options) =>
  encodeSplit(message, options).map((wire) => decode(wire, options));
const host = (i) => ({
  name: `h${i}.example`,
  type: "A",
  class: "IN",
  ttl: 1,
  data: { address: "192.0.2.1" },
});

describe("with mdns", () => {
  const query = createQuery("_x._tcp.local", "PTR", MDNS);
  // Each takes 12 bytes, a label of 19 and a pointer: 33. The header and question take 31.
  const pointers = many(100, (i) => ({
    name: "_x._tcp.local",
    type: "PTR",
    data: { target: `Device number ${1000 + i}._x._tcp.local` },
  }));

  test("known answers go on with no question, and TC is on all but the last (RFC 6762 §7.2)", () => {
    const parts = split({ ...query, answers: pointers }, MDNS);
    expect(
      parts.map(({ tc, questions, answers }) => [tc, questions.length, answers.length]),
    ).toEqual([
      [true, 1, 42],
      [true, 0, 42],
      [false, 0, 16],
    ]);
  });

  test("a response has no TC (RFC 6762 §18.5)", () => {
    const parts = split(createReply(query, { answers: pointers }, MDNS), MDNS);
    expect(parts.map(({ tc, aa }) => [tc, aa])).toEqual(many(3, () => [false, true]));
    expect(parts.flatMap(({ answers }) => answers)).toMatchObject(pointers);
  });

  test("many questions are split too, and TC promises only known answers", () => {
    const questions = many(300, (i) => ({ name: `h${i}.local`, type: "A" }));
    const parts = split({ questions }, MDNS);
    expect(parts.flatMap((part) => part.questions)).toMatchObject(questions);
    expect(parts.map(({ tc }) => tc)).toEqual([false, false, false]);
  });
});

test("a message that fits is what encode gives", () => {
  for (const message of [{}, { ...createQuery("example"), answers: many(9, host) }]) {
    for (const compress of [true, false]) {
      expect(encodeSplit(message, { compress })).toEqual([encode(message, { compress })]);
    }
  }
});

test("a transfer has its header and OPT in each message, and its question in the first", () => {
  const answers = many(9000, host);
  const parts = split(
    createReply(createQuery("example", "AXFR", { id: 9 }), { aa: true, answers }),
  );
  expect(
    parts.map(({ id, aa, tc, edns, questions }) => [id, aa, tc, edns?.udpSize, questions.length]),
  ).toEqual([
    [9, true, false, 1232, 1],
    [9, true, false, 1232, 0],
    [9, true, false, 1232, 0],
    [9, true, false, 1232, 0],
  ]);
  expect(parts.flatMap((part) => part.answers)).toEqual(answers);
});

test("no record is written more than three times, however many there are", () => {
  const reads = new Array(5000).fill(0);
  const answers = reads.map((_, i) => ({
    ...host(i),
    get name() {
      reads[i]++;
      return "example";
    },
  }));
  encodeSplit({ answers }, { maxSize: 512 });
  expect([Math.min(...reads), Math.max(...reads)]).toEqual([2, 3]);
});

const text = (count) => ({
  name: ".",
  type: "TXT",
  data: { strings: many(count, () => "x".repeat(254)) },
});

test.each([
  ["answers[1]", { answers: [host(0), text(3)] }, 512],
  ["additionals[0]", { additionals: [text(257)] }, undefined],
  ["questions[1]", { questions: many(2, (i) => ({ name: `h${i}`, type: "A" })) }, 24],
  ["options.maxSize", { edns: {} }, 22],
])("%s that fits no message is an error", (path, message, maxSize) => {
  expect(errorOf(() => encodeSplit(message, { maxSize }))).toMatchObject({
    code: "too-large",
    path,
  });
});

test("an error has its place in the whole message", () => {
  const answers = [...many(99, host), { ...host(0), data: {} }];
  expect(errorOf(() => encodeSplit({ answers }, { maxSize: 99 })).path).toBe(
    "answers[99].data.address",
  );
  expect(errorOf(() => encodeSplit({ answers: null })).path).toBe("answers");
});

test("random messages come out whole, and each part is as full as it can be", () => {
  const SECTIONS = ["answers", "authorities", "additionals"];
  const check = (message) => {
    const bare = { ...message, answers: [], authorities: [], additionals: [] };
    const records = SECTIONS.flatMap((section) => message[section]);
    const sizes = [[], ...records.map((record) => [record])].map(
      (answers) => encode({ ...bare, answers }, { compress: false }).length,
    );
    const maxSize = Math.max(...sizes);
    const wires = encodeSplit(message, { maxSize });
    expect(Math.max(...wires.map(({ length }) => length))).toBeLessThanOrEqual(maxSize);
    const parts = wires.map((wire) => decode(wire));
    for (const section of SECTIONS) {
      expect(parts.flatMap((part) => part[section])).toStrictEqual(message[section]);
    }
    for (const [i, next] of parts.slice(1).entries()) {
      const section = SECTIONS.find((name) => next[name].length > 0);
      const fuller = { ...parts[i], [section]: [...parts[i][section], next[section][0]] };
      expect(encode(fuller).length).toBeGreaterThan(maxSize);
    }
  };
  fc.assert(fc.property(drawn(anyMessage), check), { seed: 5936, numRuns: 100 });
});
