import { expect, test } from "vitest";
import { formatTime, secondsOfDate } from "../../src/runtime/text/seconds.js";

const digitsOf = (ms: number): string => new Date(ms).toISOString().replace(/\D/g, "").slice(0, 14);

test("every day that 32 bits hold is printed and read as Date has it", () => {
  const wrong: number[] = [];
  for (let seconds = 2 ** 32 - 1; seconds >= 0; seconds -= 86399) {
    const text = digitsOf(seconds * 1000);
    if (formatTime(seconds) !== text || secondsOfDate(Number(text)) !== seconds)
      wrong.push(seconds);
  }
  expect(wrong).toEqual([]);
  expect(formatTime(0)).toBe("19700101000000");
});

test.each(["0000-01-01", "1600-02-29", "1969-12-31", "2400-02-29", "9999-12-31"])(
  "%s counts modulo 2^32 (RFC 4034 §3.1.5)",
  (day) => {
    const ms = Date.parse(day);
    expect(secondsOfDate(Number(digitsOf(ms)))).toBe((ms / 1000) >>> 0);
  },
);

test.each([21000229, 20230229, 20240431, 20241301, 20240001, 20240100])("%i is no date", (day) => {
  expect(secondsOfDate(day * 1e6)).toBeUndefined();
});
