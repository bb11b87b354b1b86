import type { DnsRecord, Message } from "@dnswire/codec";
import { formatRecord } from "@dnswire/codec/text";

const MOST_ANSWERS = 8;
/** Keys and signatures would fill the screen. */
const LONGEST_DATA = 100;
const NONE = "-";

/** As in a zone file, which makes it one word of ASCII. */
function nameText(name: string, mdns: boolean): string {
  if (/^[\w.*-]*\w$/.test(name)) return `${name}.`;
  const line = formatRecord({ name, type: "TYPE0", data: { raw: new Uint8Array() } }, { mdns });
  return line.slice(0, line.indexOf(" "));
}

function flagsText(message: Message): string {
  const flags = Object.keys(message).filter((key) => message[key as keyof Message] === true);
  if (message.edns?.dnssecOk) flags.push("do");
  return flags.join(",") || NONE;
}

/** The owner is left out where it is the name that was asked for. */
function answerText(record: DnsRecord, asked: string | undefined, mdns: boolean): string {
  const [, owner, data] = /^(\S+) \S+ \S+ (.*)/.exec(formatRecord(record, { mdns })) ?? [];
  const shown = data.length > LONGEST_DATA ? `${data.slice(0, LONGEST_DATA - 3)}...` : data;
  return record.name === asked ? shown : `${owner} ${shown}`;
}

/** Six columns without blanks, for awk and cut, and then the first answers. */
export function formatLine(message: Message, mdns: boolean): string {
  const { id, qr, opcode, rcode, questions, answers, authorities, additionals } = message;
  const status = !qr ? opcode : opcode === "QUERY" ? rcode : `${opcode}/${rcode}`;
  const names = questions.map(({ name }) => nameText(name, mdns)).join(",") || NONE;
  const types = questions.map(({ type }) => type).join(",") || NONE;
  const counts = `${answers.length}/${authorities.length}/${additionals.length}`;
  const line = `${id} ${status} ${names} ${types} ${flagsText(message)} ${counts}`;
  if (answers.length === 0) return line;
  const asked = questions.length === 1 ? questions[0].name : undefined;
  const listed = answers.slice(0, MOST_ANSWERS).map((record) => answerText(record, asked, mdns));
  if (answers.length > MOST_ANSWERS) listed.push(`and ${answers.length - MOST_ANSWERS} more`);
  return `${line} ${listed.join("; ")}`;
}
