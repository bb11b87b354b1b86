import {
  bufferBytes,
  checkArray,
  checkBytes,
  checkInteger,
  checkPlainObject,
  isBytes,
} from "../runtime/checks.js";
import { DnsError } from "../runtime/error.js";
import { publicly, refuse } from "../runtime/fault.js";
import { CaptureFile } from "./file/capture-file.js";
import { type CapturedMessage, DNS_PORTS, Findings } from "./messages.js";
import { PacketReader } from "./packet/packet-reader.js";

export interface CaptureOptions {
  /** The UDP and TCP ports that carry DNS, at either end. The default is 53, 5353 and 5355. */
  ports?: readonly number[];
  /** Takes each problem, which has its `packet`, and reading goes on. Without it the first is thrown. */
  onProblem?: (problem: DnsError) => void;
}

type Messages = Generator<CapturedMessage, undefined>;

class Reading {
  readonly file: CaptureFile;
  private readonly findings = new Findings();
  private taken = 0;
  private readonly onProblem: CaptureOptions["onProblem"];

  constructor(options: CaptureOptions = {}) {
    const { ports = DNS_PORTS, onProblem } = checkPlainObject(options, "options");
    if (onProblem !== undefined && typeof onProblem !== "function") {
      refuse(onProblem, "options.onProblem", "a function");
    }
    this.onProblem = options.onProblem;
    const wanted = new Set(
      checkArray(ports, "options.ports").map((port) => checkInteger(port, "options.ports", 0xffff)),
    );
    const packets = new PacketReader((port) => wanted.has(port), this.findings);
    this.file = new CaptureFile(packets, this.findings);
  }

  push(chunk: unknown): void {
    this.file.push(publicly(() => checkBytes(chunk, "chunk")));
  }

  end(): void {
    publicly(() => this.file.end());
  }

  /** The next message, or nothing until there is another chunk. Problems are told on the way. */
  next(): CapturedMessage | undefined {
    const { items } = this.findings;
    for (;;) {
      if (this.taken === items.length) {
        items.length = this.taken = 0;
        while (items.length === 0 && this.file.advance());
        if (items.length === 0) return undefined;
      }
      const item = items[this.taken++];
      if (!(item instanceof DnsError)) return item;
      if (!this.onProblem) throw item;
      this.onProblem(item);
    }
  }
}

function bytesOf(source: unknown): Uint8Array {
  return isBytes(source) ? source : bufferBytes(source, "bytes", "a Uint8Array or an ArrayBuffer");
}

function* lastOf(reading: Reading): Messages {
  reading.end();
  for (let found = reading.next(); found; found = reading.next()) yield found;
}

function* messagesOf(reading: Reading, bytes: Uint8Array): Messages {
  reading.push(bytes);
  for (let found = reading.next(); found; found = reading.next()) yield found;
  yield* lastOf(reading);
}

/**
 * Finds the DNS messages in a pcap or pcapng file, one at a time.
 * @throws {DnsError} if the bytes are no capture, and the first problem unless `onProblem` is set.
 */
export function readCapture(
  bytes: Uint8Array | ArrayBuffer,
  options?: CaptureOptions,
): IterableIterator<CapturedMessage, undefined> {
  return publicly(() => messagesOf(new Reading(options), bytesOf(bytes)));
}

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

async function* streamOf(
  reading: Reading,
  chunks: Chunks,
): AsyncGenerator<CapturedMessage, undefined> {
  for await (const chunk of chunks) {
    reading.push(chunk);
    for (let found = reading.next(); found; found = reading.next()) yield found;
    if (reading.file.isLost) break;
  }
  yield* lastOf(reading);
}

/**
 * Does what `readCapture` does in bounded memory, on a file that is cut into chunks anywhere. It
 * gives each message before it asks for another chunk, so it can follow a live capture.
 */
export function readCaptureStream(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  options?: CaptureOptions,
): AsyncIterableIterator<CapturedMessage, undefined> {
  return publicly(() => {
    const source = Object(chunks);
    if (!(Symbol.asyncIterator in source || Symbol.iterator in source)) {
      refuse(chunks, "chunks", "an iterable or an async iterable of bytes");
    }
    return streamOf(new Reading(options), isBytes(chunks) ? [chunks] : chunks);
  });
}
