import { MessageView } from "@dnswire/codec";
import { touch } from "../contenders.js";
import { dnsPacket } from "../peers.js";
import { printTable, times, whole } from "../report.js";
import { geometricMean, interleave, median, pairedRatio, type Task, timeOf } from "../timing.js";
import { WORKLOADS } from "../workloads.js";

/** What a cache does with a reply, on a copy of it. */
function viewing(replies: Buffer[]): Task {
  return () => {
    let sum = 0;
    for (const reply of replies) {
      const view = new MessageView(Buffer.from(reply));
      sum += touch(view.question?.name ?? ".") + (view.minTtl ?? 0);
      view.id = 7;
      view.age(5);
    }
    return sum;
  };
}

function recoding(replies: Buffer[]): Task {
  return () => {
    let sum = 0;
    for (const reply of replies) sum += dnsPacket.encode(dnsPacket.decode(reply)).length;
    return sum;
  };
}

export function bench(): void {
  const workloads = WORKLOADS.filter(([, [first]]) => new MessageView(first).qr);
  for (const taskFor of [viewing, recoding])
    timeOf(taskFor(workloads.flatMap(([, replies]) => replies)), 300);
  const rows = workloads.map(([name, replies]) => {
    const [ours, theirs] = interleave([viewing(replies), recoding(replies)]);
    return { name, ns: (1e6 * median(ours)) / replies.length, ratio: pairedRatio(theirs, ours) };
  });
  printTable(
    "Time for dns-packet to decode and encode, as a multiple of the view's",
    ["Workload", "`MessageView`, ns", "dns-packet"],
    [
      ...rows.map(({ name, ns, ratio }) => [name, whole(ns), times(ratio)]),
      ["geometric mean", "", times(geometricMean(rows.map(({ ratio }) => ratio)))],
    ],
  );
}
