import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { inspect } from "node:util";
import { DnsError, decode, encode } from "../../src/message/index.js";
import { answerHex, bytes, hexOf } from "../wire.js";
import { type Random, seeded } from "./random.js";

export interface Target {
  name: string;
  /** Its share of a long run. */
  weight: number;
  input(random: Random): unknown;
  /** Throws if a promise is broken, and returns whether the input was accepted. */
  check(input, options: { mdns: boolean }): boolean | Promise<boolean>;
}

/** Any error but a DnsError gets through, and fails the run. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof DnsError) return undefined;
    throw error;
  }
}

/** The default exports of the files in targets/. */
export async function loadTargets(): Promise<Target[]> {
  const files = readdirSync(new URL("targets", import.meta.url));
  const modules = await Promise.all(
    files.map((file) => import(`./targets/${file.slice(0, -3)}.ts`)),
  );
  return modules.flatMap((module) => module.default);
}

const CANARY = bytes(answerHex(15, "000a046d61696cc00c"));

/** Returns how many of the inputs were accepted. */
export async function fuzz(
  { input, check }: Target,
  seed: number,
  numRuns: number,
): Promise<number> {
  let accepted = 0;
  const random = seeded(seed);
  for (let run = 0; run < numRuns; run++) {
    const [value, mdns] = [input(random), random(3) === 3];
    try {
      if (await check(value, { mdns })) accepted++;
      // A failed call must leave nothing behind for the next.
      else assert.equal(Buffer.compare(encode(decode(CANARY)), CANARY), 0);
    } catch (cause) {
      const shown = value instanceof Uint8Array ? hexOf(value) : inspect(value, { depth: 8 });
      throw new Error(`With mdns ${mdns}, on ${shown}`, { cause });
    }
  }
  return accepted;
}
