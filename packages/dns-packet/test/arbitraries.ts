import fc from "fast-check";

// Valid input for dns-packet, in all the forms that it takes.

const shape = (required, optional = {}) =>
  fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );
const list = (item, maxLength = 4) => fc.array(item, { maxLength });
const anyCase = (names) => names.chain((name) => fc.constantFrom(name, name, name.toLowerCase()));

const unsigned = (bits: number) => fc.integer({ min: 0, max: 2 ** bits - 1 });
const loose = (bits: number) =>
  fc.oneof(
    { arbitrary: unsigned(bits), weight: 8 },
    unsigned(bits).map(String),
    unsigned(bits - 1).map((number) => number + 0.5),
    fc.constantFrom(0, undefined, null),
  );
const [u8, u16, u32] = [8, 16, 32].map(loose);

const bytes = (maxLength: number, minLength = 0) =>
  fc.uint8Array({ minLength, maxLength, size: "max" }).map((array) => Buffer.from(array));
const blob = fc.oneof(bytes(3), bytes(255));

const CHARS = [..."abcxyzABZ019-_*"];
const ODD = [...' @"(;\0\t\x7f\x80é’中😀\ufeff\ufffd'];
const stringOf = (units, minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: "max" });
const text = stringOf([...CHARS, ...ODD, ".", "\\", "\n"], 0, 50);
const label = fc.oneof(
  { arbitrary: stringOf(CHARS, 1, 12), weight: 4 },
  stringOf([...CHARS, ...ODD, "\\a", "\\032"], 1, 10),
);
const labels = fc.array(label, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("."));

export const name = fc.oneof(
  { arbitrary: labels, weight: 8 },
  labels.map((name) => `${name}.`),
  labels.map((name) => `.${name}`),
  fc.constantFrom(".", "", "..", [63, 63, 63, 61].map((size) => "x".repeat(size)).join(".")),
);
export const mailbox = fc.oneof(
  name,
  fc.tuple(stringOf(CHARS, 1, 9), labels).map((parts) => parts.join("\\.")),
);

const ipv4 = fc.oneof(fc.ipV4(), fc.constant("010.001.000.009"));
const group = fc.constantFrom("0", "0", "0", "1", "a0", "ffff", "0DB8");
const ipv6 = fc.oneof(
  fc.array(group, { minLength: 8, maxLength: 8 }).map((groups) => groups.join(":")),
  fc.tuple(list(group, 3), list(group, 3)).map((sides) => sides.map((s) => s.join(":")).join("::")),
  ipv4.map((address) => `::ffff:${address}`),
);

const anyType = fc.oneof(
  anyCase(fc.constantFrom("A", "AAAA", "ANY", "*", "NSEC", "CAA", "DLV", "SPF", "TKEY", "OPT")),
  unsigned(16).map((code) => `UNKNOWN_${code}`),
);
const anyClass = anyCase(fc.constantFrom("IN", "IN", "CS", "CH", "HS", "ANY"));

const subnet = (ip, max: number) =>
  shape(
    { code: fc.constantFrom(8, "CLIENT_SUBNET"), ip },
    { sourcePrefixLength: fc.nat(max), scopePrefixLength: u8 },
  );
export const option = fc.oneof(
  subnet(ipv4, 32),
  subnet(ipv6, 128),
  shape(
    { code: fc.constantFrom(11, "tcp_keepalive") },
    { timeout: fc.integer({ min: 1, max: 999 }) },
  ),
  shape({ code: fc.constantFrom(12, "PADDING"), length: fc.nat(80) }),
  shape({ code: fc.constantFrom(14, "KEY_TAG"), tags: list(u16) }),
  shape({ code: fc.constantFrom(0, 3, 15, "COOKIE", "DEVICEID", "OPTION_65001"), data: blob }),
);

const fingerprint = (hash: number, size: number) =>
  shape({
    algorithm: u8,
    hash: fc.constant(hash),
    fingerprint: bytes(size, size).map((value) => value.toString("hex")),
  });

/** By the name of its encoder: the data of each type. */
export const DATA = {
  a: ipv4,
  aaaa: ipv6,
  caa: shape({ tag: text, value: text }, { flags: u8, issuerCritical: fc.boolean() }),
  cname: name,
  dname: name,
  dnskey: shape({ flags: u16, algorithm: u8, key: blob }),
  ds: shape({ keyTag: u16, algorithm: u8, digestType: u8, digest: blob }),
  hinfo: shape({ cpu: text, os: text }),
  mx: shape({ exchange: name }, { preference: u16 }),
  naptr: shape(
    { flags: text, services: text, regexp: text, replacement: name },
    { order: u16, preference: u16 },
  ),
  ns: name,
  nsec: shape({ nextDomain: name, rrtypes: list(anyType, 8) }),
  nsec3: shape({
    algorithm: u8,
    flags: u8,
    iterations: u16,
    salt: blob,
    nextDomain: blob,
    rrtypes: list(anyType, 8),
  }),
  null: fc.oneof(blob, text, fc.constant(undefined)),
  ptr: name,
  rp: shape({}, { mbox: mailbox, txt: name }),
  rrsig: shape({
    typeCovered: anyType,
    algorithm: u8,
    labels: u8,
    originalTTL: u32,
    expiration: u32,
    inception: u32,
    keyTag: u16,
    signersName: name,
    signature: blob,
  }),
  soa: shape(
    { mname: name, rname: mailbox },
    { serial: u32, refresh: u32, retry: u32, expire: u32, minimum: u32 },
  ),
  srv: shape({ target: name }, { priority: u16, weight: u16, port: u16 }),
  sshfp: fc.oneof(fingerprint(1, 20), fingerprint(2, 32)),
  tlsa: shape({ usage: u8, selector: u8, matchingType: u8, certificate: blob }),
  txt: fc.oneof(text, blob, list(fc.oneof(text, blob))),
};

const record = (type, data) =>
  shape({ name, type, data }, { ttl: u32, class: anyClass, flush: fc.boolean() });

export const question = shape({ name, type: anyType }, { class: anyClass });

export const answer = fc.oneof(
  ...Object.entries(DATA).map(([part, data]) =>
    record(anyCase(fc.constant(part.toUpperCase())), data),
  ),
  record(fc.constantFrom("SPF", "LOC", "CDS", "TSIG", "UNKNOWN_65", "UNKNOWN_65280"), blob),
  shape(
    { name: fc.constant("."), type: fc.constant("OPT") },
    { udpPayloadSize: u16, extendedRcode: u8, ednsVersion: u8, flags: u16, options: list(option) },
  ),
);

export const packet = shape(
  {},
  {
    id: u16,
    type: fc.constantFrom("query", "response"),
    flags: u16,
    questions: list(question),
    answers: list(answer),
    authorities: list(answer),
    additionals: list(answer),
  },
);

/** Every encoder but that of whole messages, with its input. */
export const PARTS = { ...DATA, unknown: blob, opt: list(option), option, name, question, answer };
