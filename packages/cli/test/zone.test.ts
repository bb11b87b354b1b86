import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { COMMAND, dnswire, FIXTURES, folderWith } from "./run.js";

test("records are printed in full, as text or as JSON", () => {
  const zone = "@ MX 10 mail\n";
  const args = ["zone", "-", "--origin", "example.com", "--ttl", "60"];
  expect(dnswire(args, zone).out).toBe("example.com. 60 IN MX 10 mail.example.com.\n");
  expect(JSON.parse(dnswire([...args, "--format", "json"], zone).out)).toEqual({
    name: "example.com",
    type: "MX",
    class: "IN",
    ttl: 60,
    data: { preference: 10, exchange: "mail.example.com" },
  });
});

test("every error has its file, line and column, and the good records are printed", () => {
  const folder = folderWith({
    "zones/db": "a. 1 A 1.2.3\n$INCLUDE sub/more\n$INCLUDE none\nb. 1 A 192.0.2.1\n",
    "zones/sub/more": "\nc. 1 MX x c.\n",
  });
  const { status, out, err } = dnswire(["zone", join("zones", "db")], "", folder);
  expect([status, out]).toEqual([1, "b. 1 IN A 192.0.2.1\n"]);
  expect(err.match(/^\S+/gm)).toEqual([
    `${join("zones", "db")}:1:8:`,
    `${join("zones", "sub", "more")}:2:9:`,
    `${join("zones", "db")}:3:1:`,
  ]);
});

test("$INCLUDE starts from the folder of the file that has it", () => {
  const folder = folderWith({
    db: "$INCLUDE sub/one\n$INCLUDE two",
    "sub/one": "$INCLUDE two",
    "sub/two": "inner. 1 NS a.",
    two: "outer. 1 NS a.",
  });
  expect(dnswire(["zone", join(folder, "db")]).out).toBe("inner. 1 IN NS a.\nouter. 1 IN NS a.\n");
});

test("an $INCLUDE loop ends, and --no-include reads no other file", () => {
  const folder = folderWith({ db: "$INCLUDE db\n" });
  expect(dnswire(["zone", "db"], "", folder).err).toMatch(/^db:1:1: .*is there a loop\?\n/);
  expect(dnswire(["zone", "db", "--no-include"], "", folder).err).toContain("--no-include forbids");
});

test("output starts before the input ends, and a closed pipe ends the command quietly", async () => {
  const child = spawn(process.execPath, [COMMAND, "zone", "-"]);
  const errors = text(child.stderr);
  child.stdin.write("$GENERATE 1-60000 host$.example. 1 A 192.0.2.1\n");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "close")).toEqual([0, null]);
  expect(await errors).toBe("");
});

test("an empty zone passes with a warning", () => {
  expect(dnswire(["zone", "-"])).toMatchObject({
    status: 0,
    err: "<stdin>: warning: no records\n",
  });
});

const EXPORTS = readFileSync(join(FIXTURES, "exports.jsonl"), "utf8").trim().split("\n");

test.each(EXPORTS.map((line) => JSON.parse(line)))("$id: $why", (row) => {
  const input = Buffer.from(row.text, row.latin1 ? "latin1" : "utf8");
  const { status, out, err } = dnswire(["zone", "-", ...row.args], input);
  expect(status, err).toBe(row.status);
  if (row.prints) expect(out.trim()).toBe(row.prints);
  if (row.says) expect(err).toMatch(new RegExp(row.says, "i"));
  if (row.never) expect(err).not.toMatch(new RegExp(row.never));
});

test("an $INCLUDE that is not beside its file is found in the working directory, as in BIND", () => {
  const folder = folderWith({
    "zones/db": "$INCLUDE keys/k\n$INCLUDE both\n",
    "keys/k": "k. 1 NS a.\nwww.e 1 NS a.",
    "zones/both": "beside. 1 NS a.",
    both: "cwd. 1 NS a.",
  });
  const { status, out, err } = dnswire(["zone", join("zones", "db"), "-o", "e"], "", folder);
  expect([status, out.match(/^\S+/gm)]).toEqual([0, ["k.", "www.e.e.", "beside."]]);
  expect(err).toMatch(/^keys\/k:2:1: warning: /);
});

test("advice names the command's options, not the library's", () => {
  const { err } = dnswire(["zone", "-"], "b. NS .\na 1 NS .\n");
  expect(err).toMatch(/^.*--ttl\n.*--origin\n$/);
});

test("--strict refuses an empty zone, and the senders' rules hold only under it", () => {
  expect(dnswire(["zone", "-", "--strict"]).status).toBe(1);
  const zone = "d. 60 DS 1 13 2 ABCD\n";
  expect(dnswire(["zone", "-"], zone)).toMatchObject({ status: 0, err: "" });
  expect(dnswire(["zone", "-", "--strict"], zone)).toMatchObject({ status: 1, out: "" });
});
