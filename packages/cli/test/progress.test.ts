import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { Progress } from "../src/progress.js";
import { folderWith } from "./run.js";

const ERASE_LINE = "\r\x1b[K";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** What standard error gets when a quarter of a file has been read after so many milliseconds. */
async function shownAfter(ms: number, terminals: string[]): Promise<string> {
  const path = join(folderWith({ file: "1234" }), "file");
  let shown = "";
  vi.useFakeTimers();
  vi.stubGlobal("process", {
    once: () => {},
    stdout: { isTTY: terminals.includes("stdout") },
    stderr: { isTTY: terminals.includes("stderr"), write: (text: string) => (shown += text) },
  });
  const progress = new Progress(path, "messages");
  async function* firstByte() {
    yield new Uint8Array(1);
  }
  await progress.counting(firstByte()).next();
  vi.advanceTimersByTime(ms);
  progress.show(12_000);
  progress.show(12_001);
  progress.clear();
  return shown;
}

test("a long run shows its count and share, not for every message, and erases them", async () => {
  const shown = await shownAfter(1000, ["stderr"]);
  expect(shown).toBe(`${ERASE_LINE}12,000 messages, 25%${ERASE_LINE}`);
});

test.each([
  ["a short run", 100, ["stderr"]],
  ["a run whose errors go to a file", 1000, []],
  ["a run whose output scrolls by", 1000, ["stderr", "stdout"]],
])("%s shows no progress", async (_, ms, terminals) => {
  expect(await shownAfter(ms, terminals)).toBe("");
});
