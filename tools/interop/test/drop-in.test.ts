import { cp, mkdtemp, readFile, realpath, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publint } from "publint";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { inCheckout } from "../src/checkout.js";
import { npm, USER_ENV } from "../src/installed/npm.js";
import { readManifest } from "../src/manifest.js";
import { startNamed } from "../src/peers/named.js";
import { runInNamespace } from "../src/peers/namespace.js";
import { SIGNED } from "../src/peers/zones.js";
import { outputOf, run } from "../src/run.js";

/** tape runs the tests of multicast-dns. */
const dependencies = {
  "bonjour-service": "1.4.4",
  "dns-socket": "4.2.2",
  "multicast-dns": "7.2.5",
  tape: "4.17.0",
};

let project: string;
let tarball: string;
const inProject = () => ({ cwd: project, env: USER_ENV });

beforeAll(async () => {
  project = await realpath(await mkdtemp(join(tmpdir(), "dnswire-drop-in-")));
  // The workspace is built already, and other tests may be reading it.
  const pack = ["pack", "--ignore-scripts", "--silent", "--pack-destination", project];
  tarball = join(project, (await npm(inCheckout("packages/dns-packet"), ...pack)).trim());
  const overrides = { "dns-packet": `file:${tarball}` };
  await writeFile(join(project, "package.json"), JSON.stringify({ dependencies, overrides }));
  await npm(project, "install", "--ignore-scripts");
  await cp(inCheckout("tools/interop/drop-in"), project, { recursive: true });
});
afterAll(() => rm(project, { recursive: true }));

test.for(["multicast-dns", "dns-socket"])("the override gives %s the drop-in alone", (user) => {
  const from = createRequire(join(project, "node_modules", user, "index.js"));
  const manifest = readManifest(join(from.resolve("dns-packet/package.json"), ".."));
  expect(manifest.name).toBe("@dnswire/dns-packet");
  expect(manifest.dependencies).toBeUndefined();
});

test("multicast-dns passes its own tests", async () => {
  const tests = "node_modules/multicast-dns/test.js";
  const { status, stdout, stderr } = await runInNamespace(process.execPath, [tests], inProject());
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/^# tests (\d\d+)\n# pass +\1$/m);
});

test("bonjour-service publishes a service and finds it", async () => {
  const service = { name: "Café printer", type: "ipp", port: 631, txt: { note: "2nd floor" } };
  const args = ["bonjour.cjs", JSON.stringify({ ...service, host: "printer.local" })];
  const { status, stdout, stderr } = await runInNamespace(process.execPath, args, inProject());
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ ...service, host: "printer.local" });
});

test("dns-socket gets a signed answer from named", async () => {
  const named = await startNamed();
  onTestFinished(() => named.stop());
  const args = ["ask.cjs", String(named.port), SIGNED];
  expect(JSON.parse(await outputOf(process.execPath, args, inProject()))).toMatchObject({
    rcode: "NOERROR",
    flag_aa: true,
    answers: [
      { name: SIGNED, type: "SOA", ttl: 300, data: { mname: `ns.${SIGNED}`, serial: 1 } },
      { type: "RRSIG", data: { typeCovered: "SOA", signersName: SIGNED } },
    ],
    additionals: expect.arrayContaining([expect.objectContaining({ type: "OPT", flag_do: true })]),
  });
});

test("an ES module imports the package, its names and its sub-paths", async () => {
  expect(await outputOf(process.execPath, ["imports.mjs"], inProject())).toBe("true NXDOMAIN 33\n");
});

test("the tarball passes publint, and its types resolve in every mode of TypeScript", async () => {
  const { buffer } = new Uint8Array(await readFile(tarball));
  expect((await publint({ pack: { tarball: buffer }, level: "warning" })).messages).toEqual([]);
  const args = [tarball, "--no-definitely-typed", "--format", "ascii"];
  const { status, stdout, stderr } = await run(inCheckout("node_modules/.bin/attw"), args);
  expect(status, stdout + stderr).toBe(0);
});
