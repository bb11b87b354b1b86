import { describe, fail, type Step } from "../fault.js";
import { decimalEscapes, STRAY_BYTE } from "../utf8.js";
import type { Token } from "./tokens.js";

/** Resolves `\X` and `\DDD` (RFC 1035 §5.1). A byte above 127 becomes its lone surrogate. */
export function resolveEscapes(token: Token, field: Step): string {
  if (!token.text.includes("\\")) return token.text;
  return token.text.replace(/\\(?:(\d{1,3})|(.))/gs, (match, digits?: string, char?: string) => {
    if (char !== undefined) return char;
    const byte = Number(digits);
    if (match.length < 4 || byte > 0xff) {
      const reason = `found the escape ${describe(match)}, but expected \\000 to \\255`;
      fail("syntax", field, reason, token.place);
    }
    return String.fromCharCode(byte < 0x80 ? byte : STRAY_BYTE + byte);
  });
}

/** Printable ASCII that is safe between quotes. */
export function escapeQuoted(text: string): string {
  if (!/[^ !#-[\]-~]/.test(text)) return text;
  return text.replace(/["\\]/g, "\\$&").replace(/[^ -~]+/g, decimalEscapes);
}
