// npm run fuzz -- [INPUTS] [SEED]
import { fuzz, loadTargets } from "./fuzz.js";

const TARGETS = await loadTargets();

const [total = 1_000_000, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);
if (!Number.isInteger(total) || total < 1 || !Number.isInteger(seed)) {
  console.error("Usage: npm run fuzz -- [INPUTS] [SEED]");
  process.exit(2);
}

// Most inputs are refused, and a stack trace is the larger part of that. A failure shows its input.
Error.stackTraceLimit = 0;

console.log(`Seed ${seed}`);
const weights = TARGETS.reduce((sum, { weight }) => sum + weight, 0);
for (const target of TARGETS) {
  const runs = Math.ceil((total * target.weight) / weights);
  try {
    console.log(`${target.name}: ${runs} inputs, ${await fuzz(target, seed, runs)} accepted`);
  } catch (error) {
    console.error(`${target.name}:`, error);
    process.exitCode = 1;
  }
}
