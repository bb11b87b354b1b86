import { countBeforeOpt, delegatedServer, isGlue, signedType } from "../generated/roles.js";
import { qclassTable, qtypeTable } from "../generated/tables.js";
import type { MessageInput, RecordInput } from "../generated/types.js";
import { writeMessage } from "../generated/write-message.js";
import type { Unchecked } from "../runtime/checks.js";
import { fail } from "../runtime/fault.js";
import { foldedName } from "../runtime/wire/folded-name.js";
import { restartWrite, writer } from "../runtime/wire/writer.js";

/** Writes the message, dropping RRsets from its end until it fits. Dropped ones are checked too. */
export function writeTruncated(unchecked: Unchecked, maxSize: number): void {
  const ends: number[] = [];
  writer.ends = ends;
  writeMessage(unchecked);
  const size = writer.pos + writer.spilled;
  if (size <= maxSize) return;

  const message = unchecked as MessageInput;
  const { questions = [], answers = [], authorities = [], additionals = [] } = message;
  const beforeOpt = countBeforeOpt(additionals);
  const records = [...answers, ...authorities, ...additionals.slice(0, beforeOpt)];
  const required = answers.length + authorities.length;
  const endOf = (count: number): number => ends[questions.length + count - 1] ?? 0;
  const room = maxSize - (size - endOf(records.length));
  const keys = records.map(
    (record, i) => `${i < answers.length} ${i < required} ${rrsetKey(record)}`,
  );
  const glue = neededGlue(message);
  const lastNeeded = records.findLastIndex(
    (record, i) => i < required || (isGlue(record.type) && glue.has(foldedName(record.name))),
  );

  for (const count of cuts(keys)) {
    // A closing signature may grow when it loses a target, so only writing proves the fit.
    if (count > 0 && endOf(count) > room) continue;
    restartWrite();
    writeMessage({
      ...message,
      // RFC 2181 §9: TC says that something the receiver needs is missing.
      tc: message.tc || count <= lastNeeded,
      answers: answers.slice(0, count),
      authorities: records.slice(answers.length, Math.min(count, required)),
      additionals: [...records.slice(required, count), ...additionals.slice(beforeOpt)],
    });
    if (writer.pos + writer.spilled <= maxSize) return;
  }
  const least = writer.pos + writer.spilled;
  fail(
    "too-large",
    "options.maxSize",
    `${maxSize} bytes, but what cannot be dropped takes ${least}`,
  );
}

/** RFC 4035 §3.1.1: a signature stays or goes with the RRset that it covers. */
function rrsetKey(record: RecordInput): string {
  const type = qtypeTable.find(signedType(record) ?? record.type);
  return `${type} ${qclassTable.find(record.class ?? "IN")} ${foldedName(record.name)}`;
}

/** Each number of records that can be kept without splitting an RRset, the largest first. */
function cuts(keys: string[]): number[] {
  const lastOf = new Map(keys.map((key, i) => [key, i]));
  const counts: number[] = [];
  let reach = -1;
  for (const [i, key] of keys.entries()) {
    if (reach < i) counts.push(i);
    reach = Math.max(reach, lastOf.get(key) ?? i);
  }
  return counts.reverse();
}

/** RFC 9471 §3.1: a referral needs the addresses of the servers inside the delegated zone. */
function neededGlue({ aa, answers = [], authorities = [] }: MessageInput): Set<string> {
  const names = new Set<string>();
  const last = answers.at(-1);
  for (const record of aa && !last ? [] : authorities) {
    const server = delegatedServer(record);
    if (server === undefined) continue;
    const [name, zone] = [foldedName(server), foldedName(record.name)];
    // A referral can follow an alias. If the answer ends inside the zone, it is no referral.
    const isReferral = !last || !foldedName(last.name).endsWith(zone);
    if (isReferral && name.endsWith(zone)) names.add(name);
  }
  return names;
}
