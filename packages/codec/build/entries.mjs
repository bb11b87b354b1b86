import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

const SOURCE = join(import.meta.dirname, "../src");

/** The source of each entry point, by the path that it has in dist/. */
export const ENTRIES = Object.fromEntries(
  readdirSync(SOURCE)
    .map((folder) => [`${folder}/index`, join(SOURCE, folder, "index.ts")])
    .filter(([, file]) => existsSync(file)),
);
