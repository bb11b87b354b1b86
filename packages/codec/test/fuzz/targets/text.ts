import assert from "node:assert/strict";
import { DnsError } from "../../../src/message/index.js";
import { formatRecord, parseRecord, parseZone } from "../../../src/text/index.js";
import { assertSameInFull } from "../../text/shortcut.js";
import { LINES, ZONES } from "../corpus.js";
import { attempt, type Target } from "../fuzz.js";
import { mutatedBytes, mutatedText } from "../mutate.js";
import { pick } from "../random.js";

function checkRecordText(record, options) {
  const text = formatRecord(record, options);
  assert.match(text, /^[ -~]+$/);
  assert.deepEqual(parseRecord(text, options), record);
}

export default [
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
      const text = `${pick(random, ZONES)}${pick(random, LINES)}\n`;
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
      assertSameInFull(source, options);
      for (const record of records.slice(-2)) checkRecordText(record, { mdns });
      return errors.length === 0;
    },
  },
  {
    name: "parseZone's shortcut",
    weight: 2,
    input: (random) => `a. 1 NS .\n${mutatedText(random, pick(random, LINES))}\n NS b\n`,
    check: (text) => assertSameInFull(text, { origin: "example" }).problems.length === 0,
  },
] satisfies Target[];
