import { describe, expect, test } from "vitest";
import type { DnsError } from "../../src/message/index.js";
import { formatRecord, parseZone, type ZoneOptions } from "../../src/text/index.js";
import { errorOf } from "../errors.js";

function read(text: string, options?: ZoneOptions): string[] {
  const records = parseZone(text, { origin: "e.", ttl: 5, ...options });
  return Array.from(records, (record) => formatRecord(record));
}

function readAll(text: string, options?: ZoneOptions): { lines: string[]; errors: DnsError[] } {
  const errors: DnsError[] = [];
  return { lines: read(text, { ...options, onError: (error) => errors.push(error) }), errors };
}

describe("entries", () => {
  test("are read only as they are asked for", () => {
    const records = parseZone("a. 1 A 192.0.2.1\nnonsense");
    expect(records.next().value).toMatchObject({ name: "a" });
    expect(errorOf(() => records.next()).line).toBe(2);
  });

  test("inherit the owner across $ORIGIN, and the class (RFC 1035 §5.1)", () => {
    expect(read("o CH TXT a\n$ORIGIN k\n\tTXT b\n@ TXT c")).toEqual([
      'o.e. 5 CH TXT "a"',
      'o.e. 5 CH TXT "b"',
      'k.e. 5 CH TXT "c"',
    ]);
  });

  test("may nest parentheses, quote the owner and escape a line end, as in BIND", () => {
    expect(read('( o (( A ) 1.1.1.1 ) )\n"o p" TXT "a\\\nb"')).toEqual([
      "o.e. 5 IN A 1.1.1.1",
      String.raw`o\032p.e. 5 IN TXT "a\010b"`,
    ]);
  });

  test("with a relative name and no origin say how to give one", () => {
    const error = errorOf(() => [...parseZone("a. 1 NS (\n  ns )")]);
    expect(error).toMatchObject({ line: 2, column: 3, path: "data.target" });
    expect(error.reason).toMatch(/\$ORIGIN.*origin option/);
  });

  test.each([
    [" A 192.0.2.1", "owner"],
    [" $TTL 5", "owner"],
    ["$TTL 1 2", "the end of the entry"],
    ["$DAY 20200101", "$ORIGIN, $TTL"],
    ["$DATE 20200132000000", "YYYYMMDDHHmmSS"],
    ["$DATE 1234", "YYYYMMDDHHmmSS"],
    ["$ORIGIN a..b", "empty label"],
    ["a MX ( 1\nb A 192.0.2.1", 'closing ")"'],
  ])("%j is refused", (text, words) => {
    const error = errorOf(() => read(text));
    expect(error.line).toBe(1);
    expect(error.reason).toContain(words);
  });
});

describe("a record with no TTL", () => {
  const ttls = (text: string, ttl?: number): number[] =>
    Array.from(parseZone(text, { origin: "e", ttl }), (record) => record.ttl);

  test("takes $TTL before the option, and that before the last stated TTL", () => {
    expect(ttls("a 1 NS a\nb NS a\n$TTL 3\nc NS a", 2)).toEqual([1, 2, 3]);
    expect(ttls("a 1 NS a\nb NS a")).toEqual([1, 1]);
  });

  test("takes the SOA's minimum as a last resort", () => {
    expect(ttls("@ SOA a b 1 2 3 4 77\n@ NS a")).toEqual([77, 77]);
    // As named-compilezone reads it.
    expect(ttls("@ SOA a b 1 2 3 4 77\n@ 5 NS a\na A 192.0.2.1")).toEqual([77, 5, 77]);
  });

  test("is otherwise an error that says how to give one", () => {
    expect(errorOf(() => ttls("a NS a")).reason).toContain("$TTL");
  });
});

// The records are those of named-compilezone.
describe("$GENERATE", () => {
  test.each([
    ['1-1 a$ MX "10 m$"', "a1.e. 5 IN MX 10 m1.e."],
    [String.raw`1-1 a$ TXT "\"a b\" c\;d"`, 'a1.e. 5 IN TXT "a b" "c;d"'],
    ["1-1 a#{-5,4,d} 60 IN A 1.1.1.$", "a-004.e. 60 IN A 1.1.1.1"],
    ["1-1 a$$b#{+1,2} A 1.1.1.$", "a\\$b02.e. 5 IN A 1.1.1.1"],
    ["26-26 a#{0,2,n}x.#{0,4,n}y A 1.1.1.$", "aa.1x.a.1.y.e. 5 IN A 1.1.1.26"],
    ["26-27/2 #{0,3,X}.#{0,0,o}.#{0,5,N}.\\$ A 1.1.1.1", "01A.32.A.1.0.\\$.e. 5 IN A 1.1.1.1"],
  ])("%s", (text, line) => {
    expect(read(`$GENERATE ${text.replaceAll("#", "$")}`)).toEqual([line]);
  });

  test("makes 65,536 records, and refuses one more before the first", () => {
    expect([...parseZone("$GENERATE 0-65535 $. 1 NS .")]).toHaveLength(65536);
    expect(errorOf(() => parseZone("$GENERATE 0-65536 $. 1 NS .").next()).code).toBe("too-large");
  }, 60_000);

  test("refuses a template that would make too much text", () => {
    const zone = parseZone(`$GENERATE 0-65535 $. 1 NSEC . ${"A ".repeat(2000)}`);
    expect(errorOf(() => zone.next()).code).toBe("too-large");
  });

  test.each([
    "2-1 a NS a",
    "1 a NS a",
    "1-2/0 a NS a",
    "1-2",
    "1-2 #{0,999} NS a",
    "1-2 #{x} NS a",
  ])("refuses %s", (text) => {
    expect(errorOf(() => read(`$GENERATE ${text.replaceAll("#", "$")}`)).line).toBe(1);
  });

  test("names the number at which it failed", () => {
    const { lines, errors } = readAll("$GENERATE 255-300 a A 1.1.1.$");
    expect(lines).toHaveLength(1);
    expect(errors.map(({ reason }) => reason)).toEqual([expect.stringContaining("at 256")]);
  });
});

describe("$INCLUDE", () => {
  test("gives back the origin and the owner, but not $TTL, as in BIND", () => {
    const include = (): string => " TXT inc\n$TTL 9\nq A 1.1.1.1\n$ORIGIN z.e.\n";
    expect(read("o A 1.1.1.1\n$INCLUDE i.zone s\n TXT after\nr A 1.1.1.1", { include })).toEqual([
      "o.e. 5 IN A 1.1.1.1",
      'o.e. 5 IN TXT "inc"',
      "q.s.e. 9 IN A 1.1.1.1",
      'o.e. 9 IN TXT "after"',
      "r.e. 9 IN A 1.1.1.1",
    ]);
  });

  test("tells the callback the path and the file that names it", () => {
    const calls: unknown[] = [];
    const include = (path: string, from?: string): string =>
      calls.push([path, from]) === 1 ? '$INCLUDE "b c"' : "\nbad";
    const error = errorOf(() => read("$INCLUDE a", { file: "top", include }));
    expect(calls).toEqual([
      ["a", "top"],
      ["b c", "a"],
    ]);
    expect(error).toMatchObject({ file: "b c", line: 2 });
  });

  test.each([
    ["no callback", undefined, "include option"],
    ["a callback that throws", (): string => JSON.parse("{"), "JSON"],
    ["a callback that gives no text", (): string => undefined as never, "zone text"],
  ])("with %s is an error at its line", (_, include, words) => {
    const error = errorOf(() => read("\n$INCLUDE a", { file: "top", include }));
    expect(error).toMatchObject({ code: "include", file: "top", line: 2 });
    expect(error.reason).toContain(words);
  });

  test("stops a loop 16 deep, and goes on in the top file", () => {
    let calls = 0;
    const include = (): string => `; ${++calls}\n$INCLUDE a\n$INCLUDE a`;
    const { lines, errors } = readAll("$INCLUDE a\nz NS .", { include });
    expect(calls).toBe(16);
    expect(errors).toMatchObject([{ code: "include", file: "a", line: 2 }]);
    expect(lines).toEqual(["z.e. 5 IN NS ."]);
  });
});

describe("onError", () => {
  test("gets one error for each bad entry, and the others are read", () => {
    const { lines, errors } = readAll('a A 1\nb TXT ( "x\n y )\nc NS .\nd MX ( x\n . )\n NS .');
    expect(errors.map(({ line }) => line)).toEqual([1, 2, 5]);
    expect(lines).toEqual(["c.e. 5 IN NS .", "d.e. 5 IN NS ."]);
  });

  test("puts no record under the owner or origin before a bad one", () => {
    const { lines, errors } = readAll("a NS .\nb\u00a0c NS .\n NS .\n$ORIGIN x..\nd NS .");
    expect(lines).toEqual(["a.e. 5 IN NS ."]);
    expect(errors.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
  });

  test("can stop the reading by throwing, also in an included file", () => {
    let calls = 0;
    const onError = (error: DnsError): never => {
      calls++;
      throw error;
    };
    errorOf(() => read("$INCLUDE a\nbad", { include: () => "bad", onError }));
    expect(calls).toBe(1);
  });

  test("hears of an entry over 1 MiB, in one line or in many", () => {
    const text = `a TXT ${"a ".repeat(2 ** 19)}\nb TXT (${"\n;".repeat(2 ** 19)}\n)\nc NS .`;
    const { lines, errors } = readAll(text);
    expect(errors).toMatchObject([
      { code: "too-large", line: 1 },
      { code: "too-large", line: 2 },
    ]);
    expect(lines).toEqual(["c.e. 5 IN NS ."]);
  });
});
