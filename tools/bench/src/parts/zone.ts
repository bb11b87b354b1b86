import { createHash } from "node:crypto";
import { parseZone } from "@dnswire/codec/text";
import { bns } from "../peers.js";
import { runModule } from "../processes.js";
import { printTable, times, whole } from "../report.js";
import { interleave, median, pairedRatio } from "../timing.js";

/** A delegation with the root zone's mix: five NS, their glue, a DS, an NSEC and two signatures. */
function delegation(number: number): string {
  const noise = (size: number): Buffer =>
    createHash("shake256", { outputLength: size }).update(`${number}`).digest();
  const zone = `tld${number.toString(36)}.`;
  const servers = [..."abcde"].map((letter) => `${letter}.nic.${zone}`);
  const signature = (type: string): string =>
    `${zone}\t86400\tIN\tRRSIG\t${type} 8 1 86400 20270102000000 20261220230000 40926 . ${noise(128).toString("base64")}`;
  const lines = [
    ...servers.map((server) => `${zone}\t172800\tIN\tNS\t${server}`),
    `${zone}\t86400\tIN\tDS\t${number & 0xffff} 8 2 ${noise(32).toString("hex").toUpperCase()}`,
    signature("DS"),
    `${zone}\t86400\tIN\tNSEC\ttld${(number + 1).toString(36)}. NS DS RRSIG NSEC`,
    signature("NSEC"),
    ...servers
      .slice(2)
      .map((server, i) => `${server}\t172800\tIN\tA\t198.51.${number & 0xff}.${i + 1}`),
    ...servers
      .slice(3)
      .map(
        (server, i) =>
          `${server}\t172800\tIN\tAAAA\t2001:db8:${(1 + (number & 0xfff)).toString(16)}:0:0:0:0:${i + 1}`,
      ),
  ];
  return `${lines.join("\n")}\n`;
}

/** In a process of its own, so that the peak memory is the parser's. Every owner is different. */
function stream(records: number): { count: number; ms: number; megabytes: number } {
  return JSON.parse(
    runModule(`
      import { parseZoneStream } from "@dnswire/codec/text";
      const block = ${JSON.stringify(Array.from({ length: 50 }, (_, i) => delegation(i)).join(""))};
      function* chunks() {
        for (let i = 0; ; i++) yield Buffer.from(block.replaceAll("tld", "t" + i + "-"));
      }
      const start = performance.now();
      let count = 0;
      for await (const record of parseZoneStream(chunks())) if (++count === ${records}) break;
      const ms = performance.now() - start;
      console.log(JSON.stringify({ count, ms, megabytes: process.resourceUsage().maxRSS / 1024 }));`),
  );
}

export function bench(): void {
  const text = Array.from({ length: 600 }, (_, i) => delegation(i)).join("");
  const tasks = [() => [...parseZone(text)].length, () => bns.fromZone(text).length];
  const [count, peerCount] = tasks.map((task) => task());
  if (count !== peerCount) throw new Error(`dnswire read ${count} records, but bns ${peerCount}`);
  const [ours, theirs] = interleave(tasks, 15);
  const row = [
    `${whole(count)} records`,
    median(ours).toFixed(1),
    median(theirs).toFixed(1),
    times(pairedRatio(theirs, ours)),
  ];
  printTable(
    "Parsing signed delegations like the root zone's",
    ["Zone", "`parseZone`, ms", "bns `fromZone`, ms", "Ratio"],
    [row],
  );

  const runs = [100_000, 1_000_000].map(stream);
  const rows = runs.map((run) => [
    whole(run.count),
    whole(run.ms),
    times(run.ms / runs[0].ms),
    whole(run.megabytes),
  ]);
  printTable("`parseZoneStream`", ["Records", "ms", "Ratio", "Peak memory, MB"], rows);
}
