import { readCaptureStream } from "@dnswire/codec/capture";
import type { Chunks } from "../input.js";
import { InputError, print, report, warn } from "../output.js";
import { capturePrinterFor } from "./capture-printer.js";
import type { DecodeOptions } from "./command.js";
import { type Remark, remarkOn, show, tell } from "./show.js";
import type { CaptureSource } from "./source.js";
import { TextBuffer } from "./text-buffer.js";

const MDNS_PORT = 5353;

/** Prints every message that can be read, and every problem. */
export async function decodeCapture(source: CaptureSource, options: DecodeOptions): Promise<void> {
  const { name, chunks, progress } = source;
  const { port: ports, lenient = false } = options;
  const out = new TextBuffer();
  const printerOf = await capturePrinterFor(options.format, out);
  let count = 0;
  let failure: InputError | undefined;
  const remarks: [place: string, remark: Remark][] = [];

  const flush = async (): Promise<void> => {
    const batch = out.take();
    if (batch.length > 0) await print(batch);
    if (remarks.length > 0) progress.clear();
    for (const [place, remark] of remarks.splice(0)) tell(place, remark);
  };
  // One write for each chunk is few for a file, and prompt for a live capture.
  async function* flushing(): Chunks {
    try {
      for await (const chunk of chunks) {
        yield chunk;
        await flush();
        progress.show(count);
      }
    } catch (error) {
      // What waits in TCP streams is still to be printed.
      if (!(error instanceof InputError)) throw error;
      failure = error;
    }
  }

  const messages = readCaptureStream(flushing(), {
    ports,
    onProblem: (problem) => remarks.push([name, remarkOn(problem, lenient)]),
  });
  for await (const captured of messages) {
    if (remarks.length > 0) await flush();
    const { bytes, packet, source: from, destination: to } = captured;
    const mdns = options.mdns || from.port === MDNS_PORT || to.port === MDNS_PORT;
    const shown = show(bytes, printerOf(captured), mdns, lenient);
    count++;
    for (const remark of shown.remarks) remarks.push([`${name} (packet ${packet})`, remark]);
  }
  await flush();
  progress.clear();
  if (failure) report(failure.message);
  if (count === 0) {
    const where = ports ? `port ${ports.join(" or ")}` : "the ports of DNS; --port names others";
    warn(`${name}: warning: no messages on ${where}`);
  }
}
