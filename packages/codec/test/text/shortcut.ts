import assert from "node:assert/strict";
import { parseZone, type ZoneOptions, type ZoneSource } from "../../src/text/index.js";

function outcome(source: ZoneSource, options: ZoneOptions) {
  const problems: string[] = [];
  const note = ({ message }: Error) => problems.push(message);
  const records = [...parseZone(source, { ...options, onError: note, onWarning: note })];
  const keys = records.map((record) => Object.keys({ ...record, ...record.data }));
  return { records, keys, problems };
}

/** With the `check` option, every entry goes through the lexer and the wire codec. */
export function assertSameInFull(source: ZoneSource, options: ZoneOptions) {
  const usual = outcome(source, options);
  assert.deepEqual(usual, outcome(source, { ...options, check: () => undefined }));
  return usual;
}
