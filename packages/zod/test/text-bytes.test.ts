import { expect, test } from "vitest";
import { z } from "zod";
import { txtDataSchema } from "../src/index.js";

test("TXT strings may be bytes, and always come out as strings", () => {
  const strings = ["a", Uint8Array.of(0xc3, 0xa9, 0xff)];
  expect(txtDataSchema.parse({ strings })).toEqual({ strings: ["a", "é\udcff"] });
  expect(txtDataSchema.safeParse({ strings: [new Uint8Array(256)] }).error.issues[0].path).toEqual([
    "strings",
    0,
  ]);
  expect(z.toJSONSchema(txtDataSchema).properties.strings.items.type).toBe("string");
});
