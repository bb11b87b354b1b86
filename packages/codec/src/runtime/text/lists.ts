import { type Step, within } from "../fault.js";
import type { Mnemonics } from "./mnemonics.js";
import { parseInteger } from "./numbers.js";
import type { Tokens } from "./tokens.js";

/** Reads items to the end of the entry. */
export function parseList<T>(
  tokens: Tokens,
  field: Step,
  parseItem: (tokens: Tokens, index: Step) => T,
): T[] {
  const items: T[] = [];
  tokens.list = field;
  try {
    while (tokens.more()) items.push(parseItem(tokens, items.length));
  } catch (error) {
    throw within(error, field);
  }
  return items;
}

export function parsePorts(tokens: Tokens, field: Step, mnemonics: Mnemonics): number[] {
  return parseList(tokens, field, (_, index) => parseInteger(tokens, index, 0xffff, mnemonics));
}

/** Puts spaces between the fields that print anything. */
export function joinWords(...words: string[]): string {
  return words.filter((word) => word !== "").join(" ");
}
