import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the main entry imports no text code", () => {
  const source = new URL("../../src/", import.meta.url).href;
  const files = new Set([`${source}message/index.ts`]);
  for (const file of files) {
    for (const [, path] of readFileSync(new URL(file), "utf8").matchAll(/from "(\..*)\.js"/g)) {
      files.add(new URL(`${path}.ts`, file).href);
    }
  }
  const paths = Array.from(files, (file) => file.slice(source.length));
  expect(paths).toContain("runtime/wire/reader.ts");
  expect(paths.filter((path) => /(^|\/)text\//.test(path))).toEqual([]);
});
