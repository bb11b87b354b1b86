import { describe, expect, onTestFinished, test, vi } from "vitest";
import { encode, joinName, splitName } from "../src/message/index.js";
import { errorOf } from "./errors.js";

const MDNS = { mdns: true };

/** The labels that reach the wire, found without the codec. */
function wireLabels(name, options) {
  const wire = Buffer.from(encode({ questions: [{ name, type: "A" }] }, options));
  const labels = [];
  for (let at = 12; wire[at] > 0; at += wire[at] + 1) {
    labels.push(wire.toString("utf8", at + 1, at + 1 + wire[at]));
  }
  return labels;
}

describe.each(["\u3002", "\uff0e", "\uff61"])("%s (RFC 3490 §3.1)", (stop) => {
  const label = `www${stop}admin`;

  test("ends a label for splitName as it does for encode", () => {
    const name = `${label}.example${stop}`;
    expect(splitName(name)).toEqual(["www", "admin", "example"]);
    expect(wireLabels(name)).toEqual(["www", "admin", "example"]);
    expect(errorOf(() => splitName(`a${stop}.b`)).code).toBe("bad-name");
  });

  test("stays in its label after joinName, in both modes", () => {
    for (const given of [label, `www\\${stop}admin`]) {
      const name = joinName([given, "example"]);
      expect(splitName(name)).toHaveLength(2);
      expect(wireLabels(name)).toEqual([label, "example"]);
      expect(wireLabels(name, MDNS)).toEqual([label, "example"]);
    }
  });

  test("after an escaped backslash is still a full stop", () => {
    expect(wireLabels(joinName([`a\\\\${stop}b`]))).toEqual([`a\\${stop}b`]);
  });

  test("is never sent as a separator from a label that needs IDNA", () => {
    expect(errorOf(() => wireLabels(joinName([`é${stop}x`, "example"]))).code).toBe("bad-name");
  });

  test("is plain text with mdns", () => {
    expect(joinName([label, "local"], MDNS)).toBe(`${label}.local`);
    expect(splitName(`${label}.local`, MDNS)).toEqual([label, "local"]);
    expect(wireLabels(`${label}.local`, MDNS)).toEqual([label, "local"]);
  });
});

describe("a character that only normalizes to a dot", () => {
  const dotted = Array.from({ length: 0x20000 }, (_, point) => String.fromCodePoint(point)).filter(
    (char) => /[.\u3002]/.test(char.normalize("NFKC")) && !/[.\u3002\uff0e\uff61]/.test(char),
  );

  function expectAllRefused() {
    expect(dotted).toEqual(expect.arrayContaining(["\u2024", "\u2488", "\ufe52", "\u{1f100}"]));
    for (const char of dotted) {
      const name = joinName([`a${char}b`, "example"]);
      expect(splitName(name)).toHaveLength(2);
      expect(errorOf(() => wireLabels(name)).code).toBe("bad-name");
    }
  }

  test("is refused by encode", expectAllRefused);

  test("is refused even where the URL parser lets it through", () => {
    class LaxUrl {
      constructor(url) {
        this.hostname = url.slice("http://".length).normalize("NFKC").replaceAll("\u3002", ".");
      }
    }
    vi.stubGlobal("URL", LaxUrl);
    onTestFinished(() => vi.unstubAllGlobals());
    expectAllRefused();
  });
});

test("splitName and joinName can be passed to map", () => {
  expect(["a.b", "c\\.d.e"].map(splitName).map(joinName)).toEqual(["a.b", "c\\.d.e"]);
});
