import type { DnsError } from "@dnswire/codec";
import { printable } from "@dnswire/codec/internal";

const BAD_INPUT = 1;
export const BAD_USAGE = 2;

/** Input that the command cannot go on with. Its message names the input. */
export class InputError extends Error {}

/** Escapes what is not `printable` in JSON's own spelling, so a line of JSON keeps its value. */
export function safeLine(line: string): string {
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return line.replace(/[^ -~]/gu, (char) =>
    printable(char) === char ? char : char.split("").map(escapeUnit).join(""),
  );
}

export function jsonText(value: unknown, indent = 0): string {
  return JSON.stringify(value, undefined, indent).split("\n").map(safeLine).join("\n");
}

/** By an error's `remedy`, which is a function or an option of the library: our own way. */
const ADVICE: Record<string, string | undefined> = {
  decodeLenient: "--lenient allows that",
  include: "--no-include forbids it",
  mdns: "use --mdns",
  origin: "give a $ORIGIN line or --origin",
  ttl: "give it one, or add a $TTL line or --ttl",
};

/** An error's `reason`, with advice that fits the command, or with none. */
export function reasonOf({ reason, finding = reason, remedy = "" }: DnsError): string {
  return ADVICE[remedy] ? `${finding}; ${ADVICE[remedy]}` : finding;
}

/** The same after the error's place, as in its `message`. */
export function messageOf(error: DnsError): string {
  return error.message.slice(0, -error.reason.length) + reasonOf(error);
}

export function warn(line: string): void {
  process.stderr.write(`${safeLine(line)}\n`);
}

/** Prints an error, and makes the command end with the status for bad input. */
export function report(line: string): void {
  process.exitCode = BAD_INPUT;
  warn(line);
}

/** Resolves when the reader is ready for more. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) {
    await new Promise((resolve) => process.stdout.once("drain", resolve));
  }
}

/** The system's words for a failure, without its code, the call and the path. */
export function systemReason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

export function exitOnOutputError(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe when it has had enough.
    if (error.code !== "EPIPE") report(`dnswire: cannot write the output: ${systemReason(error)}`);
    process.exit();
  });
  process.stderr.on("error", () => process.exit(BAD_INPUT));
}
