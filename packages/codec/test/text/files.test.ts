import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DnsError } from "../../src/message/index.js";
import {
  expandZone,
  formatRecord,
  parseZone,
  parseZoneStream,
  type ZoneSource,
} from "../../src/text/index.js";
import { errorOf } from "../errors.js";
import { LINES } from "../fuzz/corpus.js";

const ZONE = '$TTL 5 ; café\na. TXT ( "é😀"\n\tb )\n\n  NS .';
const RECORDS = [
  { name: "a", type: "TXT", class: "IN", ttl: 5, data: { strings: ["é😀", "b"] } },
  { name: "a", type: "NS", class: "IN", ttl: 5, data: { target: "." } },
];

const SAVED: [string, ZoneSource][] = [
  ["a string", ZONE],
  ["a string with a BOM and CR", `\ufeff${ZONE.replaceAll("\n", "\r")}`],
  ["UTF-8", Buffer.from(ZONE)],
  ["UTF-8 with a BOM and CRLF", Buffer.from(`\ufeff${ZONE.replaceAll("\n", "\r\n")}\r\n`)],
  ["Latin-1 in a comment", Buffer.concat([Buffer.from("; é\n", "latin1"), Buffer.from(ZONE)])],
  ["UTF-16LE", Buffer.from(ZONE, "utf16le")],
  ["UTF-16LE with a BOM", Buffer.from(`\ufeff${ZONE}`, "utf16le")],
  ["UTF-16BE", Buffer.from(ZONE, "utf16le").swap16()],
  ["UTF-16BE with a BOM", Buffer.from(`\ufeff${ZONE}`, "utf16le").swap16()],
];

async function collect<T>(records: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const record of records) all.push(record);
  return all;
}

function* piecesOf(source: ZoneSource, size: number): Generator<ZoneSource> {
  for (let at = 0; at < source.length; at += size) yield source.slice(at, at + size);
}

describe.each(SAVED)("%s", (_, source) => {
  test("is read whole", () => {
    expect([...parseZone(source)]).toEqual(RECORDS);
  });

  test("is read in chunks of any size", async () => {
    for (const size of [1, 2, 3, 7]) {
      expect(await collect(parseZoneStream(piecesOf(source, size)))).toEqual(RECORDS);
    }
  });
});

test.each([
  ["a. 1 TXT “b c”", 10, "U+201C"],
  ["a. 1 TXT ‘b’", 10, "U+2018"],
  ['a. 1 TXT "b”', 12, "U+201D"],
  ["a. 1\u00a0A 192.0.2.1", 5, "no-break space (U+00A0)"],
  ["a\u200b. 1 NS .", 2, "U+200B"],
  ["a. 1 NS .\x1a", 10, "U+001A"],
  [Buffer.from("a. 1 TXT é", "latin1"), 10, "0xe9"],
  [Buffer.from('a. 1 TXT "\udce9"', "utf16le"), 11, "0xe9"],
  ['a. 1 TXT "\udc41"', 11, "0x41"],
  [Buffer.from("a. 1 TXT \ud83d", "utf16le"), 10, "surrogate"],
  [Buffer.from("a. 1 TXT bc", "utf16le").subarray(0, -1), 11, "0x63"],
])("the odd character in %j is named", (source, column, name) => {
  const error = errorOf(() => [...parseZone(source)]);
  expect(error).toMatchObject({ code: "syntax", line: 1, column });
  expect(error.reason).toContain(name);
});

test("between straight quotes any character is data, and so is an apostrophe in a word", () => {
  const [{ data }] = parseZone('a. 1 TXT "“b”\u00a0" it’s');
  expect(data).toEqual({ strings: ["“b”\u00a0", "it’s"] });
});

test("every form of a file is read where there is no TextDecoder", async () => {
  vi.resetModules();
  vi.stubGlobal("TextDecoder", undefined);
  vi.stubGlobal("TextEncoder", undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const text = await import("../../src/text/index.js");
  for (const [, source] of SAVED) expect([...text.parseZone(source)]).toEqual(RECORDS);
  // RFC 4648 §10.
  const line = "a. 1 IN OPENPGPKEY Zm9vYmE=";
  expect(text.formatRecord(text.parseRecord(line))).toBe(line);
});

describe("expandZone", () => {
  test("gives formatRecord's lines, with those of included files in their place", async () => {
    const zone = `${LINES.join("\n")}\n$INCLUDE a\n$GENERATE 1-3000 a$. 1 CLASS32769 NS .\n`;
    for (const mdns of [false, true]) {
      const options = { mdns, origin: "e", ttl: 1, include: () => "é\\;. NS .", onError() {} };
      const lines = Array.from(parseZone(zone, options), (r) => `${formatRecord(r, { mdns })}\n`);
      const pieces = await collect(expandZone(zone, options));
      expect(pieces.join("")).toBe(lines.join(""));
      expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(50_000);
    }
  });

  test("gives the records before an error, and then throws it", async () => {
    const pieces = expandZone("a. 1 NS .\nbad\n");
    expect((await pieces.next()).value).toBe("a. 1 IN NS .\n");
    await expect(pieces.next()).rejects.toMatchObject({ line: 2 });
  });
});

describe("parseZoneStream", () => {
  test("counts a CRLF that is cut in two as one line end", async () => {
    const zone = parseZoneStream(["\r", "", "\n\r", "\nbad"]);
    await expect(collect(zone)).rejects.toMatchObject({ line: 3 });
  });

  test("copes with a source that fills one array again and again", async () => {
    function* reusing(): Generator<Uint8Array> {
      const chunk = Buffer.alloc(1);
      for (const byte of Buffer.from(ZONE)) yield chunk.fill(byte);
    }
    expect(await collect(parseZoneStream(reusing()))).toEqual(RECORDS);
  });

  test("refuses an endless line after 1 MiB, and closes the source", async () => {
    let closed = false;
    async function* endless(): AsyncGenerator<string> {
      try {
        for (;;) yield "a".repeat(4096);
      } finally {
        closed = true;
      }
    }
    await expect(collect(parseZoneStream(endless()))).rejects.toMatchObject({ code: "too-large" });
    expect(closed).toBe(true);
  });

  test("includes a promise or a stream", async () => {
    for (const include of [async () => ZONE, () => piecesOf(ZONE, 3)]) {
      expect(await collect(parseZoneStream("$INCLUDE a", { include }))).toEqual(RECORDS);
    }
  });

  test("passes on the source's own error, but places that of an included file", async () => {
    const failure = new Error("the disk is gone");
    async function* failing(): AsyncGenerator<string> {
      yield "\n";
      throw failure;
    }
    await expect(collect(parseZoneStream(failing()))).rejects.toBe(failure);
    const zone = parseZoneStream("\n\n$INCLUDE a", { include: failing });
    await expect(collect(zone)).rejects.toMatchObject({ code: "include", line: 3 });
  });

  test("refuses a source or a chunk that is not text", async () => {
    expect(errorOf(() => parseZoneStream(5 as never)).path).toBe("source");
    expect(errorOf(() => parseZone([] as never)).path).toBe("source");
    await expect(collect(parseZoneStream([5] as never))).rejects.toBeInstanceOf(DnsError);
  });
});
