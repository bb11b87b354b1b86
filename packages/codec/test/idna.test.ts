import { afterEach, describe, expect, test, vi } from "vitest";
import { createQuery, createReply, decode, encode } from "../src/message/index.js";
import { formatMessage } from "../src/text/index.js";
import { errorOf } from "./errors.js";

const MDNS = { mdns: true };
const nameOf = (name, options) => createQuery(name, "A", { id: 1, ...options }).questions[0].name;

const urlWith = (hostnameOf) =>
  class {
    constructor(readonly url) {}
    get hostname() {
      return hostnameOf(this.url.slice("http://".length));
    }
  };

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ["leaves the host as it is", urlWith((host) => host)],
  ["percent-encodes the host", urlWith(encodeURI)],
  ["finds no host", urlWith(() => "")],
  ["has no hostname", urlWith(() => expect.unreachable())],
  ["is missing", undefined],
])("where URL %s", (_, Url) => {
  test("a name that needs IDNA is refused, with the way out", () => {
    vi.stubGlobal("URL", Url);
    const { code, message } = errorOf(() => nameOf("bücher.example"));
    expect([code, message]).toEqual(["bad-name", expect.stringContaining("xn-- form")]);
  });

  test("ASCII, escapes and multicast DNS still work", () => {
    vi.stubGlobal("URL", Url);
    expect(nameOf("xn--bcher-kva.example")).toBe("xn--bcher-kva.example");
    expect(nameOf("b\\195\\188cher.example")).toBe("b\\195\\188cher.example");
    expect(nameOf("bücher.local", MDNS)).toBe("bücher.local");
  });
});

describe("formatMessage with no option", () => {
  const pointer = { type: "PTR", class: "IN", cacheFlush: false, data: { target: "a" } };

  test("keeps the UTF-8 of a message that was decoded with mdns (RFC 6762 §16)", () => {
    const wire = encode({ answers: [{ ...pointer, name: "Café.local" }] }, MDNS);
    expect(formatMessage(decode(wire, MDNS))).toContain("Caf\\195\\169.local.");
  });

  test("applies IDNA, as encode does, in spite of a record's cacheFlush: false", () => {
    const answers = [{ ...pointer, name: "bücher.example" }];
    for (const message of [{ answers }, createReply(createQuery("a"), { answers })]) {
      expect(formatMessage(message)).toContain("xn--bcher-kva.example.");
    }
  });
});
