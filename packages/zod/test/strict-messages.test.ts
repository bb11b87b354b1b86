import { parseRecord } from "@dnswire/codec/text";
import { expect, test } from "vitest";
import { strictMessageSchema, strictRecordSchema } from "../src/index.js";
import { breachesOf, expectRule } from "./breaches.js";

// The rules that depend on the message around a record or an option.

const zeros = (length) => new Uint8Array(length);
const A = parseRecord("a. 0 IN A 192.0.2.1");
const ask = (type, name = "a.example") => ({ questions: [{ name, type }] });
const query = (type, ...all) => ({
  ...ask("A"),
  edns: { options: all.map((data) => ({ type, data })) },
});
const reply = (...args) => ({ ...query(...args), qr: true });
const raw = (digits) => ({ raw: Buffer.from(digits, "hex") });
const subnet = (address, scopePrefixLength) => ({
  address,
  sourcePrefixLength: 24,
  scopePrefixLength,
});
const version = (labelCount) => ({ labelCount, type: 0, version: zeros(4) });
const ALGORITHMS = { algorithms: [1] };
const AGENT = { agentDomain: "agent.example" };
const TAG = { tag: 1 };
const KEY_TAG = query("KEY-TAG", { keyTags: [1] });
const TYPES = { types: ["AAAA"] };
const MQTYPE = query("MQTYPE-QUERY", TYPES);

// biome-ignore format: one rule a line
test.each([
  ["a scope in a query", reply("CLIENT-SUBNET", subnet("192.0.2.0", 24)), query("CLIENT-SUBNET", subnet("192.0.2.0", 24)), "0.data.scopePrefixLength", "RFC 7871 §6"],
  ["a scope past an IPv4 address", reply("CLIENT-SUBNET", subnet("192.0.2.0", 32)), reply("CLIENT-SUBNET", subnet("192.0.2.0", 33)), "0.data.scopePrefixLength", "RFC 7871 §6"],
  ["a scope past an IPv6 address", reply("CLIENT-SUBNET", subnet("2001::", 128)), reply("CLIENT-SUBNET", subnet("2001::", 129)), "0.data.scopePrefixLength", "RFC 7871 §6"],
  ["a bit past the prefix", query("OPTION8", raw("00011400c000f0")), query("OPTION8", raw("00011400c000ff")), "0.data.raw", "RFC 7871 §6"],
  ["a scope in a query of another family", query("OPTION8", raw("00000000")), query("OPTION8", raw("00000001")), "0.data.raw", "RFC 7871 §6"],
  ["a raw cookie of 7 bytes", query("OPTION65535", raw("00".repeat(7))), query("OPTION10", raw("00".repeat(7))), "0.data", "RFC 3597 §5"],
  ["a pointer in a raw option", query("OPTION13", raw("00")), query("OPTION13", raw("c000")), "0.data", "RFC 3597 §4"],
  ...["DAU", "DHU", "N3U"].flatMap((type) => [
    [`${type} twice`, query(type, ALGORITHMS), query(type, ALGORITHMS, ALGORITHMS), "1.type", "RFC 6975 §3"],
    [`a reserved code in ${type}`, query(type, ALGORITHMS), query(type, { algorithms: [1, 0] }), "0.data.algorithms", "RFC 6975 §4"],
    [`${type} in a reply`, query(type, ALGORITHMS), reply(type, ALGORITHMS), "0.type", "RFC 6975"],
  ]),
  ["two client tags", query("CLIENT-TAG", TAG), query("CLIENT-TAG", TAG, TAG), "1.type", "draft-bellis"],
  ["a client tag in a reply", query("CLIENT-TAG", TAG), reply("CLIENT-TAG", TAG), "0.type", "draft-bellis"],
  ["two server tags", reply("SERVER-TAG", TAG), reply("SERVER-TAG", TAG, TAG), "1.type", "draft-bellis"],
  ["a server tag in a query", reply("SERVER-TAG", TAG), query("SERVER-TAG", TAG), "0.type", "draft-bellis"],
  ["an error's text that is not UTF-8", reply("OPTION15", raw("0000f09f9880")), reply("OPTION15", raw("0000e9")), "0.data.extraText", "RFC 8914 §2"],
  ["an expiry in a query", query("EXPIRE", {}), query("EXPIRE", { expire: 0 }), "0.data.expire", "RFC 7314 §2"],
  ["no expiry in a reply", reply("EXPIRE", { expire: 0 }), reply("EXPIRE", {}), "0.data.expire", "RFC 7314 §3"],
  ["key tags in a reply", { ...KEY_TAG, ...ask(48) }, { ...KEY_TAG, ...ask("DNSKEY"), qr: true }, "0.type", "RFC 8145 §4.3"],
  ["key tags with another question", { ...KEY_TAG, ...ask("DNSKEY") }, KEY_TAG, "0.type", "RFC 8145 §4.2"],
  ...[["MQTYPE-QUERY", query, reply], ["MQTYPE-RESPONSE", reply, query]].flatMap(([type, own, other]) => [
    [`a meta type in ${type}`, own(type, TYPES), own(type, { types: ["ANY"] }), "0.data.types", "RFC 10029"],
    [`a type twice in ${type}`, own(type, { types: ["MX", "NS"] }), own(type, { types: ["MX", "TYPE15"] }), "0.data.types", "RFC 10029"],
    [`the question's type in ${type}`, own(type, TYPES), own(type, { types: ["A"] }), "0.data.types", "RFC 10029"],
    [`${type} twice`, own(type, TYPES), own(type, TYPES, TYPES), "1.type", "RFC 10029"],
    [`${type} in the other direction`, own(type, TYPES), other(type, TYPES), "0.type", "RFC 10029"],
  ]),
  ["no further type", reply("MQTYPE-RESPONSE", { types: [] }), query("MQTYPE-QUERY", { types: [] }), "0.data.types", "RFC 10029 §3.3"],
  ["further types in a NOTIFY", { ...MQTYPE, opcode: "OPCODE0" }, { ...MQTYPE, opcode: "NOTIFY" }, "0.type", "RFC 10029 §3.3"],
  ["further types with no question", MQTYPE, { ...MQTYPE, questions: [] }, "0.type", "RFC 10029 §3.3"],
  ["further types beside ANY", MQTYPE, { ...MQTYPE, ...ask("ANY") }, "0.type", "RFC 10029 §3.3"],
  ["an identifier in a query", query("NSID", {}), query("NSID", { identifier: zeros(1) }), "0.data.identifier", "RFC 5001 §2.1"],
  ["padding twice", query("PADDING", { padding: Uint8Array.of(1) }), query("PADDING", {}, {}), "1.type", "RFC 7830 §3"],
  ["the root as the agent", reply("REPORT-CHANNEL", AGENT), reply("REPORT-CHANNEL", { agentDomain: "." }), "0.data.agentDomain", "RFC 9567"],
  ["an agent in a query", reply("REPORT-CHANNEL", AGENT), query("REPORT-CHANNEL", AGENT), "0.type", "RFC 9567"],
  ["two agents", reply("REPORT-CHANNEL", AGENT), reply("REPORT-CHANNEL", AGENT, AGENT), "1.type", "RFC 9567"],
  ["a timeout in a query", query("TCP-KEEPALIVE", {}), query("TCP-KEEPALIVE", { timeout: 0 }), "0.data.timeout", "RFC 7828 §3.2.1"],
  ["no timeout in a reply", reply("TCP-KEEPALIVE", { timeout: 0 }), reply("TCP-KEEPALIVE", {}), "0.data.timeout", "RFC 7828 §3.3.2"],
  ["a zone version in a query", query("ZONEVERSION", {}), query("ZONEVERSION", version(0)), "0.data.labelCount", "RFC 9660"],
  ["two requests for the version", reply("ZONEVERSION", version(1), version(2)), query("ZONEVERSION", {}, {}), "1.type", "RFC 9660"],
  ["no zone version in a reply", reply("ZONEVERSION", version(0)), reply("ZONEVERSION", {}), "0.data.labelCount", "RFC 9660"],
  ["a zone below the question", reply("ZONEVERSION", version(2)), reply("ZONEVERSION", version(3)), "0.data.labelCount", "RFC 9660"],
])("%s is refused", (_, right, wrong, path, spec) => {
  expectRule(right, wrong, `edns.options.${path}`, spec);
});

const TSIG = {
  algorithm: "hmac-sha256",
  timeSigned: 1,
  fudge: 300,
  mac: zeros(32),
  originalId: 0,
  error: 0,
  otherData: zeros(0),
};
const tsig = (data, envelope = {}) => ({
  name: "k",
  type: "TSIG",
  class: "ANY",
  data: { ...TSIG, ...data },
  ...envelope,
});
const signed = (...args) => ({ additionals: [tsig(...args)] });
const signedReply = (...args) => ({ ...signed(...args), qr: true });
const SIG0 = parseRecord(". 0 ANY SIG 0 15 0 0 1 2 3 k. AA==");
const SIG = parseRecord("a. 0 IN SIG A 15 1 0 1 2 3 a. AA==");
const TKEY = parseRecord("k. 0 ANY TKEY gss-tsig. 1 2 3 NOERROR 0 0");
const prerequisite = (record) => ({ opcode: "UPDATE", answers: [record] });
const change = (record) => ({ opcode: "UPDATE", authorities: [record] });
const rrset = (type, recordClass, ttl = 0) => ({ name: "a", type, class: recordClass, ttl });

// biome-ignore format: one rule a line
test.each([
  ["TSIG in class IN", signed({}, { class: "CLASS255" }), signed({}, { class: "IN" }), "additionals.0.class", "RFC 8945 §4.2"],
  ["TSIG with a TTL", signed({}), signed({}, { ttl: 1 }), "additionals.0.ttl", "RFC 8945 §4.2"],
  ["an UPDATE whose zone is no SOA", { ...ask("SOA"), opcode: "UPDATE" }, { ...ask("A"), opcode: "UPDATE" }, "questions.0.type", "RFC 2136 §2.3"],
  ["a TSIG error in a query", signedReply({ error: 22 }), signed({ error: 22 }), "data.error", "RFC 8945 §4.2"],
  ["other data in a reply", signed({ otherData: zeros(6) }), signedReply({ otherData: zeros(6) }), "data.otherData", "RFC 8945 §4.2"],
  ["BADTIME with no time", signedReply({ error: 18, otherData: zeros(6) }), signedReply({ error: 18 }), "data.otherData", "RFC 8945 §4.2"],
  ["a signed BADKEY", signedReply({ error: 17, mac: zeros(0) }), signedReply({ error: 17 }), "data.mac", "RFC 8945 §5.3.2"],
  ["TSIG with no data", change(rrset("A", "ANY")), { opcode: "UPDATE", additionals: [rrset("TSIG", "ANY")] }, "additionals.0.data", "RFC 6895 §3.1"],
  ["SIG(0) before a record", { additionals: [SIG, A, SIG0] }, { additionals: [SIG0, A] }, "additionals.0.type", "RFC 2931 §3.1"],
  ["SIG(0) with TSIG", { additionals: [SIG0], edns: {} }, { additionals: [SIG0, tsig({})] }, "additionals.0.type", "RFC 2931 §3.1"],
  ["a query's TKEY among the answers", { ...ask("TKEY"), additionals: [TKEY] }, { ...ask("TKEY"), answers: [TKEY] }, "answers.0.type", "RFC 2930 §4"],
  ["two TKEYs", { additionals: [TKEY, tsig({})] }, { answers: [TKEY], additionals: [TKEY] }, "additionals.0.type", "RFC 2930 §3"],
  ["a prerequisite with a TTL", prerequisite(A), prerequisite({ ...A, ttl: 1 }), "answers.0.ttl", "RFC 2136 §3.2"],
  ["a prerequisite of absence with data", prerequisite(rrset("ANY", "NONE")), prerequisite({ ...A, class: "NONE" }), "answers.0.data", "RFC 2136 §3.2"],
  ["a deletion with a TTL", change({ ...A, ttl: 1 }), change({ ...A, class: "NONE", ttl: 1 }), "authorities.0.ttl", "RFC 2136 §2.5"],
  ["the deletion of an RRset with data", change({ ...A, class: "NONE" }), change({ ...A, class: "ANY" }), "authorities.0.data", "RFC 2136 §2.5"],
  ["the deletion of AXFR", change(rrset("NSEC", "ANY")), change(rrset("AXFR", "ANY")), "authorities.0.type", "RFC 2136 §3.4.1.2"],
  ["the deletion of one record of any type", change(rrset("ANY", "ANY")), change(rrset("ANY", "NONE")), "authorities.0.type", "RFC 2136 §3.4.1.2"],
])("%s is refused", (_, right, wrong, path, spec) => {
  expectRule(right, wrong, path, spec);
});

test.each([
  ["HMAC-MD5.SIG-ALG.REG.INT.", 10, 16],
  ["hmac-sha1", 10, 20],
  ["hmac-sha224", 14, 28],
  ["hmac-sha256", 16, 32],
  ["hmac-sha256-128", 16, 32],
  ["hmac-sha384", 24, 48],
  ["hmac-sha512", 32, 64],
])("a MAC of %s has %i to %i bytes", (algorithm, min, max) => {
  const sized = (length) => signed({ algorithm, mac: zeros(length) });
  expectRule(sized(min), sized(min - 1), "data.mac", "RFC 8945 §5.2.2.1");
  expectRule(sized(max), sized(max + 1), "data.mac", "RFC 8945 §5.2.2.1");
  expect(breachesOf(signed({ algorithm: "gss-tsig", mac: zeros(max + 1) }))).toEqual([]);
});

// RFC 2930 §2 and §2.2 only recommend class ANY and a TTL of 0.
test("a reply's TKEY may have any class and TTL", () => {
  const answers = [{ ...TKEY, class: "IN", ttl: 1 }];
  expect(breachesOf({ ...ask("TKEY"), qr: true, answers })).toEqual([]);
});

test("an issue says when its rule applies", () => {
  expect(strictMessageSchema.safeParse(signed({ error: 22 })).error.issues[0].message).toBe(
    "found 22, but a sender must use 0 when the message is a query (RFC 8945 §4.2)",
  );
});

test("a record alone is in neither a query nor a reply", () => {
  expect(
    strictRecordSchema.safeParse(tsig({ error: 22, otherData: zeros(1) })).error,
  ).toBeUndefined();
  expect(strictRecordSchema.safeParse(tsig({}, { ttl: 1 })).error.issues[0].path).toEqual(["ttl"]);
});
