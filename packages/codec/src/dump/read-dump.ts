import { checkPlainObject, isBytes } from "../runtime/checks.js";
import { fail, publicly, refuse } from "../runtime/fault.js";
import { parseBase64, parseUrls } from "./base64-text.js";
import { refuseCaptureFile, udpPayload } from "./captures.js";
import { DUMP_FORMATS, type Dump, type DumpFormat, type DumpOptions } from "./formats.js";
import { arraysIn, parseHex, withoutComments } from "./hex-text.js";
import { hasMessagePerLine } from "./lines.js";
import { parseOffsetDumps } from "./offset-dump.js";
import { recogniseText, type TextFormat } from "./recognise.js";
import { decodeTextFile, linesIn, normalText, type Span, textOf } from "./source-text.js";
import { isTcpStream, splitTcpStream } from "./tcp-stream.js";

const whole = (text: string): Span[] => [{ text, start: 0 }];

function parseText(text: string, format: TextFormat): Uint8Array[] {
  if (format === "hexdump") return parseOffsetDumps(text);
  if (format === "url") return parseUrls(text);
  if (format === "base64") {
    const spans = hasMessagePerLine(text, parseBase64) ? linesIn(text) : whole(text);
    return spans.map((span) => parseBase64(text, span));
  }
  const code = withoutComments(text);
  const split = format === "hex-lines" ? linesIn : code.includes("{") ? arraysIn : whole;
  return split(code).map((span) => parseHex(code, span));
}

/** Takes off what a capture or a transport put around the messages. */
function unwrap(bytes: Uint8Array, from: DumpFormat | undefined): Uint8Array[] {
  if (bytes.length === 0) failEmpty();
  refuseCaptureFile(bytes);
  if (from === "tcp") return splitTcpStream(bytes);
  const payload = udpPayload(bytes);
  return payload ? [payload] : isTcpStream(bytes) ? splitTcpStream(bytes) : [bytes];
}

function dumpOfText(text: string, from: Exclude<DumpFormat, "binary"> | undefined): Dump {
  if (text.trim() === "") failEmpty();
  const format = from === undefined || from === "tcp" ? recogniseText(text) : from;
  const messages = parseText(text, format).flatMap((bytes) => unwrap(bytes, from));
  if (messages.length === 0) failEmpty();
  return { format: from ?? format, messages };
}

function dumpOfBytes(bytes: Uint8Array, from: "binary" | "tcp" | undefined): Dump {
  if (bytes.length === 0) failEmpty();
  const messages = from === "binary" ? [bytes] : unwrap(bytes, from);
  return { format: from ?? (isTcpStream(bytes) ? "tcp" : "binary"), messages };
}

function failEmpty(): never {
  fail("truncated", "", "the input holds no message");
}

function checkFormat(options: DumpOptions = {}): DumpFormat | undefined {
  const { from } = checkPlainObject(options, "options");
  if (from === undefined) return undefined;
  const known = DUMP_FORMATS.find((format) => format === from);
  return known ?? refuse(from, "options.from", `one of ${DUMP_FORMATS.join(", ")}`);
}

/**
 * Finds the messages in a file or in pasted text, in any of the `DUMP_FORMATS`. Unless `from` is
 * `"binary"`, the lengths of a TCP stream and the headers of a UDP packet are taken off.
 * @throws {DnsError} for a source in no known form; for text, with the `line` and `column`.
 */
export function readDump(source: string | Uint8Array, options?: DumpOptions): Dump {
  return publicly(() => {
    const from = checkFormat(options);
    if (typeof source === "string") {
      if (from === "binary") refuse(source, "source", "bytes, as the form is binary");
      return dumpOfText(normalText(source), from);
    }
    if (!isBytes(source)) refuse(source, "source", "a string or a Uint8Array");
    const bytes = new Uint8Array(source);
    if (from === "binary") return dumpOfBytes(bytes, from);
    refuseCaptureFile(bytes);
    if (from !== undefined && from !== "tcp")
      return dumpOfText(normalText(decodeTextFile(bytes)), from);
    const text = textOf(bytes);
    return text === undefined ? dumpOfBytes(bytes, from) : dumpOfText(text, from);
  });
}
