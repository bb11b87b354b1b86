import { DnsError, decode, decodeLenient, FrameReader, frame } from "@dnswire/codec";
import { DAMAGED_CASES, WORST_CASES } from "../../../../packages/codec/test/worst-cases.js";
import { dnswire } from "../contenders.js";
import { printTable, times, whole } from "../report.js";
import { interleave, median, pairedRatio, type Task } from "../timing.js";
import { WORKLOADS } from "../workloads.js";

function refusing(bytes: Buffer): Task {
  return () => {
    try {
      decode(bytes);
    } catch (error) {
      if (error instanceof DnsError) return 1;
    }
    throw new Error("expected a DnsError");
  };
}

function trickling(stream: Uint8Array): Task {
  const chunks = Array.from(stream, (byte) => Uint8Array.of(byte));
  return () => {
    const reader = new FrameReader();
    let count = 0;
    for (const chunk of chunks) count += reader.push(chunk).length;
    return count;
  };
}

export function bench(): void {
  const ordinary = new Map(WORKLOADS).get("address") ?? [];
  const ordinarySize = ordinary.reduce((sum, { length }) => sum + length, 0);
  const perByte = (task: Task, size: number, baseline: Task): string => {
    const [samples, usual] = interleave([task, baseline], 9);
    return times((pairedRatio(samples, usual) * ordinarySize) / size);
  };
  const [decoding, encoding] = [dnswire.decoding(ordinary), dnswire.encoding(ordinary)];

  const rows = WORST_CASES.map(({ name, hex, refused }) => {
    const bytes = Buffer.from(hex, "hex");
    const { length } = bytes;
    if (refused)
      return [
        name,
        whole(length),
        `refused in ${whole(1000 * median(interleave([refusing(bytes)], 5)[0]))} µs`,
        "",
      ];
    return [
      name,
      whole(length),
      perByte(dnswire.decoding([bytes]), length, decoding),
      perByte(dnswire.encoding([bytes]), length, encoding),
    ];
  });
  for (const { name, hex } of DAMAGED_CASES) {
    const bytes = Buffer.from(hex, "hex");
    const lenient: Task = () => decodeLenient(bytes).problems.length;
    rows.push([
      `lenient: ${name}`,
      whole(bytes.length),
      perByte(lenient, bytes.length, decoding),
      "",
    ]);
  }
  const stream = frame(new Uint8Array(65535));
  rows.push([
    "a stream, one byte at a time",
    whole(stream.length),
    perByte(trickling(stream), stream.length, decoding),
    "",
  ]);
  printTable(
    "Time a byte, as a multiple of the address workload's",
    ["Worst case", "Bytes", "Decoding", "Encoding the result"],
    rows,
  );
}
