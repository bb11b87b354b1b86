// Uses every entry point as a program would, and throws if one misbehaves.
const assert = require("node:assert/strict");
const { Buffer } = require("node:buffer");
const names = require("./entries.json");

/** RFC 1035 §4.1: a query with ID 1 and RD, for the MX of "a". */
const QUERY = "000101000001000000000000016100000f0001";

module.exports = function useEntries(load, { jsonSchema, zod }) {
  for (const name of names) assert.notDeepEqual(Object.keys(load(name)), [], name);
  const codec = load("dnswire");
  const text = load("dnswire/text");
  const dissect = load("dnswire/dissect");
  const dump = load("dnswire/dump");
  const schemas = load("dnswire/zod");

  const bytes = codec.encode(codec.createQuery("a", "MX", { id: 1, edns: false }));
  assert.equal(Buffer.from(bytes).toString("hex"), QUERY);
  assert.deepEqual(dump.readDump(QUERY).messages, [bytes]);
  assert.deepEqual(dissect.errorsOf(dissect.dissect(bytes)), []);
  assert.deepEqual(text.parseRecord("a. 60 MX 10 b.").data, { preference: 10, exchange: "b" });
  assert.equal(jsonSchema.$schema, "https://json-schema.org/draft/2020-12/schema");

  // One copy of the codec: every entry point has the same error class.
  assert.throws(() => text.parseRecord("a. 60 MX ten b."), codec.DnsError);
  assert.throws(() => dump.readDump("?"), codec.DnsError);
  assert.ok(dissect.errorsOf(dissect.dissect(bytes.subarray(0, 13)))[0] instanceof codec.DnsError);

  // The user's own zod. `instanceof` would not tell, since zod makes it hold across copies.
  assert.equal(schemas.aDataSchema.constructor, zod.ZodObject);
  const form = zod.object({ record: schemas.recordSchema });
  const record = { name: "a", type: "A", data: { address: "192.0.2.300" } };
  assert.deepEqual(form.safeParse({ record }).error.issues[0].path, ["record", "data", "address"]);
};
