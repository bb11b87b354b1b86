import type { DnsError } from "../error.js";

/** A field of a message, or a group of fields. The leaves of a tree cover every bit once. */
export interface DissectNode {
  /** The field's name in the data model or the schema, such as `ttl` or `answers[0]`. */
  label: string;
  /** In bits from the start of the message. */
  start: number;
  /** In bits, exclusive. */
  end: number;
  /** As the data model has it; a number for a derived field or a word of flags. */
  value?: unknown;
  /** The value or a one-line summary, in printable ASCII. It may be empty. */
  text: string;
  /** What the value means: a mnemonic, a table's words for the code, or the sense of a flag. */
  meaning?: string;
  /** For a compression pointer: the byte offset that it leads to. */
  target?: number;
  /** Where and why reading stopped. */
  error?: DnsError;
  children: DissectNode[];
}

/** What a table says of each of its codes. */
export type CodeMeanings = Readonly<Record<number, string | undefined>>;

/** The errors in a tree, in the order of the bytes. There are none exactly when `decode` succeeds. */
export function errorsOf(node: DissectNode): DnsError[] {
  return [...(node.error ? [node.error] : []), ...node.children.flatMap(errorsOf)];
}

/**
 * The bits of a field in their word, as Wireshark shows them: `.... .... .... 0011`.
 * Returns nothing if `parent` is not a word of bit fields.
 */
export function bitMask(
  node: DissectNode,
  parent: DissectNode,
  bytes: Uint8Array,
): string | undefined {
  // Of all the groups, only a word has a number as its value.
  if (typeof parent.value !== "number") return undefined;
  let mask = "";
  for (let bit = parent.start; bit < parent.end; bit++) {
    if (bit > parent.start && bit % 4 === 0) mask += " ";
    mask += bit >= node.start && bit < node.end ? (bytes[bit >> 3] >> (7 - (bit & 7))) & 1 : ".";
  }
  return mask;
}
