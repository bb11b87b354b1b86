import { toJson } from "@dnswire/codec";
import type { CapturedMessage, Endpoint } from "@dnswire/codec/capture";
import { jsonText } from "../output.js";
import { writeLine } from "./line.js";
import { type Format, type Printer, printerFor } from "./show.js";
import type { TextBuffer } from "./text-buffer.js";

/** Making a date's text is slow, and most messages come in the same second as the one before. */
let last = { second: Number.NaN, text: "" };

/** In UTC, to the microsecond. A time that no clock has is given in seconds. */
function writeTime(out: TextBuffer, time: number): TextBuffer {
  const micros = Math.round(time * 1e6);
  if (!Number.isSafeInteger(micros)) return out.text(String(time));
  const second = Math.floor(micros / 1e6);
  if (second !== last.second)
    last = { second, text: new Date(second * 1000).toISOString().slice(0, -4) };
  return out
    .text(last.text)
    .number(micros - second * 1e6, 6)
    .text("Z");
}

function writeEndpoint(out: TextBuffer, { address, port }: Endpoint): void {
  if (address.includes(":")) out.text("[").text(address).text("]:").number(port);
  else out.text(address).text(":").number(port);
}

function writeEnvelope(out: TextBuffer, captured: CapturedMessage): TextBuffer {
  writeEndpoint(writeTime(out, captured.time).text(" "), captured.source);
  writeEndpoint(out.text(" > "), captured.destination);
  return out.text(" ").text(captured.transport);
}

/** Makes printers that write a message to `out` after its time and addresses, and return nothing. */
export async function capturePrinterFor(
  format: Format,
  out: TextBuffer,
): Promise<(captured: CapturedMessage) => Printer> {
  if (format === "line") {
    return (captured) => (message) => {
      writeEnvelope(out, captured).text(" ");
      if (message) writeLine(out, message);
      else out.text("- DAMAGED - - - -");
      out.text("\n");
      return undefined;
    };
  }
  if (format === "json") {
    return ({ packet, time, source, destination, transport }) =>
      (message, _, mdns) => {
        const envelope = { packet, time, source, destination, transport };
        if (message) out.text(`${jsonText({ ...envelope, message: toJson(message, { mdns }) })}\n`);
        return undefined;
      };
  }
  const printer = await printerFor(format);
  return (captured) => (message, bytes, mdns) => {
    const text = printer(message, bytes, mdns);
    if (text)
      writeEnvelope(out.text(`;; packet ${captured.packet}: `), captured).text(`\n${text}\n\n`);
    return undefined;
  };
}
