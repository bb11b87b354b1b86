// What the builds of the codec, the zod schemas and the root's package have in common.
import { writeFileSync } from "node:fs";
import { build } from "rolldown";

const FORMATS = { esm: "js", cjs: "cjs" };

/** The declarations have the comments, and Node reads a file that is all ASCII faster. */
export const PLAIN_TEXT = { comments: { jsdoc: false }, charset: "ascii" };

/** Writes each entry of `options.input` to dist/ in both formats, and returns the chunks of each. */
export async function bundleLibrary({ output, ...options }) {
  const chunks = {};
  for (const [format, extension] of Object.entries(FORMATS)) {
    const result = await build({
      platform: "neutral",
      experimental: { attachDebugInfo: "none" },
      ...options,
      output: {
        dir: "dist",
        format,
        strict: format === "cjs",
        entryFileNames: `[name].${extension}`,
        chunkFileNames: `chunks/[name].${extension}`,
        minifyInternalExports: false,
        ...PLAIN_TEXT,
        ...output,
      },
    });
    chunks[format] = result.output;
  }
  return chunks;
}

/**
 * Gives both formats of each entry the declarations in dist/types/. There is one set, so that a
 * class is one type in a program that mixes the formats. It counts as CommonJS, which both can load.
 */
export function declareEntries(entries) {
  writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  for (const entry of entries) {
    const top = "../".repeat(entry.split("/").length - 1) || "./";
    const source = `export * from "${top}types/${entry}.js";\n`;
    for (const extension of ["d.ts", "d.cts"]) writeFileSync(`dist/${entry}.${extension}`, source);
  }
}
