import { codeIn, nameIn, OPCODES } from "./adapter/mnemonics.js";

/** The mnemonic of an opcode, or a name such as `OPCODE_3`. */
function mnemonicOf(code: number): string {
  return nameIn(OPCODES, code);
}

/** The code of a name in any case, or 0 if there is none. */
export function toOpcode(name: string): number {
  return codeIn(OPCODES, name);
}

export { mnemonicOf as toString };
