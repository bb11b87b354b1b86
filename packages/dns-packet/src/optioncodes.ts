import { nameIn, OPTIONS, optionCode } from "./adapter/mnemonics.js";

/** The mnemonic of an EDNS option, or a name such as `OPTION_15`. A negative code has none. */
function mnemonicOf(code: number): string | null {
  return code < 0 ? null : nameIn(OPTIONS, code);
}

/** The code of a name in any case, or -1 if there is none. A number is its own code. */
export function toCode(name?: string | number | null): number {
  if (typeof name === "number") return name;
  return name ? optionCode(name) : -1;
}

export { mnemonicOf as toString };
