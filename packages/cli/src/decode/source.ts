import { existsSync } from "node:fs";
import { DnsError } from "@dnswire/codec";
import type { Dump, DumpFormat } from "@dnswire/codec/dump";
import { type Chunks, inputChunks, inputName, peek, readInput, STDIN } from "../input.js";
import { InputError, messageOf } from "../output.js";
import { Progress } from "../progress.js";
import { plainMessage } from "./plain.js";

export interface DumpSource extends Dump {
  /** What errors call it. */
  name: string;
}

export interface CaptureSource {
  name: string;
  chunks: Chunks;
  progress: Progress;
}

/** No form of a message ends in an extension or starts as a path does, but a URL may. */
const PATH = /^(?![^\n]*(?:dns=|:\/\/))(?:[.~]|[^\n]*\.\w+$)/;
const MAGIC_SIZE = 12;
const GZIP = [0x1f, 0x8b, 0x08];
/** Files that people may take for a capture which can be read. */
const OTHER_FILES: [magic: RegExp, advice: string][] = [
  [/^28b52ffd/, "compressed with zstd; pipe it through zstd -dc"],
  [/^fd377a585a00/, "compressed with xz; pipe it through xz -dc"],
  [/^425a683.314159/, "compressed with bzip2; pipe it through bzip2 -dc"],
  [/^04224d18/, "compressed with lz4; pipe it through lz4 -dc"],
  [/^504b0304..00/, "a zip archive; unpack it first"],
  [/^(?:736e6f6f70000000|474d4255)/, "not pcap or pcapng; convert it with editcap -F pcapng"],
];

async function dumpOf(
  name: string,
  source: string | Uint8Array,
  from?: DumpFormat,
): Promise<DumpSource> {
  const plain = from ? undefined : plainMessage(source);
  if (plain) return { name, ...plain };
  const { readDump } = await import("@dnswire/codec/dump");
  try {
    return { name, ...readDump(source, { from }) };
  } catch (error) {
    if (!(error instanceof DnsError)) throw error;
    const advice = error.remedy === "readCapture" ? "; give the file itself, without --from" : "";
    const remark = typeof source === "string" ? " (and no file has that name)" : "";
    throw new InputError(`${name}:${error.line ? "" : " "}${messageOf(error)}${advice}${remark}`);
  }
}

async function openFile(path: string): Promise<DumpSource | CaptureSource> {
  const name = inputName(path);
  const progress = new Progress(path, "messages");
  let [start, chunks] = await peek(progress.counting(inputChunks(path)), MAGIC_SIZE);
  if (GZIP.every((byte, i) => start[i] === byte)) {
    const { gunzipped } = await import("./gzip.js");
    [start, chunks] = await peek(gunzipped(chunks, name), MAGIC_SIZE);
  }
  if (plainMessage(start)) return dumpOf(name, await readInput(path, chunks));
  const { isCapture } = await import("@dnswire/codec/dump");
  if (isCapture(start)) return { name, chunks, progress };
  const digits = Buffer.from(start.subarray(0, MAGIC_SIZE)).toString("hex");
  const other = OTHER_FILES.find(([magic]) => magic.test(digits));
  if (!other) return dumpOf(name, await readInput(path, chunks));
  if (path === STDIN) process.stdin.destroy();
  throw new InputError(`${name}: the file is ${other[1]}`);
}

/** Reads what the arguments name: a file if there is one, and else the words themselves. */
export async function readSource(
  words: string[],
  from: DumpFormat | undefined,
): Promise<DumpSource | CaptureSource> {
  const text = words.length === 0 ? STDIN : words.join(" ");
  if (words.length > 1 && words.every((word) => existsSync(word))) {
    throw new InputError(`dnswire: found ${words.length} files, but decode reads one at a time`);
  }
  const isFile = text === STDIN || from === "binary" || PATH.test(text) || existsSync(text);
  if (!isFile) return dumpOf("<argument>", text, from);
  return from ? dumpOf(inputName(text), await readInput(text), from) : openFile(text);
}
