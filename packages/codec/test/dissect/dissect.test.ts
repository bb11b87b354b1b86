import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bitMask, dissect, errorsOf } from "../../src/dissect/index.js";
import { DnsError } from "../../src/message/index.js";
import { answerWith, bytesOf, checkedTree, nodeAt, outline } from "./tree.js";

const REPLY = new Uint8Array(readFileSync(new URL("../dump/fixtures/reply.bin", import.meta.url)));
const DATA = "answers/answers[0]/data";

describe("a sound message", () => {
  const root = checkedTree(REPLY);

  test("has the header's bits where RFC 1035 §4.1.1 and RFC 4035 §3 put them", () => {
    const { children } = nodeAt(root, "header/flags");
    expect(children.map(({ label, start, end, value }) => [label, start, end, value])).toEqual([
      ["qr", 16, 17, true],
      ["opcode", 17, 21, "QUERY"],
      ["aa", 21, 22, false],
      ["tc", 22, 23, false],
      ["rd", 23, 24, true],
      ["ra", 24, 25, true],
      ["z", 25, 26, false],
      ["ad", 26, 27, false],
      ["cd", 27, 28, false],
      ["rcode", 28, 32, "NXDOMAIN"],
    ]);
  });

  test("gives Wireshark's masks for bit fields, and for nothing else", () => {
    const [header, flags] = [nodeAt(root, "header"), nodeAt(root, "header/flags")];
    expect(bitMask(nodeAt(flags, "opcode"), flags, REPLY)).toBe(".000 0... .... ....");
    expect(bitMask(nodeAt(flags, "rcode"), flags, REPLY)).toBe(".... .... .... 0011");
    expect(bitMask(flags, header, REPLY)).toBeUndefined();
  });

  test("shows the labels of a name, and where its pointer leads", () => {
    const name = nodeAt(root, "authorities/authorities[0]/data/mname");
    expect(name.value).toBe("vip1.alidns.com");
    expect(name.children.map(({ value }) => value)).toEqual([4, "vip1", 6, "alidns", 24]);
    expect(nodeAt(name, "pointer")).toMatchObject({ start: 456, target: 24, meaning: "com." });
  });

  test("gives a string's length a node, and escapes its text", () => {
    const string = nodeAt(checkedTree(answerWith(16, "03 1b c3a9")), `${DATA}/strings/[0]`);
    expect(outline(string)).toEqual(["length: 3", 'value: "\\027\\195\\169"']);
    expect(string.value).toBe("\x1bé");
  });

  test("names a number from its table", () => {
    const tree = checkedTree(answerWith(43, "ec45 0d 02 00"));
    expect(nodeAt(tree, `${DATA}/algorithm`).meaning).toBe("ECDSAP256SHA256");
  });

  test("joins the two parts of an extended rcode (RFC 6891 §6.1.3)", () => {
    const tree = checkedTree(bytesOf("0000 8000 0000 0000 0000 0001 00 0029 04d0 01008000 0000"));
    expect(nodeAt(tree, "header/flags/rcode").value).toBe("BADVERS");
    expect(nodeAt(tree, "additionals/edns/flags/dnssecOk").value).toBe(true);
  });

  test("splits the class in multicast DNS (RFC 6762 §10.2)", () => {
    const bytes = answerWith(1, "c0000201").with(15, 0x80);
    const recordClass = nodeAt(checkedTree(bytes, true), "answers/answers[0]/class");
    expect(outline(recordClass)).toEqual(["cacheFlush: true", "class: IN (1)"]);
  });

  test("shows data that the model keeps raw as bytes", () => {
    expect(outline(nodeAt(checkedTree(answerWith(65535, "abcd")), DATA))).toEqual(["raw: ABCD"]);
    expect(outline(nodeAt(checkedTree(answerWith(29, "01ff")), DATA))).toEqual(["raw: 01FF"]);
  });
});

describe("a damaged message", () => {
  test("shows the fields before a cut, and the bytes after them", () => {
    const entry = nodeAt(checkedTree(REPLY.subarray(0, 86)), "authorities/authorities[0]");
    expect(nodeAt(entry, "data/serial").value).toBe(2017070514);
    expect(nodeAt(entry, "unread")).toMatchObject({ start: 8 * 84, error: { code: "truncated" } });
  });

  test("has no error for a cut that TC announces", () => {
    expect(errorsOf(checkedTree(REPLY.with(2, 0x83).subarray(0, 86)))).toEqual([]);
  });

  test("goes on after bad RDATA", () => {
    const record = (rdata: string): string => `00 0001 0001 00000000 ${rdata}`;
    const bytes = `0000 8000 0000 0002 0000 0000 ${record("0001 c0")} ${record("0004 c0000201")}`;
    const tree = checkedTree(bytesOf(bytes));
    expect(nodeAt(tree, `${DATA}/unread`).error?.path).toBe("answers[0].data.address");
    expect(nodeAt(tree, "answers/answers[1]/data/address").value).toBe("192.0.2.1");
  });

  test("marks trailing bytes, and those beyond the largest message", () => {
    expect(nodeAt(checkedTree(Uint8Array.of(...REPLY, 1)), "trailing").error?.offset).toBe(100);
    expect(nodeAt(checkedTree(new Uint8Array(70_000)), "excess").error?.code).toBe("too-large");
  });

  test("is covered wherever it is cut, and whichever of its bytes are changed", () => {
    for (let end = 0; end < REPLY.length; end++) checkedTree(REPLY.subarray(0, end));
    const edits = fc.array(fc.tuple(fc.nat(REPLY.length - 1), fc.nat(255)), { maxLength: 6 });
    const isCovered = (changes: [number, number][], mdns: boolean): void => {
      checkedTree(
        changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), REPLY),
        mdns,
      );
    };
    fc.assert(fc.property(edits, fc.boolean(), isCovered), { seed: 1035, numRuns: 1000 });
  });
});

test("a pointer is one node, however long the name behind it", () => {
  const name = `${"0161".repeat(127)}00`;
  const count = 10_000;
  const questions = `${name} 0001 0001 ${"c00c 0001 0001".repeat(count - 1)}`;
  const tree = checkedTree(bytesOf(`0000 0000 ${count.toString(16)} 0000 0000 0000 ${questions}`));
  expect(nodeAt(tree, "questions/questions[9999]/name").children).toHaveLength(1);
});

test("what is not bytes is refused", () => {
  expect(() => dissect("00" as unknown as Uint8Array)).toThrow(DnsError);
});
