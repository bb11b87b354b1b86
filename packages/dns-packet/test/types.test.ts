import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { load } from "./both.js";

const declared = readFileSync(load.resolve("@types/dns-packet/index.d.ts"), "utf8");
const namesOf = (kinds: string) =>
  Array.from(declared.matchAll(new RegExp(`^export (?:${kinds}) (\\w+)(<.*?>)?`, "gm")), (match) =>
    match[2] ? match[1] + match[2].replace(/\w+/g, "string") : match[1],
  );

const program = (types: string[], values: string[]) => `
  import * as ours from "@dnswire/dns-packet";
  import * as theirs from "dns-packet";
  import { toType } from "@dnswire/dns-packet/types";
  import { toString } from "@dnswire/dns-packet/rcodes.js";

  type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;
  ${types.map((name, i) => `const type${i}: Same<ours.${name}, theirs.${name}> = true;`).join("\n")}
  ${values.map((name) => `const ${name}: typeof theirs.${name} = ours.${name};`).join("\n")}

  const strings: Buffer[] = ours.txt.decode(ours.txt.encode(toString(toType("A"))));
  // @ts-expect-error The types are not just any.
  ours.encode({ answers: [{ name: "a", type: "MX", data: "b" }] });
`;

test("each type of @types/dns-packet is the same here, for import and for require", () => {
  const [types, values] = ["type|interface", "const|function"].map(namesOf);
  expect(types).toContain("BaseAnswer<string, string>");
  expect(values).toContain("streamDecode");

  const folder = mkdtempSync(join(tmpdir(), "dnswire-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const modules = dirname(dirname(load.resolve("typescript/package.json")));
  symlinkSync(modules, join(folder, "node_modules"), "junction");
  const files = ["user.cts", "user.mts"];
  for (const file of files) writeFileSync(join(folder, file), program(types, values));

  const flags = ["--noEmit", "--strict", "--exactOptionalPropertyTypes", "--module", "nodenext"];
  const tsc = join(modules, "typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, ...files], {
    cwd: folder,
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
