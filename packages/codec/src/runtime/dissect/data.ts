import { dissectOptionData, dissectRecordData } from "../../generated/dissect/dissect-data.js";
import { optionMeanings } from "../../generated/dissect/meanings.js";
import { optionTable } from "../../generated/tables.js";
import { hex } from "../encodings.js";
import { Fault, type Step } from "../fault.js";
import { formatBytes } from "../text/bytes.js";
import { readBytes } from "../wire/bytes.js";
import { readOption, readRdata } from "../wire/read-data.js";
import { enter, leave, reader, remaining } from "../wire/reader.js";
import type { FieldTree } from "./field-tree.js";
import { clipSummary, joinedSummary } from "./summary.js";

/** What the decoder makes of some data. */
interface Verdict {
  /** Undefined if the message ends inside it. */
  data?: object;
  /** It is sound, but the data model keeps it as bytes. */
  staysRaw: boolean;
}

/** Asks the decoder first, so that its rules for what is typed have no second copy here. */
function verdictOf(read: () => object): Verdict {
  const { pos, end, problems } = reader;
  const faults: Fault[] = [];
  reader.problems = faults;
  try {
    const data = read();
    return { data, staysRaw: reader.raw && faults.length === 0 };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { staysRaw: false };
  } finally {
    Object.assign(reader, { pos, end, problems });
  }
}

/** Walks the next `length` bytes. A fault within them ends there; a length that is too long does not. */
function walkWithin(tree: FieldTree, length: number, walk: () => void): void {
  const { pos, end } = reader;
  if (length > remaining()) {
    try {
      walk();
    } catch (error) {
      // The fields that are there have been shown. The fault to report is the length's.
      if (!(error instanceof Fault)) throw error;
    }
    Object.assign(reader, { pos, end });
    enter(length, "");
  }
  tree.guard(pos + length, () => {
    const outer = enter(length, "");
    walk();
    leave(outer, "");
  });
}

/** The rest of the data, which has no layout. */
export function dissectBytes(tree: FieldTree, label: string): Uint8Array {
  const format = (bytes: Uint8Array): string => formatBytes(bytes, hex, "rest", false);
  return tree.field(label, () => readBytes(remaining(), label), format);
}

function addData(tree: FieldTree, length: number, verdict: Verdict, walk: () => void): void {
  tree.group("data", (node) => {
    walkWithin(tree, length, verdict.staysRaw ? () => dissectBytes(tree, "raw") : walk);
    node.value = verdict.data;
    tree.describe(node, () => joinedSummary(node.children));
  });
}

export function dissectRdata(tree: FieldTree, type: number, recordClass: number): void {
  const verdict = verdictOf(() => readRdata(type, recordClass));
  addData(tree, tree.derived("rdlength", 16), verdict, () => dissectRecordData(tree, type));
}

function addOption(tree: FieldTree, index: Step): void {
  tree.group(`[${index}]`, (node) => {
    const verdict = verdictOf(() => {
      const option = readOption(index);
      node.value = option;
      return option.data;
    });
    const code = tree.code("type", optionTable, optionMeanings);
    addData(tree, tree.derived("length", 16), verdict, () => dissectOptionData(tree, code));
    const data = node.children[2];
    tree.describe(node, () => clipSummary(`${optionTable.name(code)} ${data.text}`.trimEnd()));
  });
}

export function dissectOptions(tree: FieldTree): void {
  const length = tree.derived("rdlength", 16);
  tree.group("options", (node) => {
    let count = 0;
    walkWithin(tree, length, () => {
      for (; remaining() > 0; count++) addOption(tree, count);
    });
    const options = node.children.slice(0, count);
    node.value = options.map(({ value }) => value);
    node.text = clipSummary(options.map(({ children }) => children[0].value).join(" "));
  });
}
