import assert from "node:assert/strict";
import { readDump } from "../../../src/dump/index.js";
import { DUMPS } from "../corpus.js";
import { attempt, type Target } from "../fuzz.js";
import { mutatedBytes, mutatedText } from "../mutate.js";
import { pick } from "../random.js";

export default [
  {
    name: "readDump",
    weight: 0.5,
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
] satisfies Target[];
