import { formatRecordData } from "../generated/text/format-data.js";
import type { DnsRecord } from "../generated/types.js";
import { formatName } from "../runtime/text/names.js";
import { formatRecord } from "./format-record.js";
import type { ZoneChunks, ZoneSource, ZoneStreamOptions } from "./options.js";
import { streamZone } from "./parse-zone.js";
import { ZoneFile } from "./zone-file.js";

/** Text is handed on when it has this many characters, since each step of a stream costs time. */
const PIECE = 0x8000;

/** `formatRecord` without its checks, which take most of its time, for a record that was just read. */
function lineOf(record: DnsRecord): string {
  const data = record.cacheFlush ? undefined : formatRecordData(record);
  if (!data) return `${formatRecord(record, { mdns: record.cacheFlush !== undefined })}\n`;
  return `${formatName(record.name)} ${record.ttl} ${record.class} ${record.type} ${data}\n`;
}

function* piecesOf(items: Iterable<DnsRecord | ZoneFile>): Generator<string | ZoneFile, void> {
  let text = "";
  try {
    for (const item of items) {
      const isFile = item instanceof ZoneFile;
      if (!isFile) text += lineOf(item);
      if (isFile ? text !== "" : text.length >= PIECE) {
        const piece = text;
        text = "";
        yield piece;
      }
      if (isFile) yield item;
    }
  } finally {
    // The records before an error are given too.
    if (text !== "") yield text;
  }
}

/**
 * Reads a zone as `parseZoneStream` does, and gives the lines that `formatRecord` would print for its
 * records, many at a time. Each piece of text ends with a line end.
 */
export function expandZone(
  source: ZoneSource | ZoneChunks,
  options?: ZoneStreamOptions,
): AsyncIterableIterator<string, undefined> {
  return streamZone<string>(source, options, piecesOf);
}
