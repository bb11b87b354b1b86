import type { Step } from "../fault.js";
import type { Mnemonics } from "./mnemonics.js";
import type { Token, Tokens } from "./tokens.js";

/** The value of a word that is all digits. Unlike Number(), it knows no signs, hex or exponents. */
export function decimalValue(word: string): number | undefined {
  let value = 0;
  for (let i = 0; i < word.length; i++) {
    const digit = word.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return word === "" ? undefined : value;
}

export function parseInteger(
  tokens: Tokens,
  field: Step,
  max: number,
  mnemonics?: Mnemonics,
): number {
  const token: Token = tokens.word(field, "a number");
  const value = decimalValue(token.text) ?? mnemonics?.find(token.text);
  if (value === undefined || value > max) {
    const example = mnemonics?.example();
    const orMnemonic = example ? `, or a mnemonic such as ${example}` : "";
    token.refuse(field, `a number from 0 to ${max}${orMnemonic}`);
  }
  return value;
}

export function parseBit(tokens: Tokens, field: Step): boolean {
  return parseInteger(tokens, field, 1) === 1;
}

export function parseU64(tokens: Tokens, field: Step): bigint {
  const expected = "a number from 0 to 2^64-1, or two 32-bit halves as in 1.2";
  const token: Token = tokens.word(field, expected);
  const match = /^(\d{1,20})(?:\.(\d{1,10}))?$/.exec(token.text);
  if (!match) token.refuse(field, expected);
  const first = BigInt(match[1]);
  const low = BigInt(match[2] ?? 0);
  const value = match[2] === undefined ? first : (first << 32n) | low;
  if (value >> 64n || low >> 32n) token.refuse(field, expected);
  return value;
}

export function formatMnemonic(value: number, mnemonics: Mnemonics): string {
  return mnemonics.name(value) ?? String(value);
}
