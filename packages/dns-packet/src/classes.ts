import { CLASSES, codeIn, nameIn } from "./adapter/mnemonics.js";

/** The mnemonic of a class, or a name such as `UNKNOWN_254`. */
function mnemonicOf(code: number): string {
  return nameIn(CLASSES, code);
}

/** The code of a mnemonic in any case, or 0 if there is none. */
export function toClass(name: string): number {
  const code = codeIn(CLASSES, name);
  return CLASSES.mnemonic(code) ? code : 0;
}

export { mnemonicOf as toString };
