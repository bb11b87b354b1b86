import { getHeapStatistics } from "node:v8";
import { expect, test } from "vitest";
import { dissect, errorsOf } from "../src/dissect/index.js";
import { decode, decodeLenient, encode, FrameReader, frame, toJson } from "../src/message/index.js";
import { formatMessage } from "../src/text/index.js";
import { errorOf } from "./errors.js";
import { bytes } from "./wire.js";
import { DAMAGED_CASES, WORST_CASES } from "./worst-cases.js";

test("these tests run with a heap of 256 MB", () => {
  // The limit includes the young generation.
  expect(getHeapStatistics().heap_size_limit).toBeLessThan(512 * 2 ** 20);
});

test.each(WORST_CASES.filter(({ refused }) => refused))("$name: refused", ({ hex, refused }) => {
  expect(errorOf(() => decode(bytes(hex))).code).toBe(refused);
  expect(new Set(decodeLenient(bytes(hex)).problems.map(({ code }) => code))).toEqual(
    new Set([refused]),
  );
  expect(errorsOf(dissect(bytes(hex)))[0].code).toBe(refused);
});

test.each(WORST_CASES.filter(({ refused }) => !refused))(
  "$name: read, printed, dissected and written back",
  ({ hex }) => {
    const message = decode(bytes(hex));
    expect(hex.length / 2).toBeGreaterThan(57000);
    expect(JSON.stringify(toJson(decode(encode(message))))).toBe(JSON.stringify(toJson(message)));
    expect(formatMessage(message)).toMatch(/^;; ->>HEADER<<-/);
    expect(errorsOf(dissect(bytes(hex)))).toEqual([]);
  },
);

test.each(DAMAGED_CASES)("$name: a bounded result that can be printed and stored", ({ hex }) => {
  const { message, problems } = decodeLenient(bytes(hex));
  expect(hex.length / 2).toBeGreaterThan(57000);
  expect(problems.length).toBeGreaterThan(0);
  expect(problems.length).toBeLessThanOrEqual(100);
  const raw = message.answers.reduce((sum, { data }) => sum + (data.raw?.length ?? 0), 0);
  expect(raw).toBeLessThanOrEqual(2 * 65535);
  expect(formatMessage(message)).toMatch(/^;; ->>HEADER<<-/);
  expect(toJson(message).answers).toHaveLength(message.answers.length);
  expect(errorsOf(dissect(bytes(hex))).length).toBeGreaterThan(0);
});

test("a stream of the largest messages, fed one byte at a time, comes out whole", () => {
  const message = new Uint8Array(65535).fill(7);
  const stream = Buffer.concat([frame(message), frame(message)]);
  const reader = new FrameReader();
  const found = [...stream].flatMap((byte) => reader.push(Uint8Array.of(byte)));
  expect(found.map((copy) => Buffer.compare(copy, message))).toEqual([0, 0]);
});
