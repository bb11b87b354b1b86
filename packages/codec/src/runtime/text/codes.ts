import { qclassTable, qtypeTable } from "../../generated/tables.js";
import { classMnemonics } from "../../generated/text/mnemonics.js";
import type { QueryType } from "../../generated/types.js";
import type { Step } from "../fault.js";
import { decimalValue } from "./numbers.js";
import type { Token, Tokens } from "./tokens.js";

export const EXPECTED_TYPE = "a type such as A or MX, or TYPE0 to TYPE65535";

function codeAfter(prefix: string, word: string): number | undefined {
  const code = word.startsWith(prefix) ? decimalValue(word.slice(prefix.length)) : undefined;
  return code !== undefined && code <= 0xffff ? code : undefined;
}

export function typeOfWord(word: string): number | undefined {
  const exact = qtypeTable.find(word);
  if (exact !== undefined) return exact;
  const upper = word.toUpperCase();
  return qtypeTable.find(upper) ?? codeAfter("TYPE", upper);
}

export function classOfWord(word: string): number | undefined {
  const exact = qclassTable.find(word);
  if (exact !== undefined) return exact;
  const upper = word.toUpperCase();
  return qclassTable.find(upper) ?? classMnemonics.find(upper) ?? codeAfter("CLASS", upper);
}

export function parseType(tokens: Tokens, field: Step): QueryType {
  const token: Token = tokens.word(field, EXPECTED_TYPE);
  const code = typeOfWord(token.text) ?? codeAfter("", token.text);
  if (code === undefined) token.refuse(field, EXPECTED_TYPE, "unknown-code");
  return qtypeTable.name(code);
}

/** The types from before RFC 3597 have no `TYPEn` in BIND's output. */
export function formatTypeOrNumber(value: string): string {
  const code = qtypeTable.code(value, "");
  return qtypeTable.mnemonic(code) ?? String(code);
}
