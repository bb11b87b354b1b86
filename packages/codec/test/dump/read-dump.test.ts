import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DUMP_FORMATS, type DumpFormat, readDump } from "../../src/dump/index.js";
import { DnsError } from "../../src/message/index.js";

const FIXTURES = new URL("fixtures/", import.meta.url);

const fixture = (name: string): Buffer => readFileSync(new URL(name, FIXTURES));
const textFiles = (folder: string): string[] =>
  readdirSync(new URL(folder, FIXTURES)).filter((name) => name.endsWith(".txt"));
const hexOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");
const bytesOf = (hex: string): Buffer => Buffer.from(hex, "hex");

function read(source: string | Uint8Array, from?: DumpFormat): string[] {
  return readDump(source, { from }).messages.map(hexOf);
}

const REPLY = hexOf(fixture("reply.bin"));
/** RFC 8484 §4.1.1. */
const QUERY = "00000100000100000000000003777777076578616d706c6503636f6d0000010001";
const QUERY_BASE64 = "AAABAAABAAAAAAAAA3d3dwdleGFtcGxlA2NvbQAAAQAB";

describe.each(textFiles("."))("%s", (name) => {
  const text = fixture(name).toString();
  const utf16 = (source: string): Buffer => Buffer.from(source, "utf16le");

  test.each([
    ["as a string", text],
    ["as bytes", fixture(name)],
    ["with a BOM and CRLF", Buffer.from(`\ufeff${text.replace(/\r?\n/g, "\r\n")}`)],
    ["in UTF-16LE", utf16(`\ufeff${text}`)],
    ["in UTF-16BE with no BOM", utf16(text).swap16()],
    ["indented, among blank lines", `\n${text.replace(/^/gm, "    ")}\n\n`],
  ])("is read %s", (_, source) => expect(read(source)).toEqual([REPLY]));
});

// Each file is named after the command that made it from txt.bin, which has repeated rows, text
// that looks like hex, and an odd length.
test.each(textFiles("tools/").filter((name) => name !== "xxd-e.txt"))("%s is read", (name) => {
  expect(read(fixture(`tools/${name}`))).toEqual([hexOf(fixture("tools/txt.bin"))]);
});

const eachByte = (template: string): string => QUERY.replace(/../g, template);

test.each([
  ["spaced hex", eachByte("$& "), "hex"],
  ["groups that start with 0000", QUERY.replace(/.{4}/g, "$& ").replace(/.{40}/g, "$&\n"), "hex"],
  ["hex with hyphens", eachByte("$&-").slice(0, -1), "hex"],
  ["one 0x", `0x${QUERY}`, "hex"],
  ["a Python literal", `b'${eachByte("\\x$&")}'`, "hex"],
  ["a C array", `char q[33] = { /* 1 */ ${eachByte("0x$&,").replaceAll("0x0", "0x")} };`, "hex"],
  ["commented hex", `${QUERY.slice(0, 24)} # header\n${QUERY.slice(24)} // question`, "hex"],
  ["base64", QUERY_BASE64, "base64"],
  ["a DoH URL", `https://dns.example/dns-query?ct&dns=${QUERY_BASE64}&x=1`, "url"],
  ["a request line", `GET /dns-query?dns=${QUERY_BASE64} HTTP/1.1`, "url"],
  ["hex of a TCP payload", `0021${QUERY}`, "hex"],
])("%s is recognised", (_, source, format) => {
  expect(readDump(source).format).toBe(format);
  expect(read(source)).toEqual([QUERY]);
});

test("base64 that has only hex digits is still base64", () => {
  expect(read("AAABAAAAAAAAAAAA")).toEqual(["000001000000000000000000"]);
});

test("a short stream is not taken for one message", () => {
  const query = "00000000000100000000000001610000010001";
  expect(read(bytesOf(`0013${query}0013${query}`))).toEqual([query, query]);
});

test("several messages are kept apart", () => {
  const stream = bytesOf(`0021${QUERY}0064${REPLY}`);
  expect(readDump(stream).format).toBe("tcp");
  expect(read(stream)).toEqual([QUERY, REPLY]);
  expect(read(`${QUERY}\t\n\t0064${REPLY}\n00\n`)).toEqual([QUERY, REPLY, "00"]);
  expect(read(`${QUERY_BASE64}\n${fixture("reply.base64url.txt")}`)).toEqual([QUERY, REPLY]);
  expect(read(`$ xxd a\n${fixture("reply.xxd.txt")}`.repeat(2))).toEqual([REPLY, REPLY]);
});

test("an ID is not taken for a length, nor a length for an ID", () => {
  const query = `001f${QUERY.slice(4)}`;
  expect(read(bytesOf(query))).toEqual([query]);
  const looksCut = `ffff${QUERY.slice(4)}`;
  expect(read(bytesOf(`0021${looksCut}`))).toEqual([looksCut]);
});

test("a message is not taken for UTF-16", () => {
  const header = "410081800001000100010001";
  expect(read(bytesOf(header))).toEqual([header]);
});

test("tcpdump's packet loses its IP and UDP headers", () => {
  const packet = `4500003d0000000040110000c0000201c0000202c000003500290000${QUERY}`;
  const rows = (packet.match(/.{1,32}/g) ?? []).map(
    (row, i) => `\t0x00${i}0:  ${row.replace(/.{4}(?!$)/g, "$& ")}`,
  );
  const dump = `12:00:00.000000 IP 192.0.2.1.49152 > 192.0.2.2.53: 0+ A?\n${rows.join("\n")}`;
  expect(read(dump)).toEqual([QUERY]);
});

test("from settles a doubt", () => {
  expect(read(fixture("reply.tcp.bin"), "binary")).toEqual([`0064${REPLY}`]);
  expect(read("0001ff0001ee", "tcp")).toEqual(["ff", "ee"]);
  expect(read("abcd\nef01", "hex-lines")).toEqual(["abcd", "ef01"]);
  expect(read("abcd", "base64")).toEqual(["69b71d"]);
});

const XXD = fixture("reply.xxd.txt").toString();

test.each([
  ["nothing", " \n", /holds no message/],
  ["prose", "hello, world", /expected a message as bytes/],
  ["a typo", `${REPLY.slice(0, 40)}g${REPLY.slice(41)}`, /^1:41: found "g"/],
  ["half a byte", REPLY.slice(1), /odd number of hex digits/],
  ["a missing row", XXD.replace(/^00000020.*\n/m, ""), /^3:1: .*00000030.* end at 00000020/],
  ["a typo in the last row", XXD.replace("0168", "01g8"), /^7:16: /],
  ["reversed groups", fixture("tools/xxd-e.txt"), /reversed/],
  ["an endless repeat", "00000000  00 00\n*\nfffffff0", /more than 1048576 bytes/],
  ["a cut stream", bytesOf(`0021${QUERY}0064abcd`), /ends 4 bytes into message 2/],
  ["a URL with no message", "https://dns.example/dns-query?name=a", /no dns= parameter/],
  ["pcap", bytesOf("d4c3b2a1020004000000000000000000"), /a pcap capture.*readCapture/],
  ["pcapng", bytesOf("0a0d0d0a1c0000004d3c2b1a01000000"), /a pcapng capture.*readCapture/],
])("%s is refused with the reason", (_, source, reason) => {
  expect(() => readDump(source)).toThrow(reason);
});

test("spoiled text gives messages or a DnsError", () => {
  const names = [...textFiles("."), ...textFiles("tools/").map((name) => `tools/${name}`)];
  const texts = fc.constantFrom(...names.map((name) => fixture(name).toString()));
  const piece = fc.constantFrom(...'*\n {}"\\=%#0:|é\0', "\n*\n", "/*", "dns=", "");
  const from = fc.constantFrom(undefined, undefined, undefined, ...DUMP_FORMATS);
  const spoil = (text: string, at: number, cut: number, put: string, form?: DumpFormat): void => {
    const start = at % text.length;
    try {
      const source = Buffer.from(text.slice(0, start) + put + text.slice(start + cut));
      expect(read(source, form)).not.toEqual([]);
    } catch (error) {
      if (!(error instanceof DnsError)) throw error;
    }
  };
  fc.assert(fc.property(texts, fc.nat(), fc.nat(80), piece, from, spoil), {
    seed: 1035,
    numRuns: 2000,
  });
});
