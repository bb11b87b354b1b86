import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runNode } from "../processes.js";
import { printTable, times, whole } from "../report.js";
import { interleave, median, pairedRatio } from "../timing.js";
import { WORKLOADS } from "../workloads.js";

const require = createRequire(import.meta.url);
const manifest = require.resolve("@dnswire/cli/package.json");
export const COMMAND: string = join(dirname(manifest), require(manifest).bin.dnswire);

export function bench(): void {
  const message = WORKLOADS[1][1][0].toString("hex");
  const [empty, ours] = interleave(
    [() => runNode("--eval", "").length, () => runNode(COMMAND, "decode", message).length],
    21,
  );
  const row = [
    "`dnswire decode`",
    whole(median(ours)),
    whole(median(empty)),
    times(pairedRatio(ours, empty)),
  ];
  printTable(
    "One message on the command line",
    ["Command", "ms", "Empty `node`, ms", "Ratio"],
    [row],
  );
}
