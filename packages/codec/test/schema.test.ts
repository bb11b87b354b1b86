import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DnsError, decode, encode, fromJson, toJson } from "../src/message/index.js";
import { anyMessage } from "./arbitraries/messages.js";
import { drawn } from "./arbitraries/values.js";
import { errorOf } from "./errors.js";
import { OPTION_SUBJECTS, PARAM_SUBJECTS, RECORD_SUBJECTS } from "./generated/subjects.js";
import { answerHex, bytes, hexOf, optionHex, sized, u16 } from "./wire.js";

// What every type in the schema gets, with no test of its own.

const SEEDED = { seed: 1035, numRuns: 40 };
const plain = (message) => hexOf(encode(message, { compress: false }));

const FAMILIES = [
  {
    family: "record",
    subjects: RECORD_SUBJECTS,
    toHex: answerHex,
    wrap: (type, data) => ({ qr: true, answers: [{ name: "x", type, ttl: 60, data }] }),
    entryOf: (message) => message.answers[0],
    path: "answers[0].data",
  },
  {
    family: "option",
    subjects: OPTION_SUBJECTS,
    toHex: optionHex,
    wrap: (type, data) => ({ edns: { options: [{ type, data }] } }),
    entryOf: (message) => message.edns.options[0],
    path: "edns.options[0].data",
  },
];

describe.each(FAMILIES)("$family", ({ subjects, toHex, wrap, entryOf, path }) => {
  describe.each(subjects)("$name", ({ name, code, examples, arbitrary, openEnded, required }) => {
    const forAll = (check) => fc.assert(fc.property(drawn(arbitrary), check), SEEDED);
    const wireOf = (data) => plain(wrap(name, data)).slice(toHex(code, "").length);

    test("its examples are typed, and encode to the same bytes", () => {
      for (const { wire } of examples) {
        const message = decode(bytes(toHex(code, wire)));
        expect(entryOf(message).type).toBe(name);
        expect(plain(message)).toBe(toHex(code, wire.toLowerCase()));
      }
    });

    test("random data decodes to what was encoded, through JSON too", () => {
      forAll((data) => {
        const message = decode(encode(wrap(name, data)));
        expect(entryOf(message)).toMatchObject({ type: name });
        expect(entryOf(message).data).toStrictEqual(data);
        expect(fromJson(JSON.parse(JSON.stringify(toJson(message))))).toStrictEqual(message);
      });
    });

    test("data that is cut short or has a byte left over is refused, unless it is whole as it is", () => {
      const check = (data) => {
        const wire = wireOf(data);
        const cuts = Array.from({ length: Math.min(wire.length / 2, 80) }, (_, size) =>
          wire.slice(0, 2 * size),
        );
        for (const hex of [...cuts, `${wire}01`].map((changed) => toHex(code, changed))) {
          let message: unknown;
          try {
            message = decode(bytes(hex));
          } catch (error) {
            if (error instanceof DnsError && error.path.startsWith(path)) continue;
            throw error;
          }
          expect(openEnded, `accepted ${hex}`).toBe(true);
          expect(plain(message)).toBe(hex);
        }
      };
      fc.assert(fc.property(drawn(arbitrary), check), { ...SEEDED, numRuns: 8 });
    });

    test.each(required)("data without %s is refused", (field) => {
      const { [field]: _, ...data } = entryOf(decode(bytes(toHex(code, examples[0].wire)))).data;
      expect(errorOf(() => encode(wrap(name, data)))).toMatchObject({
        code: "missing-field",
        path: `${path}.${field}`,
      });
    });
  });
});

describe.each(PARAM_SUBJECTS)("parameter $name", ({ name, code, examples, arbitrary }) => {
  test("its examples are typed, and encode to the same bytes", () => {
    for (const { wire } of examples) {
      const hex = answerHex(64, `000100${u16(code)}${sized(wire.toLowerCase())}`);
      const message = decode(bytes(hex));
      expect(Object.keys(message.answers[0].data.params)).toEqual([name]);
      expect(plain(message)).toBe(hex);
    }
  });

  test("a random value decodes to what was encoded", () => {
    const check = (value) => {
      const data = { priority: 1, target: ".", params: { [name]: value } };
      expect(
        decode(encode({ answers: [{ name: "x", type: "SVCB", data }] })).answers[0].data,
      ).toStrictEqual(data);
    };
    fc.assert(fc.property(drawn(arbitrary), check), SEEDED);
  });
});

test("random messages decode to what was encoded, compressed or not", () => {
  const check = (message, compress) => {
    expect(decode(encode(message, { compress }))).toStrictEqual(message);
  };
  fc.assert(fc.property(drawn(anyMessage), fc.boolean(), check), { ...SEEDED, numRuns: 300 });
});
