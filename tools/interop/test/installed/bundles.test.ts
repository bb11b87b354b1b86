import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "rolldown";
import { describe, expect, inject, test } from "vitest";
import { ROUTES, toScoped } from "../../src/installed/layout.js";

const count = (code: string, text: string) => code.split(text).length - 1;

describe.for(ROUTES)("a bundle of what is installed from $route", ({ project, scoped }) => {
  async function bundle(name: string, source: string): Promise<string> {
    const input = join(inject("scratch"), project, `bundled-${name}.js`);
    await writeFile(input, scoped ? toScoped(source) : source);
    const { output } = await build({ input, platform: "browser", write: false });
    return output[0].code;
  }

  test("holds only what it imports", async () => {
    const decoder = await bundle("decode", 'export { decode } from "dnswire";');
    expect(decoder).toContain("function readMessage(");
    expect(decoder).not.toContain("function writeMessage(");
    expect(await bundle("frame", 'export { frame } from "dnswire";')).not.toContain("NSEC3PARAM");
  });

  test("holds no more of the codec than another entry point needs", async () => {
    const code = await bundle("dns-sd", 'export { parseAttributes } from "dnswire/dns-sd";');
    expect(code).not.toContain("function readMessage(");
  });

  test("holds one codec, though it is both imported and required", async () => {
    const source = `export { decode } from "dnswire"; export const text = require("dnswire/text");`;
    expect(count(await bundle("both", source), "class extends Error")).toBe(1);
  });
});
