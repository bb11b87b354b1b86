import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseZone } from "@dnswire/codec/text";
import { bns } from "../peers.js";
import { PEAK_MEGABYTES, runModule } from "../processes.js";
import { printGrowth, printTable, type StreamRun, times, whole } from "../report.js";
import { interleave, median, pairedRatio } from "../timing.js";
import { delegations } from "../zones.js";

/** In a process of its own, so that the peak memory is the parser's. Every owner is different. */
function stream(records: number): StreamRun {
  return JSON.parse(
    runModule(`
      import { parseZoneStream } from "@dnswire/codec/text";
      const block = ${JSON.stringify(delegations(50))};
      function* chunks() {
        for (let i = 0; ; i++) yield Buffer.from(block.replaceAll("tld", "t" + i + "-"));
      }
      const start = performance.now();
      let count = 0;
      for await (const record of parseZoneStream(chunks())) if (++count === ${records}) break;
      const ms = performance.now() - start;
      console.log(JSON.stringify({ count, ms, megabytes: ${PEAK_MEGABYTES} }));`),
  );
}

function compare(name: string, text: string): string[] {
  const tasks = [() => [...parseZone(text)].length, () => bns.fromZone(text).length];
  const [count, peerCount] = tasks.map((task) => task());
  if (count !== peerCount) throw new Error(`dnswire read ${count} records, but bns ${peerCount}`);
  const [ours, theirs] = interleave(tasks, 15);
  const ms = [ours, theirs].map((rounds) => median(rounds).toFixed(1));
  return [name, whole(count), ...ms, times(pairedRatio(theirs, ours))];
}

export function bench(files: string[]): void {
  // npm runs a script in its package's folder, and says where it was called.
  const read = (file: string): string =>
    readFileSync(resolve(process.env.INIT_CWD ?? "", file), "utf8");
  printTable(
    "Parsing a zone",
    ["Zone", "Records", "`parseZone`, ms", "bns `fromZone`, ms", "Ratio"],
    [
      compare("Signed delegations", delegations(600)),
      ...files.map((file) => compare(basename(file), read(file))),
    ],
  );

  printGrowth("`parseZoneStream`", "Records", [100_000, 1_000_000].map(stream));
}
