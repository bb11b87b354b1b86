import assert from "node:assert/strict";
import { inspect } from "node:util";
import { dissect, errorsOf } from "../../src/dissect/index.js";
import { readDump } from "../../src/dump/index.js";
import {
  DnsError,
  decode,
  decodeLenient,
  encode,
  fromJson,
  toJson,
} from "../../src/message/index.js";
import { formatMessage, formatRecord, parseRecord, parseZone } from "../../src/text/index.js";
import { spoiledBy } from "../arbitraries/spoiled.js";
import { answerHex, bytes, hexOf } from "../wire.js";
import { DUMPS, LINES, MESSAGES, WIRES, ZONES } from "./corpus.js";
import { mutatedBytes, mutatedText } from "./mutate.js";
import { pick, type Random, seeded } from "./random.js";

interface Target {
  name: string;
  /** Its share of a long run. */
  weight: number;
  input(random: Random): unknown;
  /** Throws if a promise is broken, and returns whether the input was accepted. */
  check(input, options: { mdns: boolean }): boolean;
}

/** Any error but a DnsError gets through, and fails the run. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof DnsError) return undefined;
    throw error;
  }
}

const anyWire = (random: Random) => mutatedBytes(random, pick(random, WIRES));

function checkRecordText(record, options) {
  const text = formatRecord(record, options);
  assert.match(text, /^[ -~]+$/);
  assert.deepEqual(parseRecord(text, options), record);
}

export const TARGETS: Target[] = [
  {
    name: "decode and decodeLenient",
    weight: 10,
    input: anyWire,
    check(wire, options) {
      const message = attempt(() => decode(wire, options));
      const lenient = decodeLenient(wire, options);
      assert.equal(lenient.problems.length === 0, message !== undefined);
      assert.equal(lenient.message === undefined, wire.length < 12);
      if (message) assert.deepEqual(decode(encode(message, options), options), message);
      return message !== undefined;
    },
  },
  {
    name: "dissect, toJson and formatMessage",
    weight: 2,
    input: anyWire,
    check(wire, options) {
      const message = attempt(() => decode(wire, options));
      assert.equal(errorsOf(dissect(wire, options)).length === 0, message !== undefined);
      if (!message) return false;
      assert.deepEqual(
        fromJson(JSON.parse(JSON.stringify(toJson(message, options))), options),
        message,
      );
      assert.match(formatMessage(message, options), /^[\t\n -~]+$/);
      return true;
    },
  },
  {
    name: "encode",
    weight: 2,
    input: (random) => spoiledBy((items) => pick(random, items), pick(random, MESSAGES)),
    check(message, options) {
      const wire = attempt(() => encode(message, options));
      // Raw data is written as it is given, so it need not be valid for its type.
      const decoded = wire && attempt(() => decode(wire, options));
      if (decoded) assert.deepEqual(decode(encode(decoded, options), options), decoded);
      else if (wire) assert.match(inspect(message, { depth: 4, maxArrayLength: 99 }), /raw:/);
      return wire !== undefined;
    },
  },
  {
    name: "fromJson",
    weight: 1,
    input: (random) => spoiledBy((items) => pick(random, items), toJson(pick(random, MESSAGES))),
    check(json, options) {
      const message = attempt(() => fromJson(json, options));
      if (message)
        assert.deepEqual(
          encode(fromJson(toJson(message, options), options), options),
          encode(message, options),
        );
      return message !== undefined;
    },
  },
  {
    name: "parseRecord",
    weight: 3,
    input: (random) => mutatedText(random, pick(random, LINES)),
    check(line, options) {
      const record = attempt(() => parseRecord(line, options));
      if (record) checkRecordText(record, options);
      return record !== undefined;
    },
  },
  {
    name: "parseZone",
    weight: 1,
    input(random) {
      const text = pick(random, ZONES) + pick(random, LINES);
      return random(1)
        ? mutatedText(random, text)
        : mutatedBytes(random, Buffer.from(text, pick(random, ["utf8", "utf16le"])));
    },
    check(source, { mdns }) {
      const options = { mdns, origin: "example", ttl: 60, include: () => "a A 192.0.2.1" };
      const errors: DnsError[] = [];
      const records = [
        ...parseZone(source, { ...options, onError: (error) => errors.push(error) }),
      ];
      for (const error of errors)
        assert.ok(error instanceof DnsError && error.line > 0 && error.column > 0, error);
      assert.deepEqual(
        attempt(() => [...parseZone(source, options)]),
        errors.length > 0 ? undefined : records,
      );
      for (const record of records.slice(-2)) checkRecordText(record, { mdns });
      return errors.length === 0;
    },
  },
  {
    name: "readDump",
    weight: 1,
    input: (random) =>
      random(1)
        ? mutatedBytes(random, pick(random, DUMPS))
        : mutatedText(random, pick(random, DUMPS).toString()),
    check(source) {
      const dump = attempt(() => readDump(source));
      if (dump) assert.deepEqual(readDump(source, { from: dump.format }), dump);
      return dump !== undefined;
    },
  },
];

const CANARY = bytes(answerHex(15, "000a046d61696cc00c"));

/** Returns how many of the inputs were accepted. */
export function fuzz({ input, check }: Target, seed: number, numRuns: number): number {
  let accepted = 0;
  const random = seeded(seed);
  for (let run = 0; run < numRuns; run++) {
    const [value, mdns] = [input(random), random(3) === 3];
    try {
      if (check(value, { mdns })) accepted++;
      // A failed call must leave nothing behind for the next.
      else assert.equal(Buffer.compare(encode(decode(CANARY)), CANARY), 0);
    } catch (cause) {
      const shown = value instanceof Uint8Array ? hexOf(value) : inspect(value, { depth: 8 });
      throw new Error(`With mdns ${mdns}, on ${shown}`, { cause });
    }
  }
  return accepted;
}
