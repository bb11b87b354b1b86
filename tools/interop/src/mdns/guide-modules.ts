import { writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ts } from "ts-morph";
import { writtenBlocks } from "../../../../packages/docs/test/support/code-blocks.js";

/** Writes the functions of the guide's mDNS page as modules, and returns the path of their index. */
export async function writeGuideModules(folder: string): Promise<string> {
  const blocks = writtenBlocks().filter(
    ({ page, code }) => page.endsWith("/mdns.md") && /^export /m.test(code),
  );
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  const { resolve } = createRequire(import.meta.url);
  for (const { line, code } of blocks) {
    const { outputText } = ts.transpileModule(code, { compilerOptions });
    const linked = outputText.replace(/"dnswire(.*?)"/g, (_, entry) =>
      JSON.stringify(resolve(`@dnswire/codec${entry}`)),
    );
    await writeFile(join(folder, `${line}.mjs`), linked);
  }
  const index = join(folder, "guide.mjs");
  await writeFile(index, blocks.map(({ line }) => `export * from "./${line}.mjs";\n`).join(""));
  return index;
}
