import { DnsError, type DnsRecord, toJson } from "@dnswire/codec";
import { formatRecord, parseZone, parseZoneStream } from "@dnswire/codec/text";
import { inputChunks, inputName } from "../input.js";
import { jsonText, print, reasonOf, report, warn } from "../output.js";
import { Progress } from "../progress.js";
import { Includes } from "./includes.js";

export interface ZoneOptions {
  format: "text" | "json";
  origin?: string;
  ttl?: number;
  include: boolean;
}

/** Lines go out this many characters at a time, because each write is a system call. */
const BATCH_SIZE = 1 << 15;

export function originProblem(origin: string | undefined): string | undefined {
  try {
    parseZone("", { origin });
    return undefined;
  } catch (error) {
    if (!(error instanceof DnsError)) throw error;
    return error.reason;
  }
}

function jsonLine(record: DnsRecord): string {
  return jsonText(toJson({ additionals: [record] }).additionals?.[0]);
}

function errorLine(error: DnsError, file: string): string {
  const { line, column, path } = error;
  return `${file}:${line}:${column}: ${path && `${path}: `}${reasonOf(error)}`;
}

/** Prints every good record and every error. */
export async function runZone(path: string, options: ZoneOptions): Promise<void> {
  const lineOf = options.format === "json" ? jsonLine : formatRecord;
  const includes = new Includes(path);
  const progress = new Progress(path);
  const records = parseZoneStream(progress.counting(inputChunks(path)), {
    file: inputName(path),
    origin: options.origin,
    ttl: options.ttl,
    include: options.include ? (name) => includes.read(name) : undefined,
    onError(error) {
      progress.clear();
      report(errorLine(error, includes.pathOf(error.file)));
    },
  });

  let count = 0;
  let batch = "";
  try {
    for await (const record of records) {
      count++;
      batch += `${lineOf(record)}\n`;
      if (batch.length < BATCH_SIZE) continue;
      await print(batch);
      batch = "";
      progress.show(count);
    }
  } finally {
    progress.clear();
    await print(batch);
  }
  // An empty zone is valid, but more often it is what a failed export left.
  if (count === 0 && !process.exitCode) warn(`${inputName(path)}: warning: no records`);
}
