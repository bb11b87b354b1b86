import { decode, encode } from "@dnswire/dns-packet";
import { type Packet, packetPeer } from "../peers.js";
import { printTable, times, whole } from "../report.js";
import { geometricMean, interleave, median, pairedRatio, timeOf } from "../timing.js";
import { ALL_MESSAGES, WORKLOADS } from "../workloads.js";

/** A service's announcement, whose name has the spaces and accents that unicast names lack. */
function announcement(index: number): Buffer {
  const name = `Café printer ${index}._ipp._tcp.local`;
  const host = `printer-${index}.local`;
  return encode({
    type: "response",
    answers: [
      { name: "_ipp._tcp.local", type: "PTR", ttl: 4500, data: name },
      { name, type: "SRV", ttl: 120, flush: true, data: { port: 631, target: host } },
      { name, type: "TXT", ttl: 4500, flush: true, data: ["txtvers=1", "rp=ipp/print"] },
      { name: host, type: "A", ttl: 120, flush: true, data: `192.0.2.${index}` },
    ],
  });
}

export function bench(): void {
  const contenders = [
    packetPeer("@dnswire/dns-packet", { decode, encode } as unknown as Packet),
    packetPeer("dns-packet"),
  ];
  const jobs = ["decoding", "encoding"] as const;
  const announcements = Array.from({ length: 100 }, (_, index) => announcement(index));
  const everything = [...ALL_MESSAGES, ...announcements];
  for (const job of jobs) for (const codec of contenders) timeOf(codec[job](everything), 300);

  const measure = ([name, messages]: [string, Buffer[]]) => ({
    name,
    results: jobs.map((job) => {
      const [ours, theirs] = interleave(contenders.map((codec) => codec[job](messages)));
      return { ns: (1e6 * median(ours)) / messages.length, ratio: pairedRatio(theirs, ours) };
    }),
  });
  const rows = [...WORKLOADS, ["announcement", announcements] as [string, Buffer[]]].map(measure);
  const means = jobs.map((_, i) => geometricMean(rows.map(({ results }) => results[i].ratio)));
  printTable(
    "Time for dns-packet, as a multiple of the drop-in's",
    ["Workload", ...jobs.flatMap((job) => [`${job}, ns`, "dns-packet"])],
    [
      ...rows.map(({ name, results }) => [
        name,
        ...results.flatMap(({ ns, ratio }) => [whole(ns), times(ratio)]),
      ]),
      ["geometric mean", ...means.flatMap((mean) => ["", times(mean)])],
    ],
  );
}
