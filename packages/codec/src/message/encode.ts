import type { MessageInput } from "../generated/types.js";
import { writeMessage } from "../generated/write-message.js";
import {
  checkBoolean,
  checkBytes,
  checkInteger,
  checkMdns,
  checkPlainObject,
  type ModeOptions,
} from "../runtime/checks.js";
import { fail, publicError } from "../runtime/fault.js";
import { MAX_MESSAGE } from "../runtime/wire/reader.js";
import { beginWrite, endWrite, output, writer } from "../runtime/wire/writer.js";
import { writeTruncated } from "./truncate.js";

export interface EncodeOptions extends ModeOptions {
  /** Compress names. The default is true. */
  compress?: boolean;
  /**
   * Drop whole RRsets from the end until the message has at most this many bytes, and set TC if the
   * receiver needs one of them. The questions, OPT and a closing signature always stay.
   */
  maxSize?: number;
}

/** Writes the message to `output` and returns its size. */
function write(message: unknown, maxSize: number | undefined): number {
  const checked = checkPlainObject(message, "");
  if (maxSize === undefined) writeMessage(checked);
  else writeTruncated(checked, Math.min(maxSize, MAX_MESSAGE));
  if (writer.spilled > 0) {
    const size = writer.pos + writer.spilled;
    fail("too-large", "", `${size} bytes, but a message has at most ${MAX_MESSAGE}`, undefined, {
      use: "maxSize",
      advice: "see maxSize",
    });
  }
  return writer.pos;
}

function encodeWith<T>(
  message: unknown,
  options: EncodeOptions | undefined,
  finish: (size: number) => T,
): T {
  try {
    const mdns = checkMdns(options);
    const compress = options?.compress;
    const maxSize = options?.maxSize;
    if (maxSize !== undefined) checkInteger(maxSize, "options.maxSize", 2 ** 32);
    const outer = beginWrite(
      mdns,
      compress === undefined || checkBoolean(compress, "options.compress"),
    );
    try {
      return finish(write(message, maxSize));
    } finally {
      endWrite(outer);
    }
  } catch (error) {
    throw publicError(error);
  }
}

const copyOutput = (size: number): Uint8Array<ArrayBuffer> => output.slice(0, size);

/**
 * Encodes a message into an array that owns its whole buffer.
 * @throws {DnsError} with the `path` of the first value that does not fit.
 */
export function encode(message: MessageInput, options?: EncodeOptions): Uint8Array<ArrayBuffer> {
  return encodeWith(message, options, copyOutput);
}

/**
 * Encodes a message into `target` from `offset`, and returns the number of bytes.
 * @throws {DnsError} as `encode` does, or if it does not fit. `target` is then unchanged.
 */
export function encodeInto(
  message: MessageInput,
  target: Uint8Array,
  offset = 0,
  options?: EncodeOptions,
): number {
  return encodeWith(message, options, (size) => {
    const room =
      checkBytes(target, "target").length - checkInteger(offset, "offset", target.length);
    if (size > room) fail("too-large", "target", `${size} bytes, but there is room for ${room}`);
    target.set(output.subarray(0, size), offset);
    return size;
  });
}
