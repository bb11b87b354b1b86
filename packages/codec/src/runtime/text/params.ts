import { paramTable } from "../../generated/tables.js";
import { formatParam, paramKeyMnemonics, parseParam } from "../../generated/text/params.js";
import type { SvcParamKey, SvcParams } from "../../generated/types.js";
import { writeParam } from "../../generated/write-data.js";
import { type Step, within } from "../fault.js";
import { decodeUtf8, utf8Bytes } from "../utf8.js";
import { output, scratch, writer } from "../wire/writer.js";
import { decimalEscapes, resolveEscapes } from "./escapes.js";
import { parseList } from "./lists.js";
import { formatString } from "./strings.js";
import { type Token, Tokens } from "./tokens.js";

// RFC 9460 §2.1 and Appendix A.

const EXPECTED_KEY = "a parameter such as alpn or port, or key0 to key65535";

function codeOfKey(token: Token, field: Step): number {
  const code = paramKeyMnemonics.find(token.text) ?? paramTable.find(token.text.toLowerCase());
  return code ?? token.refuse(field, EXPECTED_KEY, "unknown-code");
}

/** Resolved text as a word again, for the parsers that every field uses. */
function asWord(token: Token, text: string): Token {
  return token.withText(text.replaceAll("\\", "\\\\"));
}

/** What follows the `=`. A quoted value is a token of its own, right behind it. */
function valueAfter(tokens: Tokens, word: Token, keyLength: number): Token {
  const next = tokens.peek();
  const isAdjacent = next?.line === word.line && next.column === word.column + word.text.length;
  if (next?.quoted && isAdjacent && keyLength + 1 === word.text.length) return tokens.next("", "");
  return word.withText(word.text.slice(keyLength + 1));
}

export function parseParams(tokens: Tokens, field: Step): SvcParams {
  const params: Record<string, unknown> = {};
  const seen = new Set<number>();
  tokens.list = field;
  try {
    while (tokens.more()) {
      const word = tokens.word("", EXPECTED_KEY);
      const keyWord = word.withText(word.text.split("=", 1)[0]);
      const code = codeOfKey(keyWord, "");
      if (seen.has(code)) keyWord.refuse("", "each parameter once");
      seen.add(code);
      word.part = paramTable.name(code);
      // The value of `keyN` is its wire form, even if the key has a name.
      const isGeneric = keyWord.text.toLowerCase() === paramTable.generic(code);
      const key = isGeneric ? paramTable.generic(code) : paramTable.name(code);
      const value = valueAfter(tokens, word, keyWord.text.length);
      const text = resolveEscapes(value, key);
      params[key] = isGeneric
        ? utf8Bytes(text, key)
        : parseParam(code, new Tokens([asWord(value, text)], tokens.scope), key);
    }
  } catch (error) {
    throw within(error, field);
  }
  return params as SvcParams;
}

/** The items of a value, in which `\,` and `\\` are a second level of escapes. */
export function splitCommas(tokens: Tokens, field: Step): Tokens {
  const value = tokens.next(field, "a value");
  const text = resolveEscapes(value, field);
  const items: string[] = text === "" ? [] : [""];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === ",") items.push("");
    else {
      if (text[i] === "\\" && ++i === text.length) {
        value.withText(text).refuse(field, "a character after the last backslash", "syntax");
      }
      items[items.length - 1] += text[i];
    }
  }
  if (items.includes("")) value.withText(text).refuse(field, "a list with no empty item", "syntax");
  return new Tokens(
    items.map((item) => asWord(value, item)),
    tokens.scope,
  );
}

export function parseParamKeys(tokens: Tokens, field: Step): SvcParamKey[] {
  return parseList(tokens, field, (_, index) =>
    paramTable.name(codeOfKey(tokens.word(index, EXPECTED_KEY), index)),
  );
}

/** For a key whose presence is all that it says. */
export function parseNoValue(tokens: Tokens, field: Step): true {
  const value = tokens.next(field, "no value");
  if (value.text !== "") value.refuse(field, "no value");
  return true;
}

export function formatParamKey(key: string): string {
  return paramKeyMnemonics.name(paramTable.code(key, "")) ?? key;
}

/** Strings between commas, in one pair of quotes. BIND writes a space in them as `\032`. */
export function formatCommaStrings(items: readonly string[]): string {
  const list = items.map((item) => item.replace(/[,\\]/g, "\\$&")).join(",");
  return formatString(list).replace(/ +/g, decimalEscapes);
}

function wireValue(code: number, value: unknown): Uint8Array {
  if (paramTable.mnemonic(code) === undefined) return value as Uint8Array;
  return scratch(false, () => {
    writeParam(code, value, "");
    return output.slice(0, writer.pos);
  });
}

export function formatParams(params: SvcParams): string {
  const words = Object.entries(params).map(([key, value]) => {
    const code = paramTable.code(key, "");
    const text = formatParam(code, value) ?? formatString(decodeUtf8(wireValue(code, value)));
    return text === "" || text === '""' ? formatParamKey(key) : `${formatParamKey(key)}=${text}`;
  });
  return words.join(" ");
}
