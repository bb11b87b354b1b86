import { fail } from "../runtime/fault.js";
import { EXPECTED_TYPE } from "../runtime/text/codes.js";
import { parseDuration } from "../runtime/text/seconds.js";
import type { Token, Tokens } from "../runtime/text/tokens.js";
import { classOfWord, typeOfWord } from "./code-words.js";
import { providerTypeReason } from "./provider-types.js";

/** What an entry states between its owner and its data. */
export interface Head {
  ttl: number | undefined;
  ttlWord: Token | undefined;
  classCode: number | undefined;
  type: number;
  typeWord: Token;
}

/** Windows DNS stamps a record that ages with the hour of its last refresh. It is no part of it. */
const AGE = /^\[AGE:\d+\]$/i;

/** RFC 1035 §5.1: the TTL and the class come in either order, and either may be left out. */
export function parseHead(tokens: Tokens): Head {
  let ttl: number | undefined;
  let ttlWord: Token | undefined;
  let classCode: number | undefined;
  for (;;) {
    const first = tokens.peek()?.text.charCodeAt(0) ?? 0;
    if (ttl === undefined && first >= 0x30 && first <= 0x39) {
      ttlWord = tokens.peek();
      ttl = parseDuration(tokens, "ttl");
      continue;
    }
    const word: Token = tokens.word("type", EXPECTED_TYPE);
    if (classCode === undefined) {
      classCode = classOfWord(word.text);
      if (classCode !== undefined) continue;
    }
    const type = typeOfWord(word.text);
    if (type !== undefined) return { ttl, ttlWord, classCode, type, typeWord: word };
    if (!AGE.test(word.text)) refuseType(word);
  }
}

function refuseType(word: Token): never {
  const reason = providerTypeReason(word.text);
  if (reason) fail("unknown-code", "type", reason, word.place);
  const hint = word.text.startsWith("$") ? "; a directive must start its line" : "";
  word.refuse("type", EXPECTED_TYPE + hint, "unknown-code");
}
