import { decode } from "@dnswire/codec";
import { isMetaType } from "@dnswire/codec/internal";
import { expect, test } from "vitest";
import { RECORD_SUBJECTS } from "../../codec/test/generated/subjects.js";
import { answerHex, bytes } from "../../codec/test/wire.js";
import { messageSchema, strictMessageSchema, strictRecordSchema } from "../src/index.js";

const record = (type, data, envelope = {}) => ({ name: "example.com", type, data, ...envelope });
const answer = (...args) => ({ answers: [record(...args)] });
const zeros = (length) => new Uint8Array(length);
const https = (params) => answer("HTTPS", { priority: 1, target: ".", params });
const ADDRESS = { address: "192.0.2.1" };
const TSIG = record(
  "TSIG",
  {
    algorithm: "hmac-sha256",
    timeSigned: 1,
    fudge: 300,
    mac: zeros(32),
    originalId: 1,
    error: 0,
    otherData: zeros(0),
  },
  { class: "ANY" },
);

test.each([
  ["Z in the header", { z: true }, "z", "RFC 1035"],
  [
    "a short zone serial",
    {
      qr: true,
      edns: {
        options: [{ type: "ZONEVERSION", data: { labelCount: 1, type: 0, version: zeros(3) } }],
      },
    },
    "edns.options.0.data.version",
    "RFC 9660",
  ],
  ["Z in EDNS", { edns: { z: 1 } }, "edns.z", "RFC 6891"],
  ["a QTYPE in a record", answer("AXFR", { raw: zeros(0) }), "answers.0.type", "RFC 6895"],
  [
    "a QTYPE in the generic spelling",
    answer("TYPE255", { raw: zeros(0) }),
    "answers.0.type",
    "RFC 6895",
  ],
  ["a QCLASS in a record", answer("A", ADDRESS, { class: "NONE" }), "answers.0.class", "RFC 6895"],
  ["a TTL of 2^31", answer("A", ADDRESS, { ttl: 2 ** 31 }), "answers.0.ttl", "RFC 2181"],
  [
    "a short SHA-256 digest",
    answer("DS", { keyTag: 1, algorithm: 13, digestType: 2, digest: zeros(20) }),
    "answers.0.data.digest",
    "RFC",
  ],
  [
    "the same in the generic spelling",
    answer("TYPE43", { raw: bytes("00010d0200") }),
    "answers.0.data.digest",
    "RFC",
  ],
  [
    "a long SHA-1 fingerprint",
    answer("SSHFP", { algorithm: 4, fingerprintType: 1, fingerprint: zeros(32) }),
    "answers.0.data.fingerprint",
    "RFC",
  ],
  [
    "raw data that is not its type's",
    answer("TYPE1", { raw: zeros(3) }),
    "answers.0.data",
    "RFC 3597",
  ],
  [
    "a mandatory key that is absent",
    https({ mandatory: ["port"] }),
    "answers.0.data.params.mandatory",
    "RFC 9460",
  ],
  [
    "mandatory in its own list",
    https({ mandatory: ["mandatory"] }),
    "answers.0.data.params.mandatory",
    "RFC 9460",
  ],
  [
    "no-default-alpn without alpn",
    https({ noDefaultAlpn: true }),
    "answers.0.data.params.noDefaultAlpn",
    "RFC 9460",
  ],
  [
    "a CAA tag with a hyphen",
    answer("CAA", { flags: 0, tag: "is-sue", value: "" }),
    "answers.0.data.tag",
    "RFC 8659",
  ],
  [
    "TSIG before another record",
    { additionals: [TSIG, record("A", ADDRESS)] },
    "additionals.0.type",
    "RFC 8945",
  ],
  ["TSIG among the answers", { answers: [TSIG] }, "answers.0.type", "RFC 8945"],
])("%s is encodable, but breaks a rule for senders", (_, message, path, rfc) => {
  expect(messageSchema.safeParse(message).error).toBeUndefined();
  const { issues } = strictMessageSchema.safeParse(message).error;
  expect(issues.map((issue) => issue.path.join("."))).toEqual([path]);
  expect(issues[0].message).toMatch(new RegExp(`\\(${rfc}[^()]* §[\\d.]+\\)$`));
});

test.each([
  ["the largest TTL", answer("A", ADDRESS, { ttl: 2 ** 31 - 1 })],
  [
    "an UPDATE that deletes all RRsets",
    { opcode: "UPDATE", authorities: [{ name: "x", type: "ANY", class: "ANY" }] },
  ],
  [
    "a digest of an unknown type",
    answer("DS", { keyTag: 1, algorithm: 13, digestType: 200, digest: zeros(1) }),
  ],
  [
    "mandatory keys in the generic spelling",
    https({ mandatory: ["key3", "key65400"], port: 443, key65400: zeros(1) }),
  ],
  ["a flag that is not set", https({ noDefaultAlpn: false })],
  ["TSIG last, with EDNS", { additionals: [record("A", ADDRESS), TSIG], edns: {} }],
])("%s breaks no rule", (_, message) => {
  expect(strictMessageSchema.safeParse(message).error).toBeUndefined();
});

test.each(RECORD_SUBJECTS)("the examples of $name break no rule", ({ code, examples }) => {
  for (const { wire } of examples) {
    const [example] = decode(bytes(answerHex(code, wire))).answers;
    const envelope = isMetaType(example.type) ? { class: "ANY", ttl: 0 } : {};
    const inZone = { ...example, name: "host.example.com", ...envelope };
    expect(strictRecordSchema.safeParse(inZone).error).toBeUndefined();
  }
});
