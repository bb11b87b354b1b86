import { type Answer, decode, encode } from "@dnswire/dns-packet";
import { type Contender, touch } from "../contenders.js";
import { PEERS } from "../peers.js";
import { printTable, times, whole } from "../report.js";
import { geometricMean, interleave, median, pairedRatio, timeOf } from "../timing.js";
import { ALL_MESSAGES, WORKLOADS } from "../workloads.js";

function touchData(record: Answer): number {
  switch (record.type) {
    case "MX":
      return touch(record.data.exchange);
    case "SOA":
      return touch(record.data.mname) + touch(record.data.rname);
    case "SRV":
      return touch(record.data.target);
    case "RRSIG":
      return touch(record.data.signersName);
    case "NSEC":
      return touch(record.data.nextDomain);
    case "OPT":
      return 0;
    default:
      return typeof record.data === "string" ? touch(record.data) : 0;
  }
}

function touchAnswers(records: Answer[] = []): number {
  let sum = 0;
  for (const record of records) sum += touch(record.name) + touchData(record);
  return sum;
}

const dropIn: Contender = {
  name: "@dnswire/dns-packet",
  decoding: (messages) => () => {
    let sum = 0;
    for (const bytes of messages) {
      const { questions = [], answers, authorities, additionals } = decode(bytes);
      for (const { name } of questions) sum += touch(name);
      sum += touchAnswers(answers) + touchAnswers(authorities) + touchAnswers(additionals);
    }
    return sum;
  },
  encoding(messages) {
    const packets = messages.map((bytes) => decode(bytes));
    return () => packets.reduce((sum, packet) => sum + encode(packet).length, 0);
  },
};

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
  const contenders = [dropIn, ...PEERS.filter(({ name }) => name === "dns-packet")];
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
