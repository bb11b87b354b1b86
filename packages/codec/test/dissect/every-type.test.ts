import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { DissectNode } from "../../src/dissect/index.js";
import { decode, encode, type MessageInput } from "../../src/message/index.js";
import { drawn } from "../arbitraries/values.js";
import { OPTION_SUBJECTS, PARAM_SUBJECTS, RECORD_SUBJECTS } from "../generated/subjects.js";
import { answerWith, bytesOf, checkedTree, nodeAt, withLength } from "./tree.js";

const RUNS = { seed: 1035, numRuns: 10 };
const AFTER_HEADER = 12;

const u16 = (value: number): string => value.toString(16).padStart(4, "0");

/** Every property of the data has a node with its value, be it a field or a part of a word. */
function expectFields(node: DissectNode, data: object): void {
  const fields = node.children.flatMap((child) =>
    typeof child.value === "number" && child.children.length > 0 ? child.children : child,
  );
  expect(Object.fromEntries(fields.map(({ label, value }) => [label, value]))).toMatchObject(data);
}

/** Cuts the message at each byte in turn, with TC or without, and changes each byte. */
function checkDamaged(bytes: Uint8Array): void {
  for (let at = AFTER_HEADER; at < Math.min(bytes.length, 64); at++) {
    checkedTree(bytes.with(2, at % 2 ? 0x82 : 0x80).subarray(0, at));
    for (const byte of [0xc0, bytes[at] + 1]) checkedTree(bytes.with(at, byte), at % 2 === 0);
  }
}

describe.each(RECORD_SUBJECTS)("$name", ({ name, code, examples, arbitrary }) => {
  test("has a node for every field of any value", () => {
    const showsAll = (data: object): void => {
      const bytes = encode({ answers: [{ name: "x", type: name, data }] } as MessageInput);
      expectFields(nodeAt(checkedTree(bytes), "answers/answers[0]/data"), data);
    };
    fc.assert(fc.property(drawn(arbitrary), showsAll), RUNS);
  });

  test("covers every byte of a damaged example, with the decoder's errors", () => {
    checkDamaged(answerWith(code, examples[0].wire));
  });
});

test.each(OPTION_SUBJECTS)("the option $name shows its fields", ({ code, examples }) => {
  for (const { wire } of examples) {
    const rdata = withLength(u16(code) + withLength(wire));
    const bytes = bytesOf(`0000 0000 0000 0000 0000 0001 00 0029 04d0 00000000 ${rdata}`);
    const node = nodeAt(checkedTree(bytes), "additionals/edns/options/[0]/data");
    expectFields(node, decode(bytes).edns?.options[0].data ?? { missing: true });
    checkDamaged(bytes);
  }
});

test.each(PARAM_SUBJECTS)("the parameter $name shows its parts", ({ name, code, examples }) => {
  for (const { wire } of examples) {
    const bytes = answerWith(64, `0001 00 ${u16(code)} ${withLength(wire)}`);
    const { children } = nodeAt(checkedTree(bytes), `answers/answers[0]/data/params/${name}`);
    expect(children.slice(0, 2).map(({ value }) => value)).toEqual([name, wire.length / 2]);
    checkDamaged(bytes);
  }
});

test("odd and hostile messages are covered, with the decoder's errors", () => {
  const lines = readFileSync(new URL("../fixtures/cases.jsonl", import.meta.url), "utf8");
  for (const line of lines.trim().split("\n")) {
    const { hex, mdns } = JSON.parse(line) as { hex: string; mdns?: boolean };
    checkedTree(bytesOf(hex), mdns);
  }
});
