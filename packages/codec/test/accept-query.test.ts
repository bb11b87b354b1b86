import { expect, test } from "vitest";
import { acceptQuery, createQuery, decode, encode } from "../src/message/index.js";
import { errorOf } from "./errors.js";
import { bytes, headerHex, nameHex, sized, u16 } from "./wire.js";

const QUESTION = `${nameHex("example")}00010001`;
const opt = (options = "", version = "00", owner = "00") =>
  `${owner}0029100000${version}8000${sized(options)}`;
const withOpt = (...records) => headerHex(0, 1, 0, 0, records.length) + QUESTION + records.join("");
const refusalOf = (hex, options) => decode(encode(acceptQuery(bytes(hex), options).refusal));

test.each([
  [false, undefined, 512],
  [{ udpSize: 100 }, undefined, 512],
  [{ udpSize: 800 }, undefined, 800],
  [{ udpSize: 4096 }, undefined, 1232],
  [{ udpSize: 4096 }, 1400, 1400],
  [false, 1400, 512],
])("edns %j and a udpSize of %s allow %i bytes (RFC 6891 §6.2.3)", (edns, udpSize, maxSize) => {
  const query = createQuery("example", "A", { edns });
  expect(acceptQuery(encode(query).buffer, { udpSize })).toEqual({ query, maxSize });
});

test.each([
  ["nothing", ""],
  ["less than a header", headerHex(0).slice(0, -2)],
  ["a reply", headerHex(0x8000, 1) + QUESTION],
  ["a damaged reply with an unknown opcode", headerHex(0xf800, 9)],
])("%s gets no answer", (_, hex) => {
  expect(acceptQuery(bytes(hex))).toBeUndefined();
});

test.each([
  ["no question", headerHex(0)],
  ["two questions (RFC 9619 §4)", headerHex(0, 2) + QUESTION + QUESTION],
  ["a question that is cut", headerHex(0, 1) + QUESTION.slice(0, -2)],
  ["a pointer to itself", `${headerHex(0, 1)}c00c00010001`],
  ["one good question of two", `${headerHex(0, 2)}c0ff00010001${QUESTION}`],
])("%s gets FORMERR with no question", (_, hex) => {
  expect(refusalOf(hex)).toMatchObject({
    qr: true,
    rcode: "FORMERR",
    questions: [],
    edns: undefined,
  });
});

test.each([
  ["trailing bytes", `${headerHex(0, 1)}${QUESTION}00`],
  ["a missing record", headerHex(0, 1, 1) + QUESTION],
  ["a missing record and TC", headerHex(0x200, 1, 1) + QUESTION],
])("a query with %s gets FORMERR with its question", (_, hex) => {
  expect(refusalOf(hex)).toMatchObject({
    rcode: "FORMERR",
    tc: false,
    questions: [{ name: "example" }],
  });
});

test("a whole query with TC is accepted, and its bytes are left alone", () => {
  const wire = Buffer.from(headerHex(0x200, 1) + QUESTION, "hex");
  expect(acceptQuery(wire).query.tc).toBe(true);
  expect(wire[2]).toBe(2);
});

test.each([
  ["an option longer than OPT", withOpt(opt("00030009"))],
  ["a cookie of one byte", withOpt(opt(`${u16(10)}${sized("00")}`))],
  ["two OPT records", withOpt(opt(), opt())],
  ["two OPT records of version 1", withOpt(opt("", "01"), opt("", "01"))],
  ["an OPT that is not at the root", withOpt(opt("", "00", nameHex("x")))],
  ["an OPT that is cut", withOpt(opt("00030000")).slice(0, -2)],
  ["an OPT among the answers", headerHex(0, 1, 1) + QUESTION + opt()],
])("%s gets FORMERR with an OPT (RFC 6891 §7)", (_, hex) => {
  expect(refusalOf(hex)).toMatchObject({
    rcode: "FORMERR",
    additionals: [],
    edns: { version: 0, options: [] },
  });
});

test.each([
  ["a plain query", withOpt(opt("", "01"))],
  ["an option that version 0 forbids", withOpt(opt(`${u16(10)}${sized("00")}`, "ff"))],
  ["no question", headerHex(0, 0, 0, 0, 1) + opt("", "01")],
])("a later version of EDNS with %s gets BADVERS (RFC 6891 §6.1.3)", (_, hex) => {
  expect(refusalOf(hex, { udpSize: 1400 })).toMatchObject({
    rcode: "BADVERS",
    edns: { version: 0, udpSize: 1400, dnssecOk: true, options: [] },
  });
});

test("an unknown opcode gets NOTIMP, whatever follows the header (RFC 8906 §3.1.4)", () => {
  for (const hex of [headerHex(0x7800), `${headerHex(0x7800, 3)}ffff`]) {
    expect(refusalOf(hex)).toMatchObject({ rcode: "NOTIMP", opcode: "OPCODE15", aa: false });
  }
});

test("opcodes replaces the default, in any spelling", () => {
  const options = { opcodes: ["OPCODE5", "STATUS"] };
  expect(acceptQuery(bytes(headerHex(0x2800, 1) + QUESTION), options).query.opcode).toBe("UPDATE");
  expect(acceptQuery(bytes(headerHex(0x1000)), options).query.opcode).toBe("STATUS");
  expect(refusalOf(headerHex(0x2800), options).rcode).toBe("FORMERR");
  expect(refusalOf(headerHex(0, 1) + QUESTION, options).rcode).toBe("NOTIMP");
});

test.each([
  [{ udpSize: 511 }, "options.udpSize"],
  [{ opcodes: "QUERY" }, "options.opcodes"],
  [{ opcodes: ["query"] }, "options.opcodes[0]"],
  [null, "options"],
])("the options %j are an error", (options, path) => {
  expect(errorOf(() => acceptQuery(bytes(""), options)).path).toBe(path);
});
