// What the builds of the codec, the zod schemas and the root's package have in common.
import { writeFileSync } from "node:fs";
import { build } from "rolldown";

const FORMATS = { esm: "js", cjs: "cjs" };

/** Writes each entry of `options.input` to dist/, as an ES module and as CommonJS. */
export async function bundleLibrary({ output, ...options }) {
  for (const [format, extension] of Object.entries(FORMATS)) {
    await build({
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
        // The declarations have the comments. Node reads a file that is all ASCII faster.
        comments: { jsdoc: false },
        charset: "ascii",
        ...output,
      },
    });
  }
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
