import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { dissect } from "../src/dissect/index.js";
import { decode, decodeLenient, encode, fromJson, toJson } from "../src/message/index.js";
import { formatMessage, formatRecord } from "../src/text/index.js";
import { errorOf } from "./errors.js";
import { answerHex, bytes, hexOf } from "./wire.js";

const record = (type: string, data: object) => ({ name: "x", type, class: "CH", ttl: 60, data });
const MESSAGE = {
  id: 7,
  qr: true,
  questions: [{ name: "x", type: "MX" }],
  answers: [
    record("DS", { keyTag: 1, algorithm: 13, digestType: 9, digest: bytes("ab") }),
    record("APL", { prefixes: [{ negated: true, address: "192.0.2.0", prefixLength: 24 }] }),
    record("SVCB", {
      priority: 1,
      target: ".",
      params: { port: 53, ech: bytes("00"), key999: bytes("01") },
    }),
    record("TYPE65280", { raw: bytes("01") }),
  ],
  edns: { udpSize: 512, options: [{ type: "NSID", data: { identifier: bytes("02") } }] },
};

/** The same value with every object's fields on its prototype. */
function lifted(value, describe: (field: unknown) => PropertyDescriptor) {
  if (Array.isArray(value)) return value.map((item) => lifted(item, describe));
  if (typeof value !== "object" || value instanceof Uint8Array) return value;
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    describe(lifted(field, describe)),
  ]);
  return Object.create(Object.create(Object.prototype, Object.fromEntries(fields)));
}

test.each([
  ["inherited fields", (value) => ({ value, enumerable: true })],
  ["a class's getters", (value) => ({ get: () => value })],
])("%s count as own fields do", (_, describe) => {
  const message = lifted(MESSAGE, describe);
  expect(encode(message)).toEqual(encode(MESSAGE));
  expect(formatMessage(message)).toBe(formatMessage(MESSAGE));
  expect(JSON.parse(JSON.stringify(toJson(message)))).toEqual(toJson(MESSAGE));
  expect(encode(fromJson(lifted(toJson(MESSAGE), describe)))).toEqual(encode(MESSAGE));
});

test("an ArrayBuffer of another realm is bytes", () => {
  const buffer = runInNewContext("Uint8Array.of(0, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0).buffer");
  expect([decode(buffer).id, decodeLenient(buffer).message.id, dissect(buffer).end]).toEqual([
    7, 7, 96,
  ]);
});

test("an mDNS flag that is false does not change how a name is spelled", () => {
  const plain = { name: "bücher.example", type: "A", data: { address: "192.0.2.1" } };
  expect(formatRecord({ ...plain, cacheFlush: false })).toMatch(/^xn--bcher-kva\.example\. /);
  expect(formatMessage({ questions: [{ ...plain, unicastResponse: false }] })).toContain(
    "xn--bcher-kva",
  );
  expect(formatRecord({ ...plain, cacheFlush: true })).toMatch(/^b\\195\\188cher/);
  expect(formatRecord({ ...plain, name: "é é.local", cacheFlush: false })).toMatch(
    /^\\195\\169\\032/,
  );
});

test("TXT strings may be bytes", () => {
  const txt = (strings) => ({
    qr: true,
    answers: [{ name: "x", type: "TXT", ttl: 60, data: { strings } }],
  });
  const message = txt([bytes("00ff"), "a", Buffer.from("é")]);
  expect(hexOf(encode(message))).toBe(answerHex(16, "0200ff016102c3a9"));
  expect(encode(fromJson(JSON.parse(JSON.stringify(toJson(message)))))).toEqual(encode(message));
  expect(errorOf(() => encode(txt([new Uint8Array(256)])))).toMatchObject({
    code: "bad-length",
    path: "answers[0].data.strings[0]",
  });
});
