import { publiclyAsync } from "../runtime/crypto.js";
import { countOf, fail, publicly } from "../runtime/fault.js";
import { type CheckedKey, checkKey, type TsigKey } from "./key.js";
import type { Prior } from "./mac.js";
import { splitMessage } from "./message.js";
import { checkOptions } from "./options.js";
import { type SignTsigOptions, signBody, unsignedBody } from "./sign.js";
import { findKey, requireTsig, type VerifyTsigOptions, verifyBody } from "./verify.js";

/** RFC 8945 §5.3.1. */
const MAX_UNSIGNED = 99;

/**
 * Signs or verifies the many messages of one reply, such as a zone transfer (RFC 8945 §5.3.1). Calls
 * take effect in the order in which they are made, and after one fails, all later ones do.
 */
export class TsigTransfer {
  // Private to the language, not only to TypeScript, so that no printout shows the secret.
  readonly #key: CheckedKey;
  #prior: Prior;
  #last: Promise<unknown> = Promise.resolve();

  /** `requestMac` is the `mac` that `signTsig` or `verifyTsig` gave for the request. */
  constructor(key: TsigKey, options: { requestMac: Uint8Array }) {
    this.#key = publicly(() => checkKey(key));
    this.#prior = publicly(() => ({
      mac:
        checkOptions(options).requestMac ??
        fail("missing-field", "options.requestMac", "missing; expected the request's MAC"),
    }));
  }

  /** Gives the next message with its TSIG record. */
  sign(
    bytes: Uint8Array | ArrayBuffer,
    options?: Omit<SignTsigOptions, "requestMac">,
  ): Promise<Uint8Array<ArrayBuffer>> {
    return this.#inTurn(() => {
      const { now, fudge } = checkOptions(options);
      const body = unsignedBody(bytes);
      return async () => {
        const signed = await signBody(body, this.#key, this.#prior, { timeSigned: now, fudge });
        this.#prior = { mac: signed.mac, unsigned: [] };
        return signed.bytes;
      };
    });
  }

  /**
   * Takes the next message, and gives those that can now be trusted. One with no TSIG is held back
   * until a later signature covers it.
   */
  verify(
    bytes: Uint8Array | ArrayBuffer,
    options?: Pick<VerifyTsigOptions, "now">,
  ): Promise<Uint8Array[]> {
    return this.#inTurn(() => {
      const { now } = checkOptions(options);
      const message = splitMessage(bytes);
      return async () => {
        const { mac, unsigned } = this.#prior;
        const held = [...(unsigned ?? []), message.bytes];
        if (unsigned && !message.tsig) {
          if (held.length > MAX_UNSIGNED) {
            fail("unsigned", "", `more than ${MAX_UNSIGNED} messages in a row have no TSIG record`);
          }
          this.#prior = { mac, unsigned: held };
          return [];
        }
        const tsig = requireTsig(message.tsig);
        await verifyBody(message.body, tsig.data, findKey([this.#key], tsig), this.#prior, now);
        this.#prior = { mac: tsig.data.mac, unsigned: [] };
        return held;
      };
    });
  }

  /** Rejects unless there was a message, every one was accepted, and the last was signed. */
  end(): Promise<void> {
    return this.#inTurn(() => async () => {
      const count = this.#prior.unsigned?.length;
      if (count === undefined) fail("unsigned", "", "the transfer has no message");
      if (count > 0) {
        fail("unsigned", "", `the transfer ends with ${countOf(count, "unsigned message")}`);
      }
    });
  }

  /** `prepare` copies the input at once. The step that it returns waits for the earlier ones. */
  #inTurn<T>(prepare: () => () => Promise<T>): Promise<T> {
    let step: () => Promise<T>;
    try {
      step = prepare();
    } catch (error) {
      step = () => Promise.reject(error);
    }
    const result = this.#last.then(() => publiclyAsync(step));
    this.#last = result;
    return result;
  }
}
