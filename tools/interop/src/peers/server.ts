import {
  createReply,
  decode,
  encode,
  FrameReader,
  frame,
  type Message,
  type MessageInput,
} from "@dnswire/codec";
import { onTestFinished } from "vitest";
import { listenOnFreePort } from "./loopback.js";

export interface Exchange {
  transport: "udp" | "tcp";
  query: Message;
  reply: Uint8Array;
}

export interface Server {
  port: number;
  exchanges: Exchange[];
}

type Respond = (bytes: Uint8Array, transport: Exchange["transport"]) => Promise<Uint8Array[]>;

/** Listens for one test, and gives the port. `respond` gives the messages to send back. */
export async function serveBytes(respond: Respond): Promise<number> {
  const { port, udp, tcp, close } = await listenOnFreePort();
  onTestFinished(close);
  udp.on("message", async (bytes, client) => {
    for (const reply of await respond(bytes, "udp")) udp.send(reply, client.port, client.address);
  });
  tcp.on("connection", (socket) => {
    const reader = new FrameReader();
    socket.on("data", async (chunk) => {
      for (const bytes of reader.push(chunk)) {
        for (const reply of await respond(bytes, "tcp")) socket.write(frame(reply));
      }
    });
    // A client may reset the connection once it has its reply.
    socket.on("error", () => socket.destroy());
  });
  return port;
}

/** RFC 6891 §6.2.3: a size below 512 counts as 512. */
export function udpSizeOf(query: Message): number {
  return Math.max(512, query.edns?.udpSize ?? 0);
}

/** A DNS server made of the codec, which lasts for one test. `answer` gives each reply's parts. */
export async function serve(answer: (query: Message) => MessageInput): Promise<Server> {
  const exchanges: Exchange[] = [];
  const port = await serveBytes(async (bytes, transport) => {
    const query = decode(bytes);
    const maxSize = transport === "udp" ? udpSizeOf(query) : undefined;
    const reply = encode(createReply(query, { aa: true, ra: true, ...answer(query) }), { maxSize });
    exchanges.push({ transport, query, reply });
    return [reply];
  });
  return { port, exchanges };
}
