import {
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

  *read(chunk: unknown): Messages {
    const advance = (): boolean => this.file.advance();
    this.file.push(publicly(() => checkBytes(chunk, "chunk")));
    while (publicly(advance)) if (this.findings.items.length > 0) yield* this.found();
  }

  *end(): Messages {
    publicly(() => this.file.end());
    yield* this.found();
  }

  private *found(): Messages {
    for (const item of this.findings.items.splice(0)) {
      if (!(item instanceof DnsError)) yield item;
      else if (this.onProblem) this.onProblem(item);
      else throw item;
    }
  }
}

function bytesOf(source: unknown): Uint8Array {
  if (isBytes(source)) return source;
  if (!(source instanceof ArrayBuffer)) refuse(source, "bytes", "a Uint8Array or an ArrayBuffer");
  return source.byteLength > 0 ? new Uint8Array(source) : new Uint8Array();
}

function* messagesOf(reading: Reading, bytes: Uint8Array): Messages {
  yield* reading.read(bytes);
  yield* reading.end();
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
    for (const message of reading.read(chunk)) yield message;
    if (reading.file.isLost) break;
  }
  yield* reading.end();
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
