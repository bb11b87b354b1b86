import { expect, test } from "vitest";
import { z } from "zod";
import {
  alpnParamSchema,
  cookieOptionDataSchema,
  ipseckeyDataSchema,
  jsonRecordSchema,
  mdnsMessageSchema,
  mdnsRecordSchema,
  messageSchema,
  mxDataSchema,
  mxRecordSchema,
  optionSchema,
  questionSchema,
  recordSchema,
  svcParamsSchema,
} from "../src/index.js";

const issuesOf = (schema, value) =>
  (schema.safeParse(value).error?.issues ?? []).map(
    ({ path, message }) => `${path.join(".")}: ${message}`,
  );
const A = { name: "example.com", type: "A", data: { address: "192.0.2.1" } };

test("every wrong field has one issue of its own", () => {
  const message = {
    id: -1,
    answers: [A, { name: "a..b", type: "A", ttl: "60", data: { address: "192.0.2.300" } }],
  };
  expect(issuesOf(messageSchema, message)).toEqual([
    "id: found -1, but expected an integer from 0 to 65535",
    expect.stringMatching(/^answers\.1\.name: .*no empty label/),
    'answers.1.ttl: found "60", but expected an integer from 0 to 4294967295',
    expect.stringMatching(/^answers\.1\.data\.address: .*an IPv4 address/),
  ]);
});

test("a misspelt key is caught", () => {
  expect(issuesOf(mxDataSchema, { preference: 10, exchnage: "mail.example" })).toEqual([
    "exchange: missing; expected a domain name",
    expect.stringContaining("exchnage"),
  ]);
  const data = { priority: 1, target: ".", params: { alnp: ["h2"] } };
  expect(issuesOf(recordSchema, { name: "x", type: "HTTPS", data })).toEqual([
    expect.stringMatching(/^data\.params\.alnp: found "alnp"/),
  ]);
});

test("an unknown type is one issue, and the envelope is still checked", () => {
  expect(issuesOf(recordSchema, { ...A, type: "mx", ttl: -1 })).toEqual([
    expect.stringMatching(/^type: found "mx", but expected a mnemonic such as "MX"/),
    expect.stringMatching(/^ttl: /),
  ]);
});

test("what spans fields is reported at the field to change", () => {
  const ipseckey = { precedence: 1, gatewayType: 1, algorithm: 2, gateway: "2001:db8::1" };
  expect(issuesOf(ipseckeyDataSchema, ipseckey)).toEqual([
    expect.stringMatching(/^gateway: .*IPv4/),
  ]);
  expect(issuesOf(messageSchema, { rcode: "BADVERS" })).toEqual([
    expect.stringMatching(/^rcode: .*needs edns/),
  ]);
  expect(
    issuesOf(recordSchema, { name: ".", type: "OPT", data: { raw: new Uint8Array() } }),
  ).toEqual([expect.stringMatching(/^type: .*edns/)]);
});

test("the flags and the labels of multicast DNS need its schemas", () => {
  const record = { ...A, name: "Büro Drucker.local", cacheFlush: true };
  expect(issuesOf(mdnsRecordSchema, record)).toEqual([]);
  expect(issuesOf(mdnsMessageSchema, { answers: [record] })).toEqual([]);
  expect(issuesOf(recordSchema, { ...A, cacheFlush: true })).toEqual([
    expect.stringMatching(/^cacheFlush: /),
  ]);
});

test("a question takes numbers, and an UPDATE takes a record with no data", () => {
  expect(issuesOf(questionSchema, { name: "x", type: 255, class: 1 })).toEqual([]);
  expect(issuesOf(questionSchema, { name: "x", type: 65536 })).toEqual([
    expect.stringMatching(/^type: found 65536/),
  ]);
  expect(issuesOf(recordSchema, { name: "x", type: "ANY", class: "ANY" })).toEqual([]);
  expect(issuesOf(recordSchema, { name: "x", type: "A" })).toEqual([
    "data: missing; expected an object",
  ]);
});

test("options and parameters have schemas of their own", () => {
  expect(issuesOf(cookieOptionDataSchema, { clientCookie: new Uint8Array(7) })).toEqual([
    "clientCookie: found 7 bytes, but expected 8",
  ]);
  expect(issuesOf(alpnParamSchema, [])).toEqual([": found 0 items, but expected at least 1"]);
});

test("optionSchema takes an option of any type, by the data of that type", () => {
  const cookie = { type: "COOKIE", data: { clientCookie: new Uint8Array(8) } };
  expect(optionSchema.parse(cookie)).toEqual(cookie);
  expect(issuesOf(optionSchema, { type: "OPTION65535", data: { raw: new Uint8Array(1) } })).toEqual(
    [],
  );
  expect(issuesOf(optionSchema, { ...cookie, type: "EDE" })).toEqual([
    expect.stringMatching(/^data\.infoCode: missing/),
    expect.stringContaining("clientCookie"),
  ]);
  expect(issuesOf(optionSchema, { ...cookie, type: "cookie" })).toEqual([
    expect.stringMatching(/^type: .*"COOKIE"/),
  ]);
});

test("svcParamsSchema takes named and generic keys, each once", () => {
  const params = { alpn: ["h2"], port: 443, key65400: new Uint8Array(1) };
  expect(svcParamsSchema.parse(params)).toEqual(params);
  expect(issuesOf(svcParamsSchema, { ...params, key3: new Uint8Array(2) })).toEqual([
    expect.stringMatching(/^key3: the same parameter as port/),
  ]);
  expect(issuesOf(svcParamsSchema, new Map())).toEqual([expect.stringMatching(/^: .*object/)]);
});

test("an unknown parameter hides no other issue", () => {
  const params = Object.freeze({ alnp: ["h2"], port: -1, hint: 1, key9999: "ab" });
  expect(issuesOf(svcParamsSchema, params).map((issue) => issue.split(":")[0])).toEqual([
    "alnp",
    "hint",
    "port",
    "key9999",
  ]);
});

test("jsonRecordSchema takes bytes as the text of their field, and leaves them so", () => {
  const record = { name: "a", type: "OPENPGPKEY", data: { publicKey: "Zm9v" } };
  expect(jsonRecordSchema.parse(record)).toEqual(record);
  for (const publicKey of ["Zm9v!", new Uint8Array(3)]) {
    expect(issuesOf(jsonRecordSchema, { ...record, data: { publicKey } })).toEqual([
      expect.stringMatching(/^data\.publicKey: /),
    ]);
  }
});

test("the schema's prose is the metadata", () => {
  expect(mxRecordSchema.description).toBe("Names a host that accepts mail for the owner.");
  expect(mxDataSchema.shape.preference.description).toBe("Lower values are tried first.");
});

test("the schemas compose with the user's own, and parse asynchronously", async () => {
  const zone = z.object({
    records: z.array(recordSchema.refine(async ({ name }) => name.endsWith(".com"))),
  });
  expect(await zone.parseAsync({ records: [A] })).toEqual({ records: [A] });
  expect((await zone.safeParseAsync({ records: [{ ...A, name: "x.org" }] })).success).toBe(false);
});
