import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Files } from "../schema/files.js";

/** Puts files into a temporary folder for as long as another tool works on them. */
export async function inStage<T>(
  files: Files,
  work: (stage: string) => T | Promise<T>,
): Promise<T> {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), "dnswire-")));
  try {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(stage, path)), { recursive: true });
      writeFileSync(join(stage, path), text);
    }
    return await work(stage);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
