import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { decodeLenient, encode } from "../../src/message/index.js";
import { formatMessage } from "../../src/text/index.js";
import { anyMessage } from "../arbitraries/messages.js";
import { drawn } from "../arbitraries/values.js";
import { CASES, RECORDS } from "../fixtures.js";
import { OPTION_SUBJECTS, RECORD_SUBJECTS } from "../generated/subjects.js";
import { answerHex, bytes, optionHex } from "../wire.js";

// The valid inputs that the fuzzer starts from.

const random = fc
  .sample(drawn(anyMessage), { seed: 1, numRuns: 150 })
  .map((message) => encode(message));

export const WIRES: Uint8Array[] = [
  ...CASES.map(({ hex }) => bytes(hex)),
  ...RECORDS.map(({ code, rdata }) => bytes(answerHex(code, rdata))),
  ...RECORD_SUBJECTS.flatMap(({ code, examples }) =>
    examples.map(({ wire }) => bytes(answerHex(code, wire))),
  ),
  ...OPTION_SUBJECTS.flatMap(({ code, examples }) =>
    examples.map(({ wire }) => bytes(optionHex(code, wire))),
  ),
  ...random,
].filter(({ length }) => length < 700);

export const MESSAGES = WIRES.map((wire) => decodeLenient(wire)).flatMap(({ message, problems }) =>
  problems.length ? [] : [message],
);

export const LINES: string[] = [
  ...RECORDS.map(({ type, input }) => `x 1h IN ${type} ${input}`),
  ...RECORD_SUBJECTS.flatMap(({ name, examples }) =>
    examples.map(({ text }) => `x. ${name} ${text}`),
  ),
].filter(({ length }) => length < 400);

export const ZONES: string[] = [
  "$ORIGIN example.\n$TTL 1h\n@ SOA ns hostmaster ( 1 ; serial\n 2h 3m 4w 5 )\n NS ns\nns A 192.0.2.1\n",
  `$GENERATE 1-9/4 host-\${0,3,x} 60 PTR $.example.\n$INCLUDE a sub\n\tTXT "a b" c\n`,
  ...MESSAGES.slice(0, 30).map((message) => formatMessage(message)),
];

const dumps = new URL("../dump/fixtures/", import.meta.url);
export const DUMPS: Buffer[] = readdirSync(dumps, { recursive: true })
  .filter((name) => /\.(txt|bin)$/.test(name))
  .sort()
  .map((name) => readFileSync(new URL(name, dumps)));
