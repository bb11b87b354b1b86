import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";

/** A polyfill that takes the option `ignoreBOM` and does nothing with it. */
class DropsByteOrderMark {
  decode(bytes: Uint8Array) {
    return Buffer.from(bytes)
      .toString()
      .replace(/^\ufeff/, "");
  }
}

afterEach(() => void vi.unstubAllGlobals());

describe.for([
  { place: "with TextDecoder", decoder: TextDecoder },
  { place: "without TextDecoder", decoder: undefined },
  { place: "with a polyfill that drops a byte order mark", decoder: DropsByteOrderMark },
])("$place", ({ decoder }) => {
  function load() {
    vi.resetModules();
    vi.stubGlobal("TextDecoder", decoder);
    return import("../src/runtime/utf8.js");
  }

  test("UTF-8 decodes as Buffer decodes it", async () => {
    const { decodeUtf8 } = await load();
    const decodesBack = (text: string) => decodeUtf8(Buffer.from(text)) === text;
    const examples: [string][] = [["\ufeffa"], ["\ufffd"], ["é€😀".repeat(20_000)]];
    fc.assert(fc.property(fc.string({ unit: "binary" }), decodesBack), { examples });
  });

  test("bytes that are not UTF-8 encode back as they were", async () => {
    const { decodeUtf8, utf8Bytes } = await load();
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
        expect(utf8Bytes(decodeUtf8(bytes), "")).toEqual(bytes);
      }),
    );
  });
});
