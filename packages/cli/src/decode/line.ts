import type { DnsRecord, Message } from "@dnswire/codec";
import { jsonText, safeLine } from "../output.js";
import { TextBuffer } from "./text-buffer.js";

const MOST_ANSWERS = 8;
const LONGEST_FIELD = 255;
const NONE = "-";
const LEFT_OUT = "...";
/** All of ASCII but the blank, the quote, the comma and the semicolon. */
const NOT_PLAIN = /[^!#-+\--:<-~]/;

/** One word, so that the columns can be told apart. */
function nameText(name: string): string {
  if (!NOT_PLAIN.test(name)) return name;
  return safeLine(name.replace(/[ ",;]/g, (char) => `\\0${char.charCodeAt(0)}`));
}

function valueText(value: unknown): string {
  if (typeof value === "string")
    return value === "" || NOT_PLAIN.test(value) ? jsonText(value) : value;
  if (typeof value !== "object") return String(value);
  return Array.isArray(value) ? value.map(valueText).join(",") : LEFT_OUT;
}

/** The fields as they were decoded. Zone text would take longer than all the rest of a line. */
function writeData(out: TextBuffer, { data }: DnsRecord): void {
  const fields = data as unknown as Record<string, unknown>;
  // Keys and signatures would fill the screen.
  for (const key in fields) if (fields[key] instanceof Uint8Array) return;
  for (const key in fields) {
    if (fields[key] === undefined) continue;
    const text = valueText(fields[key]);
    out
      .text(" ")
      .text(text.length > LONGEST_FIELD ? text.slice(0, LONGEST_FIELD) + LEFT_OUT : text);
  }
}

function writeFlags(out: TextBuffer, message: Message): void {
  let separator = " ";
  for (const key in message) {
    if (message[key as keyof Message] !== true) continue;
    out.text(separator).text(key);
    separator = ",";
  }
  if (message.edns?.dnssecOk) out.text(separator).text("do");
  else if (separator === " ") out.text(separator).text(NONE);
}

function writeQuestions(out: TextBuffer, { questions }: Message): void {
  if (questions.length === 0) out.text(` ${NONE} ${NONE}`);
  for (let i = 0; i < questions.length; i++)
    out.text(i ? "," : " ").text(nameText(questions[i].name));
  for (let i = 0; i < questions.length; i++) out.text(i ? "," : " ").text(questions[i].type);
}

function writeAnswers(out: TextBuffer, { questions, answers }: Message): void {
  let owner = questions.length === 1 ? questions[0].name : undefined;
  for (let i = 0; i < Math.min(answers.length, MOST_ANSWERS); i++) {
    const record = answers[i];
    out.text(i ? "; " : " ");
    // As in a zone file, an owner that is the same as the last is left out.
    if (record.name !== owner) out.text(nameText(record.name)).text(" ");
    owner = record.name;
    out.text(record.type);
    writeData(out, record);
  }
  if (answers.length > MOST_ANSWERS) out.text(`; and ${answers.length - MOST_ANSWERS} more`);
}

/** Six columns without blanks, for awk and cut, and then the first answers. */
export function writeLine(out: TextBuffer, message: Message): void {
  const { id, qr, opcode, rcode, answers, authorities, additionals } = message;
  out.number(id).text(" ");
  out.text(!qr ? opcode : opcode === "QUERY" ? rcode : `${opcode}/${rcode}`);
  writeQuestions(out, message);
  writeFlags(out, message);
  out.text(" ").number(answers.length).text("/").number(authorities.length);
  out.text("/").number(additionals.length);
  writeAnswers(out, message);
}

const scratch = new TextBuffer();

export function formatLine(message: Message): string {
  writeLine(scratch, message);
  return scratch.take().toString();
}
