import { decode, type MessageInput, type RecordInput } from "@dnswire/codec";
import { formatMessage } from "@dnswire/codec/text";
import { expect, test } from "vitest";
import { dig } from "../../src/peers/client-programs.js";
import { OPTION_EXAMPLES, optionsOf, RECORD_EXAMPLES, recordOf } from "../../src/peers/examples.js";
import { BIND_TYPES } from "../../src/peers/rrchecker.js";
import { serve } from "../../src/peers/server.js";

const NAME = "example.test";
const address = (name: string, ttl = 60): RecordInput => ({
  name,
  type: "A",
  ttl,
  data: { address: "192.0.2.1" },
});

/** Where formatMessage departs from dig 9.18: dig's words, then ours. */
const DEPARTURES = [
  // RFC 6742 §2.1.2 and §2.3.2 write each group of NID and L64 with four digits.
  ["14:4fff:ff20:ee64", "0014:4fff:ff20:ee64"],
  ["2001:db8:1140:1000", "2001:0db8:1140:1000"],
  ["EXPIRE: 604800 (1 week)", "EXPIRE: 604800"],
];

/** dig 9.18 prints the others as numbered bytes, where formatMessage names them and their fields. */
const DIG_OPTIONS = [
  "LLQ",
  "NSID",
  "CLIENT-SUBNET",
  "EXPIRE",
  "COOKIE",
  "TCP-KEEPALIVE",
  "PADDING",
  "KEY-TAG",
  "EDE",
  "CLIENT-TAG",
  "SERVER-TAG",
];

/** Serves one reply to dig, and compares dig's text with ours for the same bytes. */
async function expectSameText(parts: MessageInput, ...flags: string[]): Promise<void> {
  const { port, exchanges } = await serve(() => parts);
  const oneExchange = ["+tcp", "+nocookie", "+nobadcookie", "+noednsnegotiation"];
  const { stdout } = await dig(
    port,
    ...oneExchange,
    "+nocmd",
    "+nostats",
    "+nosplit",
    ...flags,
    NAME,
  );
  const digText = stdout.replace(";; Got answer:\n", "").trimEnd();
  const expected = DEPARTURES.reduce((text, [theirs, ours]) => text.replace(theirs, ours), digText);
  expect(formatMessage(decode(exchanges[0].reply))).toBe(expected);
}

test("formatMessage prints every type that dig knows as dig does", async () => {
  const known = RECORD_EXAMPLES.filter(({ type }) => BIND_TYPES.has(type));
  await expectSameText({
    answers: known.map((example) => recordOf(example, `${example.label}.test`)),
  });
});

test("formatMessage lines up its columns as dig does", async () => {
  const names = Array.from({ length: 50 }, (_, i) => "x".repeat(i + 1));
  await expectSameText({
    answers: names.flatMap((name) => [address(name), address(name, 2 ** 31 - 1)]),
  });
});

test.for<[string, MessageInput, ...string[]]>([
  [
    "all sections",
    { answers: [address("a")], authorities: [address("b")], additionals: [address("c")] },
  ],
  ["a reply with no EDNS", { answers: [address(NAME)] }, "+noedns"],
  ["every header flag", { tc: true, z: true, ad: true, cd: true }],
  ["an error code", { rcode: "NXDOMAIN" }],
  ["an extended error code", { rcode: "BADCOOKIE" }],
  ["EDNS flags", { edns: { version: 1, dnssecOk: true, z: 5, udpSize: 4096 } }],
  ["escapes in a name", { answers: [address(String.raw`a\.b\032"();@$\\\255.test`)] }],
  [
    "escapes in strings",
    { answers: [{ name: NAME, type: "TXT", data: { strings: ['é "\\;\n', ""] } }] },
  ],
  [
    "an unknown type",
    { answers: [{ name: NAME, type: "TYPE65500", data: { raw: new Uint8Array(40) } }] },
  ],
  [
    "an unknown option",
    { edns: { options: [{ type: "OPTION65535", data: { raw: Uint8Array.of(0, 65) } }] } },
  ],
  ["a NOTIFY", {}, "+opcode=notify"],
])("formatMessage prints %s as dig does", ([, parts, ...flags]) => expectSameText(parts, ...flags));

test.for(OPTION_EXAMPLES.filter(({ type }) => DIG_OPTIONS.includes(type)))(
  "formatMessage prints the option $label as dig does",
  (example) => expectSameText({ edns: { options: optionsOf(example) } }),
);
