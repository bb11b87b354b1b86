// Lays the sources of the codec and the zod schemas out as one tree, in which they import each other
// by path. So all entry points share one codec, and no declaration names a package that is not there.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { parseAst } from "rolldown/parseAst";

const CODEC_NAME = /^@dnswire\/codec(?:\/(.+))?$/;

function importCodecByPath(file) {
  let code = readFileSync(file, "utf8");
  // From the end, so that the earlier positions hold.
  for (const { source } of parseAst(code, { lang: "ts" }).body.reverse()) {
    const match = CODEC_NAME.exec(source?.value);
    if (!match) continue;
    const path = relative(dirname(file), join(".sources", match[1] ?? "message", "index.js"));
    code = `${code.slice(0, source.start)}"${path.replaceAll(sep, "/")}"${code.slice(source.end)}`;
  }
  writeFileSync(file, code);
}

cpSync("../codec/src", ".sources", { recursive: true });
cpSync("../zod/src", ".sources/zod", { recursive: true });
for (const name of readdirSync(".sources/zod", { recursive: true })) {
  if (name.endsWith(".ts")) importCodecByPath(join(".sources/zod", name));
}
