// Serves one zone on loopback, over UDP and TCP. Run node udp-server.js 5300, and then
// dig @127.0.0.1 -p 5300 example.test
import { createSocket } from "node:dgram";
import { createServer } from "node:net";
import { pipeline } from "node:stream";
import {
  acceptQuery,
  createReply,
  encode,
  FrameReader,
  frame,
  joinName,
  namesEqual,
  splitName,
} from "@dnswire/codec";
import { parseRecord } from "@dnswire/codec/text";

const HOST = "127.0.0.1";
const records = [
  "example.test. 60 SOA ns.example.test. admin.example.test. 1 7200 900 604800 60",
  "example.test. 60 NS ns.example.test.",
  "example.test. 60 A 192.0.2.1",
  'example.test. 60 TXT "Hello from dnswire"',
  "ns.example.test. 60 A 127.0.0.1",
].map((line) => parseRecord(line));
const [soa] = records;

function lookUp({ name, type, class: queryClass }) {
  const ending = joinName(splitName(name).slice(-splitName(soa.name).length));
  const isOurs = queryClass === "IN" && namesEqual(ending, soa.name);
  if (!isOurs || type === "AXFR" || type === "IXFR") return { rcode: "REFUSED" };
  const owned = records.filter((record) => namesEqual(record.name, name));
  const answers = owned.filter((record) => type === "ANY" || type === record.type);
  if (answers.length > 0) return { aa: true, answers };
  // RFC 2308 §3: the SOA says for how long the absence may be cached.
  return { aa: true, rcode: owned.length > 0 ? "NOERROR" : "NXDOMAIN", authorities: [soa] };
}

/** The bytes to send back, if any. */
function respond(bytes, isUdp) {
  const { query, maxSize, refusal } = acceptQuery(bytes) ?? {};
  if (!query) return refusal && encode(refusal);
  try {
    const reply = createReply(query, lookUp(query.questions[0]));
    return encode(reply, { maxSize: isUdp ? maxSize : 65535 });
  } catch (error) {
    console.error(error);
    return encode(createReply(query, { rcode: "SERVFAIL" }));
  }
}

const udp = createSocket("udp4", (bytes, client) => {
  // Nothing can be sent to port 0.
  const reply = client.port !== 0 && respond(bytes, true);
  if (reply) udp.send(reply, client.port, client.address);
});

async function* respondToEach(chunks) {
  const reader = new FrameReader();
  for await (const chunk of chunks) {
    for (const bytes of reader.push(chunk)) {
      const reply = respond(bytes, false);
      if (reply) yield frame(reply);
    }
  }
}

const tcp = createServer({ allowHalfOpen: true }, (socket) => {
  // RFC 7766 §6.2.3: an idle connection is closed after some seconds.
  socket.setTimeout(10_000, () => socket.destroy());
  // The pipeline stops reading from a client that does not read, and ends on a reset.
  const chunks = socket.iterator({ destroyOnReturn: false });
  pipeline(respondToEach(chunks), socket, () => socket.destroy());
});
tcp.maxConnections = 100;

tcp.listen(Number(process.argv[2] ?? 5300), HOST, () => {
  const { port } = tcp.address();
  udp.bind(port, HOST, () => {
    for (const server of [udp, tcp]) server.on("error", console.error);
    console.log(`Listening on ${HOST} port ${port}`);
  });
});
