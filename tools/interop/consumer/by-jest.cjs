// Runs as a test of a CommonJS project that has no Jest settings.
const { Buffer } = require("node:buffer");
const { decode, encode } = require("dnswire");

test("every entry point works", () => {
  require("./use-entries.cjs")(require, {
    jsonSchema: require("dnswire/zod/message.schema.json"),
    zod: require("zod"),
  });
});

test("long text that is not ASCII comes back from a Buffer", () => {
  const strings = ["é€😀".repeat(20)];
  const bytes = Buffer.from(encode({ answers: [{ name: "a", type: "TXT", data: { strings } }] }));
  expect(bytes.includes(strings[0])).toBe(true);
  expect(decode(bytes).answers[0].data).toEqual({ strings });
});

test("jsdom stands for the places that have no TextDecoder or TextEncoder", () => {
  const expected = typeof document === "undefined" ? "function" : "undefined";
  expect([typeof TextDecoder, typeof TextEncoder]).toEqual([expected, expected]);
});
