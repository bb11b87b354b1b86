import { DnsError, decodeLenient, type Message, toJson } from "@dnswire/codec";
import { problemsWithoutTc } from "@dnswire/codec/internal";
import { formatMessage } from "@dnswire/codec/text";
import { jsonText, messageOf, report, warn } from "../output.js";

export type Format = "dig" | "tree" | "json" | "line";

/** Gets no message if it is damaged, and returns nothing if it has nothing to show. */
export type Printer = (
  message: Message | undefined,
  bytes: Uint8Array,
  mdns: boolean,
) => string | undefined;

export async function printerFor(format: Format): Promise<Printer> {
  if (format === "json")
    return (message, _, mdns) => message && jsonText(toJson(message, { mdns }), 2);
  if (format === "dig") return (message, _, mdns) => message && formatMessage(message, { mdns });
  if (format === "line") {
    const { formatLine } = await import("./line.js");
    return (message) => message && formatLine(message);
  }
  const { formatTree } = await import("./tree.js");
  return (_, bytes, mdns) => formatTree(bytes, mdns);
}

/** A line for standard error. */
export interface Remark {
  text: string;
  isError: boolean;
}

export function remarkOn(problem: DnsError, isWarning: boolean): Remark {
  // The remedy for a warning is in use already.
  const { message, reason, finding = reason } = problem;
  const text = isWarning
    ? `warning: ${message.slice(0, -reason.length)}${finding}`
    : messageOf(problem);
  return { text, isError: !isWarning };
}

export function tell(place: string, { text, isError }: Remark): void {
  (isError ? report : warn)(`${place}: ${text}`);
}

function excused(bytes: Uint8Array, mdns: boolean): Remark[] {
  return problemsWithoutTc(bytes, { mdns }).map(({ message }) => ({
    text: `warning: TC is set, so the rest is left unread: ${message}`,
    isError: false,
  }));
}

/** The text of one message, if it has any, and what is to be said about it. */
export function show(
  bytes: Uint8Array,
  printer: Printer,
  mdns: boolean,
  lenient: boolean,
): { text: string | undefined; remarks: Remark[] } {
  const { message, problems } = decodeLenient(bytes, { mdns });
  const isAccepted = problems.length === 0 || (lenient && message !== undefined);
  const remarks =
    problems.length === 0 && message?.tc
      ? excused(bytes, mdns)
      : problems.map((problem) => remarkOn(problem, isAccepted));
  try {
    return { text: printer(isAccepted ? message : undefined, bytes, mdns), remarks };
  } catch (error) {
    if (!(error instanceof DnsError)) throw error;
    const text = `cannot print it; try --format tree: ${error.message}`;
    return { text: undefined, remarks: [{ text, isError: true }, ...remarks] };
  }
}
