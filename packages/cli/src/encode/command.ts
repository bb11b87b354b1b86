import { DnsError, encode, frame, fromJson } from "@dnswire/codec";
import { hasMdnsFlag } from "@dnswire/codec/internal";
import { jsonMessageSchema, mdnsJsonMessageSchema } from "@dnswire/zod";
import { inputName, readInput } from "../input.js";
import { InputError, messageOf, print, report } from "../output.js";
import { parseDocuments } from "./json-documents.js";

export interface EncodeOptions {
  format: "hex" | "base64url" | "binary" | "tcp";
  mdns?: boolean;
  compress: boolean;
}

/** As the codec's errors spell a path: `answers[0].data.address`. */
function pathText(path: PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return steps.join("").replace(/^\./, "");
}

/** Reports all that is wrong with a message, and then returns nothing. */
function encodeChecked(
  value: unknown,
  place: string,
  options: EncodeOptions,
): Uint8Array | undefined {
  // What "decode --mdns" printed has the flags, and its labels must not become IDNA.
  const mdns = options.mdns ?? [true, false].some((flag) => hasMdnsFlag(Object(value), flag));
  const { error } = (mdns ? mdnsJsonMessageSchema : jsonMessageSchema).safeParse(value);
  for (const { path, message } of error?.issues ?? []) {
    report([place, pathText(path), message].filter((part) => part !== "").join(": "));
  }
  if (error) return undefined;
  try {
    return encode(fromJson(value, { mdns }), { mdns, compress: options.compress });
  } catch (failure) {
    // The total size is known only now.
    if (!(failure instanceof DnsError)) throw failure;
    report(`${place}: ${messageOf(failure)}`);
    return undefined;
  }
}

/** Prints nothing unless every message is good. */
export async function runEncode(path: string, options: EncodeOptions): Promise<void> {
  const { format } = options;
  const name = inputName(path);
  const documents = parseDocuments(await readInput(path), name);
  if (format === "binary" && documents.length > 1) {
    const fix = "use --format tcp, which puts a length before each";
    throw new InputError(`${name}: ${documents.length} messages would run together; ${fix}`);
  }
  const messages = documents.map((value, index) =>
    encodeChecked(value, documents.length > 1 ? `${name} (message ${index + 1})` : name, options),
  );
  if (!messages.every((bytes) => bytes !== undefined)) return;
  for (const bytes of messages) {
    if (format === "binary") await print(bytes);
    else if (format === "tcp") await print(frame(bytes));
    else await print(`${Buffer.from(bytes).toString(format)}\n`);
  }
}
