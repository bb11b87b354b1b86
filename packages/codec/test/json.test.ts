import { expect, test } from "vitest";
import { decode, encode, fromJson, toJson } from "../src/message/index.js";
import { errorOf } from "./errors.js";
import { fixture } from "./fixtures.js";
import { answerHex, bytes, hexOf } from "./wire.js";

const dataOf = (type, rdata) => toJson(decode(bytes(answerHex(type, rdata)))).answers[0].data;

test("bytes are written as in zone text (RFC 4648 §10)", () => {
  expect(dataOf(43, "00010d02666f6f62").digest).toBe("666f6f62");
  expect(dataOf(48, "0100030d666f6f62").publicKey).toBe("Zm9vYg==");
  expect(dataOf(50, "010000000005666f6f6261").nextHashedOwnerName).toBe("CPNMUOJ1");
});

test("bad hex is refused with its path", () => {
  const json = { answers: [{ name: "x", type: "TYPE65280", data: { raw: "abc" } }] };
  expect(errorOf(() => fromJson(json)).path).toBe("answers[0].data.raw");
});

test("__proto__ as a key changes no prototype", () => {
  const message = fromJson(
    JSON.parse('{"__proto__":{"qr":true},"edns":{"__proto__":{"udpSize":1}}}'),
  );
  expect(decode(encode(message))).toMatchObject({ qr: false, edns: { udpSize: 1232 } });
});

// Never rewrite this file: it stands for what users have stored. Add another for a new format.
test("JSON that version 1 wrote opens whole", () => {
  const lines = fixture("stored-json-1.jsonl").trim().split("\n");
  for (const { wire, mdns, json } of lines.map((line) => JSON.parse(line))) {
    expect(hexOf(encode(fromJson(json), { compress: false, mdns }))).toBe(wire);
  }
});
