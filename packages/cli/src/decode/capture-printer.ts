import { toJson } from "@dnswire/codec";
import type { CapturedMessage, Endpoint } from "@dnswire/codec/capture";
import { jsonText } from "../output.js";
import { type Format, type Printer, printerFor } from "./show.js";

/** Making a date's text is slow, and most messages come in the same second as the one before. */
let last = { second: Number.NaN, text: "" };

/** In UTC, to the microsecond. A time that no date has is given in seconds. */
function timeText(time: number): string {
  const micros = Math.round(time * 1e6);
  const second = Math.floor(micros / 1e6);
  if (!(Math.abs(micros) <= Number.MAX_SAFE_INTEGER)) return String(time);
  if (second !== last.second)
    last = { second, text: new Date(second * 1000).toISOString().slice(0, -4) };
  return `${last.text}${String(micros - second * 1e6).padStart(6, "0")}Z`;
}

function endpointText({ address, port }: Endpoint): string {
  return address.includes(":") ? `[${address}]:${port}` : `${address}:${port}`;
}

function envelopeText({ time, source, destination, transport }: CapturedMessage): string {
  return `${timeText(time)} ${endpointText(source)} > ${endpointText(destination)} ${transport}`;
}

/** Makes printers that put a message's time and addresses before it. */
export async function capturePrinterFor(
  format: Format,
): Promise<(captured: CapturedMessage) => Printer> {
  if (format === "json") {
    return ({ packet, time, source, destination, transport }) =>
      (message, _, mdns) =>
        message &&
        jsonText({
          packet,
          time,
          source,
          destination,
          transport,
          message: toJson(message, { mdns }),
        });
  }
  const printer = await printerFor(format);
  return (captured) => (message, bytes, mdns) => {
    const text = printer(message, bytes, mdns);
    if (format === "line") return `${envelopeText(captured)} ${text ?? "- DAMAGED - - - -"}`;
    return text && `;; packet ${captured.packet}: ${envelopeText(captured)}\n${text}\n`;
  };
}
