import { expect, test } from "vitest";
import { encode } from "../src/message/index.js";
import { errorOf } from "./errors.js";

const POOLED = { pooled: true };
const message = (text: string, count = 1) => ({
  answers: Array(count).fill({ name: "a", type: "TXT", data: { strings: [text] } }),
});

test("pooled results keep their bytes while later ones are made", () => {
  const messages = Array.from({ length: 400 }, (_, i) => message(`${i}`.repeat(20), 1 + (i % 40)));
  const results = messages.map((each) => encode(each, POOLED));
  expect(results).toEqual(messages.map((each) => encode(each)));
  expect(results[1].buffer).toBe(results[0].buffer);
});

test("a shared buffer holds nothing but pooled results and zeros", () => {
  encode(message("SECRET", 30));
  errorOf(() => encode({ ...message("SECRET", 30), edns: 1 }, POOLED));
  const result = encode(message("SECRET", 30), { ...POOLED, maxSize: 12 });
  expect(Buffer.from(result.buffer).includes("SECRET")).toBe(false);
  expect(new Uint8Array(result.buffer, result.byteOffset + 12).some(Boolean)).toBe(false);
});

test("a buffer that the caller has transferred is not used again", () => {
  const { buffer } = encode(message("a"), POOLED);
  structuredClone(buffer, { transfer: [buffer] });
  expect(encode(message("b"), POOLED)).toEqual(encode(message("b")));
});

test("without the option a result owns its buffer, and the option is a boolean", () => {
  const result = encode(message("a", 9));
  expect(result.buffer.byteLength).toBe(result.length);
  expect(errorOf(() => encode({}, { pooled: 1 })).path).toBe("options.pooled");
});
