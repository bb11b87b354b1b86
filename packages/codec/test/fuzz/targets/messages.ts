import assert from "node:assert/strict";
import { inspect } from "node:util";
import { dissect, errorsOf } from "../../../src/dissect/index.js";
import {
  createReply,
  decode,
  decodeLenient,
  encode,
  fromJson,
  toJson,
} from "../../../src/message/index.js";
import { formatMessage } from "../../../src/text/index.js";
import { spoiledBy } from "../../arbitraries/spoiled.js";
import { bytes } from "../../wire.js";
import { DAMAGED_CASES } from "../../worst-cases.js";
import { MESSAGES, WIRES } from "../corpus.js";
import { attempt, type Target } from "../fuzz.js";
import { mutatedBytes } from "../mutate.js";
import { pick, type Random } from "../random.js";

const DAMAGED = DAMAGED_CASES.map(({ hex }) => bytes(hex));

const anyWire = (random: Random) => mutatedBytes(random, pick(random, WIRES));

/** The bytes of all raw data in a message. */
function rawSizes({ answers, authorities, additionals, edns }): number[] {
  const entries = [...answers, ...authorities, ...additionals, ...(edns?.options ?? [])];
  return entries.map(({ data }) => data.raw?.length ?? 0);
}

function countOpts({ answers = [], authorities = [], additionals = [], edns }): number {
  const records = [...answers, ...authorities, ...additionals];
  return records.filter(({ type }) => type === "TYPE41").length + (edns ? 1 : 0);
}

export default [
  {
    name: "what decodeLenient gives",
    weight: 3,
    input: (random) =>
      random(999) === 0 ? mutatedBytes(random, pick(random, DAMAGED)) : anyWire(random),
    check(wire, options) {
      const { message, problems } = decodeLenient(wire, options);
      assert.ok(problems.length <= 100);
      if (!message) return false;
      const sizes = rawSizes(message);
      assert.ok(sizes.every((size) => size <= 65535));
      // A record of 14 bytes can hold a name of 255, and damaged data gets one message's worth more.
      assert.ok(sizes.reduce((sum, size) => sum + size, 0) <= 32 * wire.length + 65535);
      assert.match(formatMessage(message, options), /^[\t\n -~]+$/);
      assert.deepEqual(
        fromJson(JSON.parse(JSON.stringify(toJson(message, options))), options),
        message,
      );
      encode(createReply(message), { ...options, maxSize: 65535 });
      return problems.length === 0;
    },
  },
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
      if (!message) return false;
      const again = fromJson(toJson(message, options), options);
      // What decodeLenient gives can be stored, and a second OPT is the one part that cannot be sent.
      if (countOpts(message) > 1) {
        assert.deepEqual(toJson(again, options), toJson(message, options));
        assert.throws(() => encode(message, options), { code: "bad-opt" });
      } else assert.deepEqual(encode(again, options), encode(message, options));
      return true;
    },
  },
] satisfies Target[];
