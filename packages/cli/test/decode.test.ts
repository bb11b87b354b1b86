import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { dnswire, FIXTURES, QUERY, QUERY_BASE64 } from "./run.js";

const REPLY = readFileSync(join(FIXTURES, "reply.bin"));

test("every sample decodes to the same JSON, which encodes to the same bytes", () => {
  const samples = readdirSync(FIXTURES).filter((name) => name.startsWith("reply."));
  expect(samples).toHaveLength(9);
  const texts = new Set(samples.map((name) => dnswire(["decode", name, "-f", "json"]).out));
  expect(texts.size).toBe(1);
  const [json] = texts;
  expect(JSON.parse(json).authorities[0].data.serial).toBe(2017070514);
  expect(dnswire(["encode", "--format", "binary"], json).bytes).toEqual(REPLY);
});

test.each([
  ["hex", [QUERY], ""],
  ["hex in several arguments", QUERY.match(/../g) ?? [], ""],
  ["a DoH URL", [`https://dns.example/dns-query?dns=${QUERY_BASE64}`], ""],
  ["standard input", [], QUERY_BASE64],
])("%s is printed as dig prints it", (_, args, input) => {
  const { status, out, err } = dnswire(["decode", ...args], input);
  expect([status, err]).toEqual([0, ""]);
  expect(out).toContain(";; QUESTION SECTION:\n;www.example.com.\t\tIN\tA\n");
});

test("the tree has Wireshark's masks, and no colour in a pipe", () => {
  const { out } = dnswire(["decode", "reply.bin", "--format", "tree"]);
  expect(out).toContain(".... .... .... 0011 = rcode: NXDOMAIN");
  expect(out).not.toContain("\x1b");
});

test("a damaged message fails, and those after it are still printed", () => {
  const { status, out, err } = dnswire(["decode"], `${QUERY}ff\n${QUERY}\n`);
  expect(status).toBe(1);
  expect(err).toMatch(/^<stdin> \(hex-lines, message 1\): at byte 33: .*--lenient allows that\n$/);
  expect(out.match(/HEADER/g)).toHaveLength(1);
});

test("--lenient prints what there is, with a warning", () => {
  const { status, out, err } = dnswire(["decode", "--lenient"], REPLY.subarray(0, 60));
  expect(status).toBe(0);
  expect(out).toContain("test.deepwn.com.");
  expect(err).toContain("warning: authorities[0]");
});

test("the tree of a damaged message is printed, and the command fails", () => {
  const { status, out } = dnswire(["decode", "-f", "tree"], REPLY.subarray(0, 86));
  expect(status).toBe(1);
  expect(out).toMatch(/serial: 2017070514\n.*unread: 0000\n +error: /);
});

test("--mdns reads the top bit of the class (RFC 6762 §5.4)", () => {
  const query = `${QUERY.slice(0, -4)}8001`;
  const json = dnswire(["decode", "--mdns", "-f", "json", query]).out;
  expect(JSON.parse(json).questions[0]).toMatchObject({ class: "IN", unicastResponse: true });
  expect(dnswire(["encode", "--mdns"], json).out).toBe(`${query}\n`);
});

test.each(["dig", "tree", "json", "line"])(
  "no control from a message reaches %s output",
  (format) => {
    const text = "\x1b[2J\x7f\u009b\u202e\u{e0001}";
    const string = Buffer.from(text).toString("hex");
    const message = `000084000000000100000000 0e${string}00 0010 0001 00000000 000f 0e${string}`;
    const { status, out } = dnswire(["decode", "--mdns", "-f", format, message]);
    expect(status).toBe(0);
    expect(out).toMatch(/^[\t\n -~]+$/);
    if (format === "json") expect(JSON.parse(out).answers[0].data.strings).toEqual([text]);
  },
);

test("--format line has a line for each message", () => {
  const { out } = dnswire(["decode", "-f", "line"], `${QUERY}\n${REPLY.toString("hex")}\n`);
  expect(out).toBe(
    "0 QUERY www.example.com A rd 0/0/0\n17573 NXDOMAIN test.deepwn.com A qr,rd,ra 0/1/0\n",
  );
});

test("bytes that TC excuses get a warning, and a whole message with TC gets none", () => {
  const withTc = REPLY.with(2, REPLY[2] | 2);
  expect(dnswire(["decode"], withTc)).toMatchObject({ status: 0, err: "" });
  const { status, err } = dnswire(["decode"], withTc.subarray(0, 60));
  expect(status).toBe(0);
  expect(err).toMatch(/warning: TC is set, so the rest is left unread: authorities\[0]/);
});

test("a print that was cut short is refused as such", () => {
  const { status, out, err } = dnswire(["decode"], inspect(REPLY));
  expect([status, out]).toEqual([1, ""]);
  expect(err).toMatch(/^<stdin>:1:159: the print was cut short at "\.\.\. 50 more bytes"/);
});
