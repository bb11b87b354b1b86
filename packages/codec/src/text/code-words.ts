import { qclassTable, qtypeTable } from "../generated/tables.js";
import { classMnemonics } from "../generated/text/mnemonics.js";
import { codeOfWord } from "../runtime/text/codes.js";

export const IN: number = /* @__PURE__ */ qclassTable.code("IN", "");

export function typeOfWord(word: string): number | undefined {
  return codeOfWord(word, qtypeTable);
}

export function classOfWord(word: string): number | undefined {
  return codeOfWord(word, qclassTable) ?? classMnemonics.find(word.toUpperCase());
}
