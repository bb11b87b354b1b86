import { base64 } from "../runtime/encodings.js";
import { describe, Fault, fail } from "../runtime/fault.js";
import { failInText, type Span } from "./source-text.js";

/** Reads both alphabets of RFC 4648, with or without padding. */
export function parseBase64(source: string, { text, start }: Span): Uint8Array {
  const stray = /[^\w\s+/="'-]/u.exec(text);
  if (stray) {
    failInText(source, start + stray.index, `found ${describe(stray[0])}, but expected base64`);
  }
  const digits = text.replace(/[\s"']|={1,2}(?![\w+/=-])/g, "");
  try {
    return base64.parse(digits.replaceAll("-", "+").replaceAll("_", "/"), "");
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    failInText(source, start, error.reason);
  }
}

export const DNS_PARAMETER = /(?<=(?:^|[?&\s])dns=)[^&#\s"'>]*/g;

/** RFC 8484 §4.1 forbids padding, but clients send it, and escape it. */
export function parseUrls(source: string): Uint8Array[] {
  const values = [...source.matchAll(DNS_PARAMETER)];
  if (values.length === 0) fail("syntax", "", "the URL has no dns= parameter");
  return values.map(({ 0: value, index }) => {
    const text = value.replace(/%[\da-f]{2}/gi, (code) =>
      String.fromCharCode(Number.parseInt(code.slice(1), 16)),
    );
    return parseBase64(source, { text, start: index });
  });
}
