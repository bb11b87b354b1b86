import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { filesIn } from "../emit/exports.js";
import { ROOT } from "../root.js";

/** From a path to its content. */
export type Files = Map<string, string>;

/** One generated package. */
export interface Output {
  /** The folders that hold nothing but these files. */
  folders: string[];
  files: Files;
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Formats TypeScript as the repository does, away from the old output. */
export function formatted(files: Files): Files {
  const stage = mkdtempSync(join(tmpdir(), "dnswire-"));
  try {
    const { formatter }: { formatter: unknown } = JSON.parse(
      readFileSync(join(ROOT, "biome.json"), "utf8"),
    );
    write(join(stage, "biome.json"), JSON.stringify({ formatter }));
    for (const [path, text] of files) write(join(stage, path), text);
    const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
    execFileSync(process.execPath, [biome, "format", "--write", "."], {
      cwd: stage,
      stdio: "pipe",
    });
    return new Map(
      [...files.keys()].map((path) => [path, readFileSync(join(stage, path), "utf8")]),
    );
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** Makes the folders hold exactly these files, and returns how many changed. */
export function replaceOutput({ folders, files }: Output): number {
  const stale = folders.flatMap(filesIn).filter((path) => !files.has(path));
  const changed = [...files].filter(
    ([path, text]) =>
      !existsSync(join(ROOT, path)) || readFileSync(join(ROOT, path), "utf8") !== text,
  );
  for (const path of stale) rmSync(join(ROOT, path));
  for (const [path, text] of changed) write(join(ROOT, path), text);
  return stale.length + changed.length;
}
