import { acceptQuery, createReply, encodeSplit, FrameReader, frame } from "@dnswire/codec";
import { parseRecord } from "@dnswire/codec/text";
import { expect, onTestFinished, test } from "vitest";
import { dig } from "../../src/peers/client-programs.js";
import { listenOnFreePort } from "../../src/peers/loopback.js";

const SOA = "example.test. 60 IN SOA ns.example.test. admin.example.test. 1 2 3 4 5";
const HOSTS = Array.from({ length: 5000 }, (_, i) => [
  `h${i}.example.test. 60 IN A 192.0.2.${i % 256}`,
  `h${i}.example.test. 60 IN MX 10 mail.h${i >> 1}.example.test.`,
  `h${i}.example.test. 60 IN TXT "${"x".repeat(i % 200)}"`,
]);
const LINES = [SOA, ...HOSTS.flat(), SOA];

test.for([undefined, 512])("dig reads a whole zone that was split at %s bytes", async (maxSize) => {
  const { port, tcp, close } = await listenOnFreePort();
  onTestFinished(close);
  const answers = LINES.map((line) => parseRecord(line));
  let messages: Uint8Array[] = [];
  tcp.on("connection", (socket) => {
    const reader = new FrameReader();
    socket.on("error", () => socket.destroy());
    socket.on("data", (chunk) => {
      for (const bytes of reader.push(chunk)) {
        const { query = {} } = acceptQuery(bytes) ?? {};
        messages = encodeSplit(createReply(query, { aa: true, answers }), { maxSize });
        socket.write(Buffer.concat(messages.map(frame)));
      }
    });
  });

  const { stdout } = await dig(port, "example.test", "axfr");
  const printed = stdout.split("\n").filter((line) => /^[^;]/.test(line));
  expect(printed.map((line) => line.replace(/\s+/g, " "))).toEqual(LINES);
  expect(messages.length).toBeGreaterThan(10);
  expect(stdout).toContain(`XFR size: ${LINES.length} records (messages ${messages.length},`);
  expect(stdout).not.toMatch(/warning|failed/i);
});
