import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { RECORD_SUBJECTS } from "../../../../packages/codec/test/generated/subjects.js";
import { launchChromium, serveFolder } from "../../src/browser.js";
import { inCheckout } from "../../src/checkout.js";
import { NODE_VERSIONS, nativeToolPath, toolPath } from "../../src/installed/layout.js";
import { outputOf, run } from "../../src/run.js";

const scratch = inject("scratch");
const cwd = join(scratch, "from-workspaces");
cpSync(inCheckout("packages/codec/examples"), join(cwd, "examples"), { recursive: true });

const u16 = (value: number) => value.toString(16).padStart(4, "0");

/** Each schema example as the one answer of a message (RFC 1035 §4.1), and as a line of a zone. */
const examples = RECORD_SUBJECTS.flatMap(({ name, code, examples }) =>
  examples.map(({ text, wire }) => ({
    type: name,
    hex: `000000000000000100000000 00 ${u16(code)} 0001 00000000 ${u16(wire.length / 2)} ${wire}`.replaceAll(
      " ",
      "",
    ),
    line: `. 0 IN ${name} ${text}`,
  })),
);
const unchanged = examples.map(({ type, hex }) => ({
  type,
  errors: [],
  wire: hex,
  json: hex,
  parsed: hex,
  printed: hex,
}));

describe.for(NODE_VERSIONS)("on Node %s", (version) => {
  const node = toolPath(scratch, `node-${version}/bin/node`);

  test("every schema example survives the wire, JSON and text", async () => {
    expect(await outputOf(node, ["--version"])).toBe(`v${version}\n`);
    const output = await outputOf(node, ["round-trip-stdin.js"], {
      cwd,
      input: JSON.stringify(examples),
    });
    expect(JSON.parse(output)).toEqual(unchanged);
  });

  test("the example program decodes the captured reply and encodes it again", async () => {
    const output = await outputOf(node, ["examples/decode-reply.js"], { cwd });
    expect(output).toContain("serial: 2017070514");
    expect(output).toContain("It encodes to the same 100 bytes.");
  });

  test.for(["by-import.js", "by-require.cjs"])(
    "every entry point works %s, with no warning",
    async (script) => {
      expect(await run(node, [script], { cwd })).toMatchObject({ status: 0, stderr: "" });
    },
  );
});

/** Neither may look for an update, report its use or fetch a package. */
const OFFLINE = { DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1", HOME: join(scratch, "home") };

describe.for([
  { name: "Bun", program: nativeToolPath(scratch, "@oven", "bin/bun"), flags: ["--no-install"] },
  {
    name: "Deno",
    program: nativeToolPath(scratch, "@deno", "deno"),
    flags: ["run", "--cached-only", "--allow-read"],
  },
])("on $name", ({ program, flags }) => {
  const start = (script: string, input?: string) =>
    outputOf(program, [...flags, script], { cwd, env: OFFLINE, input });

  test("every schema example survives the wire, JSON and text", async () => {
    const output = await start("round-trip-stdin.js", JSON.stringify(examples));
    expect(JSON.parse(output)).toEqual(unchanged);
  });

  test.for(["by-import.js", "by-require.cjs"])("every entry point works %s", async (script) => {
    expect(await start(script)).toBe("All entry points work.\n");
  });
});

test("on workerd, bundled, every schema example survives the wire, JSON and text", async () => {
  writeFileSync(join(cwd, "examples.json"), JSON.stringify(examples));
  await build({
    input: join(cwd, "round-trip-worker.js"),
    platform: "browser",
    output: { file: join(cwd, "worker.js") },
  });
  const workerd = nativeToolPath(scratch, "@cloudflare", "bin/workerd");
  const output = await outputOf(workerd, ["test", "workerd.capnp"], { cwd, env: OFFLINE });
  expect(JSON.parse(output)).toEqual(unchanged);
});

test("in Chromium, with no bundler, every schema example survives the wire, JSON and text", async () => {
  const site = await serveFolder(cwd);
  onTestFinished(site.close);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  await page.goto(`${site.url}round-trip.html`);
  // As text, because vitest would rewrite an import() in a function.
  const script = `import("./round-trip.js").then(({ roundTrip }) => ${JSON.stringify(examples)}.map(roundTrip))`;
  expect(await page.evaluate(script)).toEqual(unchanged);
});
