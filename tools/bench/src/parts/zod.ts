import { decode } from "@dnswire/codec";
import { messageSchema } from "@dnswire/zod";
import { runModule } from "../processes.js";
import { printTable, whole } from "../report.js";
import { interleave, median } from "../timing.js";
import { WORKLOADS } from "../workloads.js";

const IMPORTS = ["zod", "@dnswire/codec", "@dnswire/zod"];

function importTimes(): number[] {
  const timed = IMPORTS.map((name) => `await time("${name}")`);
  return JSON.parse(
    runModule(`
      const time = async (name) => { const start = performance.now(); await import(name); return performance.now() - start; };
      console.log(JSON.stringify([${timed}]));`),
  );
}

export function bench(): void {
  const tasks = WORKLOADS.map(([, messages]) => {
    const decoded = messages.map((bytes) => decode(bytes));
    return () => decoded.reduce((sum, message) => sum + Number(messageSchema.parse(message).id), 0);
  });
  const rates = interleave(tasks, 11).map((samples, i) => [
    WORKLOADS[i][0],
    whole((1000 * WORKLOADS[i][1].length) / median(samples)),
  ]);
  printTable("`messageSchema.parse`", ["Workload", "Messages a second"], rates);

  const runs = Array.from({ length: 15 }, importTimes);
  const rows = IMPORTS.map((name, i) => [`\`${name}\``, whole(median(runs.map((run) => run[i])))]);
  printTable("Imports, in this order in a fresh process", ["Package", "ms"], rows);
}
