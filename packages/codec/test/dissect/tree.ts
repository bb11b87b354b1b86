import { expect } from "vitest";
import { type DissectNode, dissect, errorsOf } from "../../src/dissect/index.js";
import { decodeLenient } from "../../src/message/index.js";

export const bytesOf = (hex: string): Uint8Array =>
  new Uint8Array(Buffer.from(hex.replaceAll(" ", ""), "hex"));

export const withLength = (hex: string): string =>
  bytesOf(hex).length.toString(16).padStart(4, "0") + hex;

/** A reply with one answer, of class IN, whose owner is the root. */
export function answerWith(type: number, rdata: string): Uint8Array {
  const code = type.toString(16).padStart(4, "0");
  return bytesOf(`0000 8000 0000 0001 0000 0000 00 ${code} 0001 00000000 ${withLength(rdata)}`);
}

/** The node at a path of labels with slashes between them. */
export function nodeAt(root: DissectNode, path: string): DissectNode {
  return path.split("/").reduce((node, label) => {
    const child = node.children.find((candidate) => candidate.label === label);
    if (!child) throw new Error(`${node.label} has no ${label}`);
    return child;
  }, root);
}

export const outline = (node: DissectNode): string[] =>
  node.children.map(({ label, text }) => `${label}: ${text}`);

function checkNode({ label, start, end, text, children }: DissectNode): void {
  if (/[^ -~]/.test(text)) throw new Error(`the text of ${label} is not printable ASCII`);
  let at = start;
  for (const child of children) {
    if (child.start !== at || child.end < at) throw new Error(`${label} has a gap at bit ${at}`);
    checkNode(child);
    at = child.end;
  }
  if (children.length > 0 && at !== end) throw new Error(`${label} has a gap at its end`);
}

/** Dissects, and checks what holds for any bytes. */
export function checkedTree(bytes: Uint8Array, mdns = false): DissectNode {
  const root = dissect(bytes, { mdns });
  checkNode(root);
  expect([root.start, root.end]).toEqual([0, 8 * bytes.length]);
  const messages = (errors: Error[]): string[] => errors.map(({ message }) => message).sort();
  expect(messages(errorsOf(root))).toEqual(messages(decodeLenient(bytes, { mdns }).problems));
  return root;
}
