import {
  createReply,
  DnsError,
  decode,
  encode,
  encodeSplit,
  type MessageInput,
} from "@dnswire/codec";
import { refuseTsig, signTsig, TsigTransfer, tsigSize, verifyTsig } from "@dnswire/codec/tsig";
import { serveBytes, udpSizeOf } from "./server.js";
import { TSIG_KEYS } from "./tsig.js";

/** Small, so that a transfer has many messages. */
const TCP_SIZE = 1000;

/**
 * A server that takes only signed requests, and signs the one reply that it has. It lasts for one
 * test, and gives its port. `now` sets its clock.
 */
export function serveSigned(parts: MessageInput = {}, now?: number): Promise<number> {
  return serveBytes(async (bytes, transport) => {
    try {
      const { key, mac: requestMac } = await verifyTsig(bytes, TSIG_KEYS, { now });
      const query = decode(bytes);
      const reply = createReply(query, { aa: true, ra: true, ...parts });
      if (transport === "udp") {
        const unsigned = encode(reply, { maxSize: udpSizeOf(query) - tsigSize(key) });
        return [(await signTsig(unsigned, key, { requestMac })).bytes];
      }
      const transfer = new TsigTransfer(key, { requestMac });
      const messages = encodeSplit(reply, { maxSize: TCP_SIZE });
      return await Promise.all(messages.map((message) => transfer.sign(message)));
    } catch (error) {
      const refusal = error instanceof DnsError && (await refuseTsig(bytes, TSIG_KEYS, { now }));
      if (!refusal) throw error;
      return [refusal];
    }
  });
}
