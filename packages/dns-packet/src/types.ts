import { codeIn, nameIn, TYPES } from "./adapter/mnemonics.js";

/** The mnemonic of a record type, or a name such as `UNKNOWN_65`. */
function mnemonicOf(code: number): string {
  return nameIn(TYPES, code);
}

/** The code of a name in any case, or 0 if there is none. */
export function toType(name: string): number {
  if (/^UNKNOWN_/i.test(name)) return Number.parseInt(name.slice(TYPES.prefix.length), 10);
  return codeIn(TYPES, name === "*" ? "ANY" : name);
}

export { mnemonicOf as toString };
