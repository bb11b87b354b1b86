import { expect, test } from "vitest";
import { fuzz, loadTargets } from "./fuzz.js";

const TARGETS = await loadTargets();

const RUNS = 2000;

test.each(TARGETS)("changed inputs break no promise of $name", async (target) => {
  const accepted = await fuzz(target, 1, RUNS);
  // Inputs that were all accepted, or all refused, would test half of the code.
  expect(accepted).toBeGreaterThan(RUNS / 50);
  expect(accepted).toBeLessThan(RUNS);
});
