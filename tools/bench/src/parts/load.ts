import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runNode } from "../processes.js";
import { printTable, times } from "../report.js";
import { median, pairedRatio } from "../timing.js";

const ROOT = join(import.meta.dirname, "../../../..");
const ROUNDS = 41;

/** Nothing is printed before the clock stops, since `console` loads some of Node's own modules. */
const timed = (load: string): string => `
  const start = process.hrtime.bigint();
  ${load};
  const end = process.hrtime.bigint();
  console.log(Number(end - start) / 1e6);`;

const WAYS = [
  { way: "`require`", extension: "cjs", load: (name: string) => `require("${name}")` },
  { way: "`import`", extension: "mjs", load: (name: string) => `await import("${name}")` },
];

/** A project with both packages in it as npm lays them out, so that finding them counts too. */
function createProject(): string {
  const project = mkdtempSync(join(tmpdir(), "dnswire-load-"));
  const copy = (from: string, to: string): void =>
    cpSync(join(ROOT, from), join(project, to), { recursive: true });
  copy("tools/bench/peers/node_modules", "node_modules");
  for (const path of ["package.json", "packages/dnswire/dist"]) {
    copy(path, `node_modules/dnswire/${path}`);
  }
  return project;
}

export function bench(): void {
  const project = createProject();
  try {
    const rows = WAYS.map(({ way, extension, load }) => {
      const scripts = ["dnswire", "dns-packet"].map((name) => {
        const script = join(project, `load-${name}.${extension}`);
        writeFileSync(script, timed(load(name)));
        return script;
      });
      const rounds = Array.from({ length: ROUNDS }, () =>
        scripts.map((script) => Number(runNode(script))),
      );
      const [ours, peer] = scripts.map((_, i) => rounds.map((round) => round[i]));
      return [
        way,
        median(ours).toFixed(1),
        median(peer).toFixed(1),
        times(pairedRatio(ours, peer)),
      ];
    });
    printTable(
      "Loading the main entry in a new process",
      ["By", "dnswire, ms", "dns-packet, ms", "Ratio"],
      rows,
    );
  } finally {
    rmSync(project, { recursive: true });
  }
}
