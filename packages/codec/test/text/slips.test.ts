import { describe, expect, test } from "vitest";
import type { DnsError } from "../../src/message/index.js";
import { formatRecord, parseRecord, parseZone, type ZoneOptions } from "../../src/text/index.js";
import { errorOf } from "../errors.js";

function read(text: string | Uint8Array, options?: ZoneOptions) {
  const warnings: DnsError[] = [];
  const onWarning = (warning: DnsError) => warnings.push(warning);
  const records = parseZone(text, { origin: "example.com", ttl: 5, onWarning, ...options });
  return { lines: Array.from(records, (record) => formatRecord(record)), warnings };
}

describe("a suspect name", () => {
  test.each([
    ["example.com NS a", 1, '"example.com.example.com."'],
    ["@ MX 1 Mail.EXAMPLE.COM", 8, '"Mail.EXAMPLE.COM.example.com."'],
    ["@ HTTPS 1 a.example.com", 11, "repeats the origin"],
    ["@ IPSECKEY 1 3 2 a.example.com AQID", 18, "repeats the origin"],
    ["$ORIGIN example.com", 9, "repeats the origin"],
    ["$GENERATE 1-9 a$ CNAME b$.example.com", 24, '"b1.example.com.example.com."'],
    ["_sip._tls.@ NS a", 1, 'the label "@"'],
    ["a CNAME www.@.", 9, 'the label "@"'],
    [String.raw`\052.example.com. NS a`, 1, String.raw`octal for "*", write \042`],
  ])("%s is a warning", (text, column, words) => {
    const { warnings } = read(`\n${text}`, { file: "db" });
    expect(warnings).toMatchObject([{ code: "suspect-name", file: "db", line: 2, column }]);
    expect(warnings[0].reason).toContain(words);
  });

  test.each([
    ["lab.example.com", "a NS ns.example.com"],
    ["2.0.192.in-addr.arpa", "1.2.0.192.in-addr.arpa PTR a."],
    ["münchen.de", "a NS ns.münchen.de"],
    ["local", "local NS a"],
  ])("under %s, %s is a warning", (origin, text) => {
    expect(read(text, { origin }).warnings).toHaveLength(1);
  });

  test.each([
    "@ NS @",
    "example.com.example.com. NS a",
    "myexample.com NS example.com._report",
    String.raw`a\.example.com NS a.\@`,
    String.raw`\065\032\\052 NS a@b`,
    '@ TXT "example.com" @',
    '@ HTTPS 1 . alpn="h2" port=1;a comment',
    "$ORIGIN .\nexample.com NS example.com",
  ])("%s is not", (text) => {
    expect(read(text).warnings).toEqual([]);
  });

  test("is read as BIND reads it, and warned of once for the lines that share an owner", () => {
    const { lines, warnings } = read("a.@ NS b\n NS c");
    expect(lines[1]).toBe(String.raw`a.\@.example.com. 5 IN NS c.example.com.`);
    expect(warnings).toHaveLength(1);
  });

  test("is placed in the included file that has it", () => {
    const { warnings } = read("$INCLUDE b", { file: "a", include: () => "\nx.@ NS ." });
    expect(warnings).toMatchObject([{ file: "b", line: 2 }]);
  });
});

describe("a special character inside a word", () => {
  test.each([
    "UNECE 20 1250(10) KGM",
    "UNECE 20 (1250)10 KGM",
    'UNECE 20 1250("10") KGM',
    'UNECE 20 12"50" KGM',
    'UNECE 20 "12"50 KGM',
    "UNECE 20 1250 KG(M)",
    "HINFO PC(Intel)",
    "ISDN 150(8)",
  ])("in %s would shift the fields, and is refused", (text) => {
    expect(errorOf(() => parseRecord(`x. ${text}`)).reason).toContain("shift the fields");
    expect(errorOf(() => read(`$GENERATE 1-2 x$ ${text}`)).code).toBe("syntax");
  });

  test("does not turn the end of an owner into a TTL", () => {
    expect(errorOf(() => parseRecord("host(1) A 192.0.2.1")).reason).toContain("shift the fields");
  });

  test.each(['"1250(10)"', String.raw`1250\(10\)`])("is data in %s", (value) => {
    const { data } = parseRecord(`x. UNECE 20 ${value} KGM`);
    expect(data).toMatchObject({ value: "1250(10)", code: "KGM" });
  });

  // The records are those of named-compilezone.
  test.each([
    ["TXT a(b)c", 'TXT "a" "b" "c"', 2],
    ['TXT a="b c"', 'TXT "a=" "b c"', 1],
    ["TXT v=DKIM1; k=rsa", 'TXT "v=DKIM1"', 1],
    ['CAA 0 issue"a"', 'CAA 0 issue "a"', 1],
    [String.raw`TXT "a\073"`, 'TXT "aI"', 1],
    ['TXT("a""b");c', 'TXT "a" "b"', 0],
    ["TXT (a b) ;c", 'TXT "a" "b"', 0],
    ["MX 10(a.)", "MX 10 a.", 1],
    ["SOA a. b.(1 2 3 4 5)", "SOA a. b. 1 2 3 4 5", 0],
  ])("in %s is read as %s, with %i warnings", (text, data, count) => {
    const { lines, warnings } = read(`x. ${text}`);
    expect(lines).toEqual([`x. 5 IN ${data}`]);
    expect(warnings).toHaveLength(count);
  });
});

describe("an export", () => {
  test("may have Windows' age stamps, with or without an owner", () => {
    expect(read("a. [AGE:3700003] 9 A 192.0.2.7\r\n\t[AGE:0]\tNS\t.").lines).toEqual([
      "a. 9 IN A 192.0.2.7",
      "a. 5 IN NS .",
    ]);
    expect(errorOf(() => read("a. [AGE:x] NS .")).path).toBe("type");
  });

  test("keeps each Latin-1 byte of a quoted string, as BIND does", () => {
    const { lines } = read(Buffer.from('a. HINFO "\xfc\xff" "\\\xe9\xc3"', "latin1"));
    expect(lines).toEqual([String.raw`a. 5 IN HINFO "\252\255" "\233\195"`]);
  });

  test.each([
    "@ IN alias a.",
    "@ ANAME a.",
    "@ 60 AWS ALIAS A a. Z1 false",
    '@ LUA A "pickrandom({})"',
    "@ 0 WINS L2 C900 ( 192.0.2.1 )",
    "@ WINSR L2 C900 (a. )",
    "@ URL301 https://example.net/",
  ])("with %s is told that the type is a provider's", (text) => {
    const error = errorOf(() => read(text));
    expect(error.code).toBe("unknown-code");
    expect(error.reason).toContain("provider");
  });
});

test.each([
  ["TXT ", /255; cut it into several/],
  ["HINFO a ", /255$/],
  ["HTTPS 1 . alpn=", /255$/],
])("a long string in %s gets advice that a zone can take", (start, reason) => {
  const error = errorOf(() => read(`a ${start}"${"a".repeat(256)}"`));
  expect(error.reason).toMatch(reason);
  expect(error.remedy).toBeUndefined();
});

test.each([
  ["a 1 NS .", "origin"],
  ["a. NS .", "ttl"],
  ["$GENERATE 1-2 a. NS .", "ttl"],
  ["$INCLUDE a", "include"],
])("the error for %s names the option %s as its remedy", (text, remedy) => {
  const error = errorOf(() => [...parseZone(text)]);
  expect(error.remedy).toBe(remedy);
  expect(error.finding).not.toContain("option");
});

test.each([
  [["name"], 1, 1],
  [["ttl"], 1, 3],
  [["class"], 1, 6],
  [["data", "exchange"], 2, 3],
])("an issue of the check option at %j is placed at its word", (path, line, column) => {
  const check = () => ({ path, message: "no\n" });
  expect(errorOf(() => read("a 60 MX ( 1\n  b )", { check }))).toMatchObject({
    path: path.join("."),
    reason: String.raw`no\u{a}`,
    line,
    column,
  });
});
