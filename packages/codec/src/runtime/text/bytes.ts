import { base64, type Encoding, hex } from "../encodings.js";
import { countOf, Fault, fail, type Step } from "../fault.js";
import { parseInteger } from "./numbers.js";
import type { Token, Tokens } from "./tokens.js";

/** The words to the end of the entry, one word, or a byte count and as many words as that takes. */
export type BytesLayout = "rest" | "word" | "counted";

interface Alphabet {
  name: string;
  stray: RegExp;
  /** The characters that a number of bytes takes. */
  size(bytes: number): number;
}

const HEX: Alphabet = { name: "hex", stray: /[^\da-f]/i, size: (bytes) => 2 * bytes };
const BASE32: Alphabet = {
  name: "base32hex",
  stray: /[^\da-v]/i,
  size: (bytes) => Math.ceil((8 * bytes) / 5),
};
const BASE64: Alphabet = {
  name: "base64",
  stray: /[^\da-z+/=]/i,
  size: (bytes) => 4 * Math.ceil(bytes / 3),
};

function alphabetOf(encoding: Encoding): Alphabet {
  return encoding === hex ? HEX : encoding === base64 ? BASE64 : BASE32;
}

/** Decodes the next words as one, up to the word that brings them to `wanted` characters. */
function decodeWords(tokens: Tokens, field: Step, encoding: Encoding, wanted: number): Uint8Array {
  const { name, stray, size } = alphabetOf(encoding);
  const words: Token[] = [];
  let text = "";
  while (text.length < wanted && (tokens.more() || wanted < Infinity)) {
    const word = tokens.word(field, name);
    words.push(word);
    text += word.text;
  }
  try {
    const bytes = encoding.parse(text, field);
    // Base64 without its padding is most likely a key that was cut short.
    if (size(bytes.length) === text.length) return bytes;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  for (const word of words) {
    const at = word.text.search(stray);
    if (at >= 0) word.refuse(field, `${name}; character ${at + 1} does not belong`);
  }
  const ending = encoding === base64 ? "whole groups of 4 and only then padding" : "a whole byte";
  const whole: Token = words[0].withText(text);
  whole.refuse(
    field,
    `${name} that ends with ${ending}; it has ${countOf(text.length, "character")}`,
  );
}

export function parseBytes(
  tokens: Tokens,
  field: Step,
  encoding: Encoding,
  layout: BytesLayout,
  dash: boolean,
): Uint8Array {
  if (layout === "counted") return parseCounted(tokens, field, encoding, false);
  if (dash && (tokens.peek()?.text ?? "-") === "-") {
    tokens.word(field, `${alphabetOf(encoding).name}, or "-" for no bytes`);
    return new Uint8Array(0);
  }
  return decodeWords(tokens, field, encoding, layout === "word" ? 1 : Infinity);
}

/** A byte count and those bytes. With `toEnd`, all words that follow are part of them. */
export function parseCounted(
  tokens: Tokens,
  field: Step,
  encoding: Encoding,
  toEnd: boolean,
): Uint8Array {
  const place = tokens.peek()?.place;
  const count = parseInteger(tokens, field, 0xffff);
  const wanted = toEnd ? Infinity : alphabetOf(encoding).size(count);
  const bytes = decodeWords(tokens, field, encoding, wanted);
  if (bytes.length !== count) {
    const reason = `found ${countOf(bytes.length, "byte")}, but their count says ${count}`;
    fail("bad-length", field, reason, place);
  }
  return bytes;
}

export function formatBytes(
  value: Uint8Array,
  encoding: Encoding,
  layout: BytesLayout,
  dash: boolean,
): string {
  if (value.length === 0) return layout === "counted" ? "0" : dash ? "-" : "";
  const text = encoding === hex ? hex.format(value).toUpperCase() : encoding.format(value);
  return layout === "counted" ? `${value.length} ${text}` : text;
}

/** RFC 1706 §7: hex after `0x`, with dots wherever they help the eye. */
export function parseNsap(tokens: Tokens, field: Step): Uint8Array {
  const expected = 'pairs of hex digits after "0x"';
  const token = tokens.word(field, expected);
  const digits = token.text.slice(2).replaceAll(".", "");
  if (!/^0x/i.test(token.text) || digits.length % 2 || HEX.stray.test(digits)) {
    token.refuse(field, expected);
  }
  return hex.parse(digits, field);
}

export function formatNsap(value: Uint8Array): string {
  return `0x${hex.format(value)}`;
}
