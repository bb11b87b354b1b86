import { describe, expect, test } from "vitest";
import {
  attributeBytes,
  formatAttributes,
  joinInstanceName,
  parseAttributes,
  splitInstanceName,
} from "../src/dns-sd/index.js";
import { createQuery, decode, encode } from "../src/message/index.js";
import { errorOf } from "./errors.js";
import { hexOf } from "./wire.js";

const MDNS = { mdns: true };
const txt = (strings) => encode({ answers: [{ name: ".", type: "TXT", data: { strings } }] }, MDNS);

describe("attributes", () => {
  test("the example of RFC 6763 §6.6", () => {
    const strings = formatAttributes({ key: "value", paper: "A4", passreq: true });
    expect(Buffer.from(txt(strings).subarray(23)).toString()).toBe(
      "\x09key=value\x08paper=A4\x07passreq",
    );
  });

  test("keys ignore ASCII case, the first wins, and spaces count (RFC 6763 §6.4)", () => {
    const strings = [
      "A=b=c",
      "a=d",
      "On",
      "on=1",
      "none=",
      "=x",
      "",
      " a = b",
      "\u212a=1",
      "__proto__=p",
    ];
    expect([...parseAttributes(strings)]).toEqual([
      ["a", "b=c"],
      ["on", true],
      ["none", ""],
      [" a ", " b"],
      ["\u212a", "1"],
      ["__proto__", "p"],
    ]);
  });

  test("every byte survives the wire (RFC 6763 §6.5)", () => {
    const all = Uint8Array.from({ length: 256 }, (_, i) => i);
    const values = new Map([
      ["low", all.slice(0, 128)],
      ["high", all.slice(128)],
      ["mark", Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3)],
    ]);
    const wire = txt(formatAttributes(values));
    expect(hexOf(wire)).toContain(`3d${hexOf(values.get("high"))}`);
    const parsed = parseAttributes(decode(wire, MDNS).answers[0].data.strings);
    expect(new Map([...parsed].map(([key, value]) => [key, attributeBytes(value)]))).toEqual(
      values,
    );
    expect(txt(formatAttributes(parsed))).toEqual(wire);
  });

  test("strings may be given as bytes", () => {
    expect(parseAttributes([Buffer.from("a=é")]).get("a")).toBe("é");
  });

  test("no attributes give one empty string (RFC 6763 §6.1)", () => {
    expect(formatAttributes({ off: false, unset: undefined })).toEqual([""]);
  });

  test("an attribute holds 255 bytes", () => {
    expect(formatAttributes({ a: "x".repeat(253) })[0]).toHaveLength(255);
    expect(errorOf(() => formatAttributes({ a: "é".repeat(127) }))).toMatchObject({
      code: "bad-length",
      path: "attributes.a",
    });
  });

  test.each([
    [{ "": "x" }, "attributes"],
    [{ "a=b": "x" }, "attributes"],
    [{ é: "x" }, "attributes"],
    [{ "a\n": "x" }, "attributes"],
    [new Map([[1, "x"]]), "attributes"],
    [["a=b"], "attributes"],
    [new Set(["ab"]), "attributes"],
    [{ a: "1", A: "2" }, "attributes.A"],
    [{ a: 1 }, "attributes.a"],
    [{ a: null }, "attributes.a"],
    [{ a: "\ud800" }, "attributes.a"],
  ])("%j is refused", (attributes, path) => {
    expect(errorOf(() => formatAttributes(attributes)).path).toBe(path);
  });

  test("what is no list of strings is refused", () => {
    expect(errorOf(() => parseAttributes("a=b")).path).toBe("strings");
    expect(errorOf(() => parseAttributes(["a", 1])).path).toBe("strings[1]");
  });
});

describe("instance names", () => {
  const named = (instance, changes) => ({
    instance,
    service: "_ipp._tcp",
    domain: "local",
    ...changes,
  });

  test("dots and backslashes are escaped (RFC 6763 §4.3)", () => {
    expect(joinInstanceName(named("Café v1.2 \\ lab"))).toBe(
      "Café v1\\.2 \\\\ lab._ipp._tcp.local",
    );
  });

  test.each([
    ".",
    "\\",
    "\\065",
    "a._b._tcp",
    "プリンタ。１",
    "e\u0301 🖨",
    "\ufeffx",
    "x".repeat(63),
    "\udcff",
  ])("%j is one label of its own bytes, with and without mdns", (instance) => {
    const label = attributeBytes(instance);
    for (const mdns of [true, false]) {
      const query = createQuery(joinInstanceName(named(instance), { mdns }), "SRV", { mdns });
      const wire = encode(query, { mdns });
      expect(wire.slice(12, 14 + label.length)).toEqual(Uint8Array.of(label.length, ...label, 4));
      expect(splitInstanceName(query.questions[0].name)).toEqual(named(instance));
    }
  });

  test("an instance that its responder cut into labels is put together again", () => {
    expect(splitInstanceName("Café v1.2._ipp._tcp.local")).toEqual(named("Café v1.2"));
  });

  test("a domain may have many labels, and a final dot", () => {
    expect(splitInstanceName("a._b._UDP.c\\.d.example.")).toEqual({
      instance: "a",
      service: "_b._UDP",
      domain: "c\\.d.example",
    });
    expect(joinInstanceName(named("a", { domain: "bücher.example." }), { mdns: false })).toBe(
      "a._ipp._tcp.xn--bcher-kva.example",
    );
  });

  test.each([
    "_ipp._tcp.local",
    "host.local",
    "a.ipp._tcp.local",
    "_x._sub._ipp._tcp.local",
    ".",
    1,
  ])("%j is no instance", (name) => {
    expect(errorOf(() => splitInstanceName(name)).code).toBe("bad-name");
  });

  test.each([
    ["instance", named("")],
    ["instance", named("é".repeat(32))],
    ["instance", named("a\nb")],
    ["service", named("a", { service: "ipp" })],
    ["service", named("a", { service: "_ipp._tcp.local" })],
    ["domain", named("a", { domain: undefined })],
    ["name", named("é".repeat(31), { domain: `${"x".repeat(60)}.`.repeat(3) })],
  ])("a bad %s is refused: %j", (path, parts) => {
    expect(errorOf(() => joinInstanceName(parts)).path).toBe(path);
  });
});
