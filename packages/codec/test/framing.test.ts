import fc from "fast-check";
import { expect, test } from "vitest";
import { FrameReader, frame } from "../src/message/index.js";
import { errorOf } from "./errors.js";
import { bytes } from "./wire.js";

test("a frame starts with its length (RFC 1035 §4.2.2)", () => {
  expect(frame(new Uint8Array(258).fill(7)).subarray(0, 3)).toEqual(bytes("010207"));
  expect(errorOf(() => frame(new Uint8Array(65536))).code).toBe("bad-length");
});

test("any split of a stream gives the same messages", () => {
  const check = (messages, sizes) => {
    const stream = Buffer.concat(messages.map(frame));
    const reader = new FrameReader();
    const found = [];
    for (let at = 0, i = 0; at < stream.length; at += sizes[i++ % sizes.length]) {
      found.push(...reader.push(stream.subarray(at, at + sizes[i % sizes.length])));
    }
    stream.fill(0xee);
    expect(found).toStrictEqual(messages);
    expect(reader.pending).toBe(0);
  };
  const sizes = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1 });
  fc.assert(fc.property(fc.array(fc.uint8Array({ maxLength: 300, size: "max" })), sizes, check), {
    seed: 7766,
  });
});

test("pending tells of a stream that was cut", () => {
  const reader = new FrameReader();
  expect(reader.push(bytes("0001aa0003bb"))).toEqual([bytes("aa")]);
  expect(reader.pending).toBe(3);
});

test("a chunk of text is refused", () => {
  expect(errorOf(() => new FrameReader().push("ab")).path).toBe("chunk");
});
