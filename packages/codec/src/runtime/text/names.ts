import type { Step } from "../fault.js";
import { decimalEscapes } from "../utf8.js";
import { suspectLabels, suspectRelativeName } from "./suspects.js";
import type { Scope, Token, Tokens } from "./tokens.js";

export function hasFinalDot(name: string): boolean {
  const last = name.length - 1;
  if (name[last] !== ".") return false;
  let backslashes = 0;
  while (backslashes < last && name[last - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 0;
}

/** Completes a relative name. Its labels and escapes are checked when the record is. */
export function absoluteName(token: Token, field: Step, scope: Scope): string {
  const { text } = token;
  const { origin } = scope;
  suspectLabels(token, scope);
  if (hasFinalDot(text)) return text;
  if (text === "") token.refuse(field, "a domain name", "bad-name");
  if (origin !== undefined) {
    if (text === "@") return origin;
    suspectRelativeName(token, origin, scope);
    return origin === "." ? text : `${text}.${origin}`;
  }
  if (text === "@" || !scope.rootByDefault) {
    const fix = scope.rootByDefault ? "the origin option" : "a $ORIGIN line or the origin option";
    const remedy = { use: "origin", advice: `give ${fix}` };
    token.refuse(field, "a name with a final dot, as there is no origin", "bad-name", remedy);
  }
  return text;
}

export function parseName(tokens: Tokens, field: Step): string {
  return absoluteName(tokens.word(field, "a domain name"), field, tokens.scope);
}

/** Takes a name as decode spells it. BIND also escapes what has a meaning in a zone file. */
export function formatName(value: string): string {
  if (value === ".") return value;
  // One test is several times as fast as the two replacements, which few names need.
  if (!/[^!#%-'*-:<-?A-~]/.test(value)) return `${value}.`;
  return `${value.replace(/["();@$]/g, "\\$&").replace(/[^!-~]+/g, decimalEscapes)}.`;
}
