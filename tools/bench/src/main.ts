import { readdirSync } from "node:fs";
import { cpus } from "node:os";

/** A file in parts/. */
interface Part {
  /** `files` are the arguments that name no part. */
  bench(files: string[]): void | Promise<void>;
}

// The codec goes first and each part is loaded in its turn, so that no other use shapes its run.
const PARTS = readdirSync(new URL("parts", import.meta.url))
  .map((file) => file.replace(/\.ts$/, ""))
  .sort((a, b) => Number(b === "codec") - Number(a === "codec"));

const chosen = process.argv.slice(2).filter((word) => PARTS.includes(word));
const files = process.argv.slice(2).filter((word) => !PARTS.includes(word));
if (!files.every((word) => /[./]/.test(word))) {
  console.error(`Usage: npm run bench -- [${PARTS.join("] [")}] [ZONE-FILE]`);
  process.exit(2);
}

console.log(
  `Node ${process.version} on ${process.platform}, ${cpus().length} x ${cpus()[0]?.model}`,
);
for (const name of chosen.length > 0 ? PARTS.filter((part) => chosen.includes(part)) : PARTS) {
  const part: Part = await import(`./parts/${name}.js`);
  await part.bench(files);
}
