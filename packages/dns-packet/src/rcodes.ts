import { codeIn, nameIn, RCODES } from "./adapter/mnemonics.js";

/** The mnemonic of a response code, or a name such as `RCODE_11`. */
function mnemonicOf(code: number): string {
  return nameIn(RCODES, code);
}

/** The code of a name in any case, or 0 if there is none. */
export function toRcode(name: string): number {
  return codeIn(RCODES, name);
}

export { mnemonicOf as toString };
