import { dnswire, encodingPooled } from "../contenders.js";
import { floor } from "../floor.js";
import { PEERS } from "../peers.js";
import { printTable, times, whole } from "../report.js";
import { geometricMean, interleave, median, pairedRatio, type Task, timeOf } from "../timing.js";
import { ALL_MESSAGES, WORKLOADS } from "../workloads.js";

type Column = [name: string, taskFor: (messages: Buffer[]) => Task];

function compare(job: "decoding" | "encoding", pooled?: Column[1]): void {
  const columns = [
    ...[dnswire, ...PEERS, floor].map((codec): Column => [codec.name, codec[job]]),
    ...(pooled ? [[`${PEERS[0].name}, against \`pooled\``, pooled] satisfies Column] : []),
  ];
  const others = columns.slice(1).map(([name]) => name);
  // A real process sees every kind of message, so no code may be tuned to the first workload.
  for (const [, taskFor] of columns) timeOf(taskFor(ALL_MESSAGES), 300);
  const results = WORKLOADS.map(([name, messages]) => {
    const [ours, ...theirs] = interleave(columns.map(([, taskFor]) => taskFor(messages)));
    const ratios = theirs.map((peer) => pairedRatio(peer, ours));
    // The last column has its own baseline: the first peer's time over that with `pooled`.
    if (pooled) ratios[ratios.length - 1] = pairedRatio(theirs[0], theirs[theirs.length - 1]);
    return { name, ns: (1e6 * median(ours)) / messages.length, ratios };
  });
  const means = others.map((_, i) => geometricMean(results.map(({ ratios }) => ratios[i])));
  printTable(
    `Time for ${job}, as a multiple of dnswire's`,
    ["Workload", "dnswire, ns", ...others],
    [
      ...results.map(({ name, ns, ratios }) => [name, whole(ns), ...ratios.map(times)]),
      ["geometric mean", "", ...means.map(times)],
    ],
  );
}

export function bench(): void {
  compare("decoding");
  compare("encoding", encodingPooled);
}
