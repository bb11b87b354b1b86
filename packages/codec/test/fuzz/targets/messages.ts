import assert from "node:assert/strict";
import { inspect } from "node:util";
import { dissect, errorsOf } from "../../../src/dissect/index.js";
import { decode, decodeLenient, encode, fromJson, toJson } from "../../../src/message/index.js";
import { formatMessage } from "../../../src/text/index.js";
import { spoiledBy } from "../../arbitraries/spoiled.js";
import { MESSAGES, WIRES } from "../corpus.js";
import { attempt, type Target } from "../fuzz.js";
import { mutatedBytes } from "../mutate.js";
import { pick, type Random } from "../random.js";

const anyWire = (random: Random) => mutatedBytes(random, pick(random, WIRES));

export default [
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
] satisfies Target[];
