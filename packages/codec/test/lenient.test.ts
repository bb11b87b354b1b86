import { describe, expect, test } from "vitest";
import { dissect } from "../src/dissect/index.js";
import { decode, decodeLenient, encode, fromJson, toJson } from "../src/message/index.js";
import { formatMessage } from "../src/text/index.js";
import { errorOf } from "./errors.js";
import { bytes, headerHex, hexOf, nameHex, recordHex, sized } from "./wire.js";

const GOOD = recordHex(nameHex("host"), 1, "c0000202");
const answers = (...records: string[]) => bytes(headerHex(0, 0, records.length) + records.join(""));
/** RFC 6891 §6.1.3: an extended rcode of 1 makes BADVERS, which is 16. */
const opt = (rdata: string) => `00002904d001008000${rdata}`;
const additionals = (...records: string[]) =>
  bytes(headerHex(0, 0, 0, 0, records.length) + records.join(""));
const found = ({ problems }) => problems.map(({ code, path }) => `${code} ${path}`);

describe("a bad owner costs its own entry", () => {
  test.each([
    ["a pointer forwards", "c0ff", "bad-pointer"],
    ["a pointer to itself", "c00c", "bad-pointer"],
    ["labels and then a bad pointer", "0161c0ff", "bad-pointer"],
    ["a name of 257 bytes", `${"0161".repeat(128)}00`, "bad-name"],
  ])("%s", (_, owner, code) => {
    const wire = answers(recordHex(owner, 1, "c0000201"), GOOD);
    const result = decodeLenient(wire);
    expect(found(result)).toEqual([`${code} answers[0].name`]);
    expect(result.message.answers.map(({ data }) => data.address)).toEqual(["192.0.2.2"]);
    expect(dissect(wire).children[1].children[1].text).toBe("host. 60 IN A 192.0.2.2");
  });

  test("in a question", () => {
    const result = decodeLenient(bytes(`${headerHex(0, 1, 1)}c0ff00010001${GOOD}`));
    expect(result.message).toMatchObject({ questions: [], answers: [{ name: "host" }] });
  });

  test("but a label of no known kind hides where the entry ends", () => {
    const result = decodeLenient(answers(recordHex("80", 1, "c0000201"), GOOD));
    expect([found(result), result.message.answers]).toEqual([["bad-name answers[0].name"], []]);
  });
});

describe("a bad option keeps edns and the extended rcode", () => {
  const NSID = { type: "NSID", data: { identifier: bytes("ab") } };
  test.each([
    [
      "data that does not fit",
      sized("00030001ab000a000101"),
      [NSID, { type: "OPTION10", data: { raw: bytes("01") } }],
    ],
    [
      "a length past the end",
      sized("00030001ab000a000901"),
      [NSID, { type: "OPTION10", data: { raw: bytes("01") } }],
    ],
    ["half an option's head", sized("00030001ab000a"), [NSID]],
    ["RDATA past the message's end", "00090003", []],
  ])("%s", (_, rdata, options) => {
    const { message, problems } = decodeLenient(additionals(opt(rdata)));
    expect(message).toMatchObject({
      rcode: "BADVERS",
      additionals: [],
      edns: { dnssecOk: true, options },
    });
    expect(problems.map(({ path }) => path)).toEqual([expect.stringMatching(/^edns\.options/)]);
  });

  test("and the records after it", () => {
    const { message } = decodeLenient(additionals(opt(sized("000a0009")), GOOD));
    expect(message.additionals).toMatchObject([{ name: "host" }]);
  });
});

test("a second OPT record can be printed and stored, but not sent", () => {
  const { message } = decodeLenient(additionals(opt("0000"), opt("0000")));
  expect(formatMessage(message)).toContain("ADDITIONAL: 2");
  expect(fromJson(toJson(message))).toEqual(message);
  expect(errorOf(() => encode(message)).code).toBe("bad-opt");
});

describe("past 100 problems", () => {
  test("reading goes on, and sound data is still typed", () => {
    const { message, problems } = decodeLenient(
      answers(...Array(3000).fill(recordHex("00", 1, "00")), GOOD),
    );
    expect([problems.length, message.answers.length]).toEqual([100, 3001]);
    expect(message.answers[3000].data).toEqual({ address: "192.0.2.2" });
  });

  test("every option is kept", () => {
    const { message } = decodeLenient(additionals(opt(sized("000a0000".repeat(16000)))));
    expect(message.edns.options).toHaveLength(16000);
  });

  test("as many unlike faults again end the reading", () => {
    const unlike = Array.from({ length: 250 }, (_, i) => recordHex("00", 1, "00".repeat(5 + i)));
    expect(decodeLenient(answers(...unlike)).message.answers).toHaveLength(200);
  });
});

test("data that no message could hold without pointers is refused, or kept as it came", () => {
  const rdata = `010200010505${"c00c".repeat(300)}`;
  const wire = answers(recordHex(`${"0161".repeat(127)}00`, 55, rdata));
  expect(errorOf(() => decode(wire))).toMatchObject({ code: "too-large", path: "answers[0].data" });
  expect(hexOf(decodeLenient(wire).message.answers[0].data.raw)).toBe(rdata);
});
