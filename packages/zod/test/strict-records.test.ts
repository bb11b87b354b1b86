import { parseRecord } from "@dnswire/codec/text";
import { describe, expect, test } from "vitest";
import { breachesOf, expectRule } from "./breaches.js";

const answer = (text, owner = "a.example.") => ({
  answers: [parseRecord(`${owner} 60 IN ${text}`)],
});
const hex = (length) => "ab".repeat(length);
const base64 = (length) => Buffer.alloc(length, 1).toString("base64");
const HASH = "0".repeat(32);
const rrsig = (changes) => {
  const {
    type = "A",
    algorithm = 8,
    labels = 2,
    ttl = 60,
    signer = "example.",
    size = 64,
  } = changes;
  return `RRSIG ${type} ${algorithm} ${labels} ${ttl} 2 1 3 ${signer} ${base64(size)}`;
};
const naptr = (regexp, replacement = ".") => `NAPTR 1 1 U E2U+sip "${regexp}" ${replacement}`;
const dohpath = (path) => `SVCB 1 . alpn=h2 dohpath="${path}"`;

// biome-ignore format: one rule a line
test.each([
  ["ATMA +1", "ATMA 3924", "address", "AF-DANS"],
  ['CAA 128 issue "a"', 'CAA 1 issue "a"', "flags", "RFC 8659 §4.1"],
  ['CAA 0 issue "a"', 'CAA 192 issue "a"', "flags", "RFC 8659 §4.1"],
  ["CDNSKEY 0 3 0 AA==", "CDNSKEY 257 3 0 AA==", "flags", "RFC 8078 §4"],
  ["CDNSKEY 257 3 8 AQ==", "CDNSKEY 0 3 0 AQ==", "publicKey", "RFC 8078 §4"],
  ["CDS 0 0 0 00", "CDS 1 0 0 00", "keyTag", "RFC 8078 §4"],
  ["CDS 0 8 9 00", "CDS 0 0 9 00", "digestType", "RFC 8078 §4"],
  ["CDS 0 0 0 00", "CDS 0 0 0 0000", "digest", "RFC 8078 §4"],
  ["CDS 0 0 0 00", "CDS 0 8 0 00", "digestType", "RFC 4034 Appendix A.2"],
  ["CERT PGP 0 0 mQEN", `CERT PGP 0 0 ${btoa("-----BEGIN PGP")}`, "certificateType", "RFC 4398 §2.1"],
  [`CERT URI 0 0 ${btoa("a:b\0")}`, `CERT URI 0 0 ${btoa("a:0\x01")}`, "certificateType", "RFC 4398 §2.1"],
  [`CERT URI 0 0 ${btoa("a:b\0c")}`, "CERT URI 0 0 AAAA", "certificateType", "RFC 4398 §2.1"],
  ["CERT PKIX 0 0 AA==", "CERT IPGP 0 0 AA==", "certificate", "RFC 4398 §2.1"],
  ["CSYNC 1 3 A", "CSYNC 1 4 A", "flags", "RFC 7477 §2.1.1.2"],
  ["CSYNC 1 0", "CSYNC 1 0 NXNAME", "types", "RFC 7477"],
  ["DHCID AAACAA==", "DHCID AAAC", "data", "RFC 4701 §3.1"],
  ["DHCID AAACAA==", "DHCID AAAAAA==", "data", "RFC 4701 §3.4"],
  [`DHCID ${base64(35)}`, `DHCID ${base64(34)}`, "data", "RFC 4701 §3.5"],
  ["DNSKEY 385 3 8 AA==", "DNSKEY 260 3 8 AA==", "flags", "RFC 4034 §2.1.1"],
  ["DNSKEY 0 3 8 AA==", "DNSKEY 32768 3 8 AA==", "flags", "RFC 4034 §2.1.1"],
  ["DNSKEY 256 3 8 AA==", "DNSKEY 256 2 8 AA==", "protocol", "RFC 4034 §2.1.2"],
  ["DNSKEY 0 3 253 AA==", "DNSKEY 0 3 0 AA==", "algorithm", "RFC 4034 Appendix A.1"],
  ["DS 0 8 9 00", "DS 0 0 9 00", "algorithm", "RFC 4034 Appendix A.1"],
  ["DS 0 8 9 00", "DS 0 8 0 00", "digestType", "RFC 4034 Appendix A.2"],
  ["GPOS -90 0 0", "GPOS -90.1 0 0", "latitude", "RFC 1712 §3"],
  ["GPOS 0 180.0 0", "GPOS 0 181 0", "longitude", "RFC 1712 §3"],
  ["GPOS 0 0 8848.86", "GPOS 0 0 high", "altitude", "RFC 1712 §3"],
  ["GPOS 0 0 -.5", 'GPOS 0 0 ""', "altitude", "RFC 1712 §3"],
  ["IPSECKEY 1 0 0 .", "IPSECKEY 1 0 0 . AA==", "publicKey", "RFC 4025 §2.4"],
  ["ISDN 150862028003217 004", "ISDN 150862028003217 x", "subaddress", "RFC 1183 §3.2"],
  ["KEY 513 3 8 AA==", "KEY 528 3 8 AA==", "flags", "RFC 2535 §3.1.2"],
  ["KEY 512 3 8 AA==", "KEY 512 1 8 AA==", "protocol", "RFC 3445"],
  ["KEY 49152 3 8", "KEY 49152 3 8 AA==", "publicKey", "RFC 2535 §3.1.2"],
  ["KEY 32768 3 8 AA==", "KEY 32768 3 8", "publicKey", "RFC 2535 §3.1.2"],
  ["LP 1 b.example.", "LP 1 A.Example.", "fqdn", "RFC 6742 §2.4.1.2"],
  ['NAPTR 1 1 S é "" .', 'NAPTR 1 1 S "\\233" "" .', "services", "RFC 3403 §3"],
  ['NAPTR 1 1 S9 "" "" .', 'NAPTR 1 1 + "" "" .', "flags", "RFC 3403 §4.1"],
  [naptr("", "b."), naptr("!a!b!", "b."), "replacement", "RFC 3403 §4.1"],
  [naptr("!é!b!"), naptr("!\\233!b!"), "regexp", "RFC 3403 §3"],
  [naptr("/^(.*)$/\\\\1/i"), naptr("!a!b"), "regexp", "RFC 3402 §3.2"],
  [naptr("!a\\\\!!b!"), naptr("!a!!b!"), "regexp", "RFC 3402 §3.2"],
  [naptr("!a!!"), naptr("1a1b1"), "regexp", "RFC 3402 §3.2"],
  [naptr("!a!b!i"), naptr("!a!b!g"), "regexp", "RFC 3402 §3.2"],
  ["NSEC b. A", "NSEC b.", "types", "RFC 4034 §4.1.2"],
  ["NSEC b. RRSIG NSEC NXNAME", "NSEC b. A TSIG", "types", "RFC 4034 §4.1.2"],
  ["NSEC b. TYPE127 TYPE256", "NSEC b. TYPE129", "types", "RFC 4034 §4.1.2"],
  ["NSEC b. TYPE65535", "NSEC b. TYPE41", "types", "RFC 4034 §4.1.2"],
  [`NSEC3 1 1 0 - ${HASH}`, `NSEC3 1 2 0 - ${HASH}`, "flags", "RFC 5155 §3.1.2"],
  [`NSEC3 1 0 2500 - ${HASH}`, `NSEC3 1 0 2501 - ${HASH}`, "iterations", "RFC 5155 §10.3"],
  ["NSEC3 2 0 0 - 00", "NSEC3 1 0 0 - 00", "nextHashedOwnerName", "RFC 5155 §11"],
  [`NSEC3 1 0 0 - ${HASH} NXNAME`, `NSEC3 1 0 0 - ${HASH} TYPE0`, "types", "RFC 5155 §3.2.1"],
  ["NSEC3PARAM 1 0 0 -", "NSEC3PARAM 1 1 0 -", "flags", "RFC 5155 §4.1.2"],
  ["NSEC3PARAM 1 0 2500 -", "NSEC3PARAM 1 0 2501 -", "iterations", "RFC 5155 §10.3"],
  ["NXT b. NXT", "NXT b.", "types", "RFC 2535 §5.2"],
  ["NXT b. A NXT", "NXT b. NXT TYPE41", "types", "RFC 2535 §5.2"],
  ["RESINFO qnamemin exterr=3,15-17", "RESINFO qnamemin exterr=3..15", "strings", "RFC 9606 §5"],
  ["RKEY 0 1 8 AA==", "RKEY 1 1 8 AA==", "flags", "draft-reid"],
  [rrsig({ type: "NSEC" }), rrsig({ type: "ANY" }), "typeCovered", "RFC 4034 §3.1.1"],
  [rrsig({ type: "SIG" }), rrsig({ type: "RRSIG" }), "typeCovered", "RFC 4035 §2.2"],
  [rrsig({}), rrsig({ algorithm: 0 }), "algorithm", "RFC 4034 Appendix A.1"],
  [rrsig({ labels: 1 }), rrsig({ labels: 3 }), "labels", "RFC 4034 §3.1.3"],
  [rrsig({ ttl: 2 ** 31 - 1 }), rrsig({ ttl: 2 ** 31 }), "originalTtl", "RFC 2181 §8"],
  [rrsig({ signer: "A.EXAMPLE." }), rrsig({ signer: "b.a.example." }), "signerName", "RFC 4034 §3.1.7"],
  [rrsig({ signer: "." }), rrsig({ signer: "ample." }), "signerName", "RFC 4034 §3.1.7"],
  [dohpath("/é{?dns}"), dohpath("/\\233{?dns}"), "params.dohpath", "RFC 9461 §5"],
  [dohpath("/q{?dns}"), dohpath("/q"), "params.dohpath", "RFC 9461 §5"],
  [dohpath("/q{?a,dns*,b}"), dohpath("/q{?dnssec,xdns}"), "params.dohpath", "RFC 9461 §5"],
  [dohpath("/q/{dns}"), dohpath("https://a.example/q{?dns}"), "params.dohpath", "RFC 9461 §5"],
  [dohpath("/q?a=%20{&dns}"), dohpath("/q{?dns}{"), "params.dohpath", "RFC 9461 §5"],
  [dohpath("/q{/dns}"), dohpath("/q{#dns}"), "params.dohpath", "RFC 9461 §5"],
  [dohpath("/q{?dns}"), "SVCB 1 . key7=/q", "params.dohpath", "RFC 9461 §5"],
  [`HTTPS 1 . ech=AAT+DQAA`, "HTTPS 1 . ech=AAA=", "params.ech", "RFC 9848 §3"],
  ["SVCB 1 . tls-supported-groups=29,23", "SVCB 1 . tls-supported-groups=29,29", "params.tlsSupportedGroups", "draft-ietf-tls"],
  ['URI 1 1 "a:"', 'URI 1 1 ""', "target", "RFC 7553 §4.5"],
  ["X25 3110", "X25 311", "psdnAddress", "RFC 1183 §3.1"],
  [`ZONEMD 1 1 240 ${hex(12)}`, `ZONEMD 1 1 240 ${hex(11)}`, "digest", "RFC 8976 §2.2.4"],
])("%s passes, and %s does not", (right, wrong, field, spec) => {
  expectRule(answer(right), answer(wrong), `answers.0.data.${field}`, spec);
});

const SIGNING = [
  [12, 64, 64],
  [13, 64, 64],
  [14, 96, 96],
  [15, 32, 64],
  [16, 57, 114],
  [17, 64, 64],
  [23, 64, 64],
];

test.each(SIGNING)(
  "algorithm %i has keys of %i bytes and signatures of %i",
  (algorithm, key, size) => {
    const dnskey = (length) => answer(`DNSKEY 256 3 ${algorithm} ${base64(length)}`);
    expectRule(dnskey(key), dnskey(key + 1), "publicKey", "RFC");
    expectRule(
      answer(rrsig({ algorithm, size })),
      answer(rrsig({ algorithm, size: size - 1 })),
      "signature",
      "RFC",
    );
  },
);

test.each([
  ["DS 1 8", { 1: 20, 2: 32, 3: 32, 4: 48, 5: 32, 6: 32 }, "digest"],
  ["CDS 1 8", { 1: 20, 2: 32, 3: 32, 4: 48, 5: 32, 6: 32 }, "digest"],
  ["SSHFP 4", { 1: 20, 2: 32 }, "fingerprint"],
  ["TLSA 3 1", { 1: 32, 2: 64 }, "associationData"],
  ["ZONEMD 1 1", { 1: 48, 2: 64 }, "digest"],
])("%s has digests as long as its hash", (start, lengths, field) => {
  for (const [hash, length] of Object.entries(lengths)) {
    const record = (size) => answer(`${start} ${hash} ${hex(size)}`);
    expectRule(record(length), record(length - 1), field, "RFC");
  }
});

test("an escaped dot is no end of a label", () => {
  expect(breachesOf(answer(rrsig({ labels: 1 }), "a\\.example."))).toEqual([
    "answers.0.data.signerName: RFC 4034 §3.1.7",
  ]);
});

test.each(["_dns.example.", "_853._DNS.example."])("%s needs a dohpath for HTTP", (owner) => {
  expectRule(
    answer("SVCB 1 . alpn=dot", owner),
    answer("SVCB 1 . alpn=dot,h2", owner),
    "params.alpn",
    "RFC 9461 §4.1",
  );
  expect(breachesOf(answer(dohpath("/{?dns}"), owner))).toEqual([]);
  expect(breachesOf(answer("SVCB 1 . alpn=h2", `a.${owner}`))).toEqual([]);
});

describe("raw data", () => {
  const raw = (code, digits, envelope = {}) => ({
    answers: [
      {
        name: "a",
        type: `TYPE${code}`,
        data: { raw: Buffer.from(digits.replaceAll(" ", ""), "hex") },
        ...envelope,
      },
    ],
  });
  const PLACE = "80000000 80000000 00989680";

  // biome-ignore format: one rule a line
  test.each([
    ["an NSEC bitmap's last zero", 47, "00 000140", "00 00024000", "RFC 4034 §4.1.2"],
    ["an NSEC3 bitmap's last zero", 50, "02000000 00 0100 000140", "02000000 00 0100 00024000", "RFC 5155 §3.2.1"],
    ["a CSYNC bitmap's empty window", 62, "000000010000 000140", "000000010000 000100", "RFC 7477"],
    ["an NXT bitmap's last zero", 30, "00 40", "00 4000", "RFC 2535 §5.2"],
    ["a WKS bitmap's last zero", 11, "c000020106 40", "c000020106 4000", "RFC 1035 §3.4.2"],
    ["A6's pad bits", 38, "7f 01 00", "7f 81 00", "RFC 2874 §3.1.1"],
    ["an APL address's last zero", 42, "00011801c0", "00011802c000", "RFC 3123"],
    ["the same after an unknown family", 42, "0003080100 00011801c0", "0003080100 00011882c000", "RFC 3123"],
    ["LOC's version", 29, `00121613 ${PLACE}`, `01121613 ${PLACE}`, "RFC 1876 §2"],
    ["LOC's size", 29, `00001613 ${PLACE}`, `00051613 ${PLACE}`, "RFC 1876 §2"],
    ["a letter in an E.164 number", 34, "0261", "0161", "AF-DANS"],
  ])("is refused for %s", (_, code, right, wrong, spec) => {
    expectRule(raw(code, right), raw(code, wrong), "answers.0.data.raw", spec);
  });

  test("holds no compression pointer", () => {
    expectRule(raw(2, "016100"), raw(2, "c000"), "answers.0.data", "RFC 3597 §4");
    expectRule(raw(14, "016200016200"), raw(14, "016200c00d"), "answers.0.data", "RFC 3597 §4");
  });

  test("keeps the rules of its type's fields", () => {
    expectRule(raw(257, "800161"), raw(257, "010161"), "answers.0.data.flags", "RFC 8659 §4.1");
  });

  test("has its type's layout in any class, unless the type is for IN only", () => {
    expectRule(
      raw(33, "00", { class: "CH" }),
      raw(15, "00", { class: "CH" }),
      "data",
      "RFC 3597 §5",
    );
  });

  test("is no way to give an OPT record", () => {
    expect(breachesOf({ additionals: raw(41, "", { name: "." }).answers })).toEqual([
      "additionals.0.type: RFC 6891 §6.1.1",
    ]);
  });

  test.each([
    ["an unknown type", raw(65280, "c000")],
    ["a type with no layout", raw(10, "c000")],
    ["a Chaosnet address", raw(1, "016100 0001", { class: "CH" })],
    ["what would break DHCID's rules in class IN", raw(49, "00", { class: "HS" })],
    ["an unknown gateway type", raw(45, "0a0902 ffff")],
    ["an unknown relay type", raw(260, "0a09 ffff")],
  ])("passes for %s", (_, message) => {
    expect(breachesOf(message)).toEqual([]);
  });
});
