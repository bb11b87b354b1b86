/** What went wrong. A code keeps its meaning in every release; later releases may add codes. */
export type DnsErrorCode =
  | "truncated"
  | "trailing-bytes"
  | "bad-length"
  | "bad-pointer"
  | "bad-name"
  | "bad-value"
  | "bad-opt"
  | "missing-field"
  | "unknown-code"
  | "too-large"
  | "syntax"
  | "include";

export interface ErrorPlace {
  path?: string;
  offset?: number;
  file?: string;
  line?: number;
  column?: number;
}

/** The one error that the codec throws. Its message starts with the place. */
export class DnsError extends Error {
  override readonly name = "DnsError";
  readonly code: DnsErrorCode;
  /** The message without the place: what was found and what is allowed. */
  readonly reason: string;
  /** The field, such as `answers[0].data.address`; empty for the input as a whole. */
  readonly path: string;
  /** For bytes: where the fault is, from the start of the message. */
  declare readonly offset?: number;
  /** For text: the file, if it has a name. */
  declare readonly file?: string;
  /** For text: the line, from 1. */
  declare readonly line?: number;
  /** For text: the column, from 1. */
  declare readonly column?: number;

  constructor(code: DnsErrorCode, reason: string, place: ErrorPlace = {}) {
    super(placeText(place) + reason);
    Object.assign(this, place);
    this.code = code;
    this.reason = reason;
    this.path = place.path ?? "";
  }
}

function placeText({ path = "", offset, file, line, column }: ErrorPlace): string {
  const position = line ? `${file ? `${printable(file)}:` : ""}${line}:${column}: ` : "";
  const field = offset === undefined ? path : `${path} at byte ${offset}`.trim();
  return position + (field && `${field}: `);
}

/** Escapes whatever could move a terminal's cursor, reorder its text or hide in it. */
export function printable(text: string): string {
  return text.replace(/[^ \P{Z}]|\p{C}/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}
