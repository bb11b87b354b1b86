import { hex } from "../runtime/encodings.js";
import { describe } from "../runtime/fault.js";
import { failInText, type Span } from "./source-text.js";

const COMMENT = /\/\*.*?(?:\*\/|$)|(?:\/\/|#)[^\n]*/gs;
/** A run of separators, or a word with its prefix. A backslash before a line end joins C strings. */
const TOKEN = /(?:[\s,:;"'[\]()-]|\\\n|\bb(?=["']))+|(0x|\\x)?([^\s,:;"'[\]()\\-]+|\\)/giy;

/** Blanks, so that what follows keeps its place. */
export function withoutComments(source: string): string {
  return source.replace(COMMENT, (comment) => comment.replace(/[^\n]/g, " "));
}

/** The contents of each pair of braces in C source. Outside them are only declarations. */
export function arraysIn(source: string): Span[] {
  return [...source.matchAll(/\{([^{}]*)(\}?)/g)].map((match) => {
    if (!match[2]) failInText(source, match.index, "an array that has no closing brace");
    return { text: match[1], start: match.index + 1 };
  });
}

export function parseHex(source: string, { text, start }: Span): Uint8Array {
  let digits = "";
  for (const { 0: token, 1: prefix, 2: word, index } of text.matchAll(TOKEN)) {
    if (word === undefined) continue;
    const stray = /[^\da-f]/iu.exec(word);
    if (stray) {
      const at = start + index + token.length - word.length + stray.index;
      failInText(source, at, `found ${describe(stray[0])}, but expected a hex digit`);
    }
    const isShortByte = prefix !== undefined && word.length === 1;
    if (word.length % 2 === 1 && !isShortByte) {
      const reason = `${describe(token)} has an odd number of hex digits, but a byte takes two`;
      failInText(source, start + index, reason);
    }
    digits += isShortByte ? `0${word}` : word;
  }
  return hex.parse(digits, "");
}
