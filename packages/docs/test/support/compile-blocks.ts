import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { moduleName, ROOT, writtenBlocks } from "./code-blocks.js";
import { PRINTED_MODULE, withTaggedCalls } from "./promised-output.js";

declare module "vitest" {
  interface ProvidedContext {
    /** The folder with each block as JavaScript, and what the compiler had to say. */
    compiled: { folder: string; status: number | null; errors: string };
  }
}

const TSCONFIG = {
  compilerOptions: {
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    strict: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    verbatimModuleSyntax: true,
    rootDir: ".",
    outDir: "out",
  },
  include: ["blocks"],
};

/**
 * Makes a package `dnswire` that has the root's entry points and forwards each to its workspace,
 * so that the blocks and the tests that call them share one codec.
 */
function writeForwardingPackage(folder: string): void {
  const { name, exports: paths } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const exports: Record<string, string> = {};
  mkdirSync(folder, { recursive: true });
  for (const path of Object.keys(paths).filter((path) => !path.endsWith(".json"))) {
    const target = path === "./zod" ? "@dnswire/zod" : `@dnswire/codec${path.slice(1)}`;
    const file = path === "." ? "./index" : path;
    exports[path] = `${file}.js`;
    for (const ending of [".js", ".d.ts"]) {
      writeFileSync(join(folder, file + ending), `export * from "${target}";`);
    }
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, type: "module", exports }));
}

/** Compiles all blocks in one run, in a project that has the built packages installed. */
export default function compileBlocks(project: TestProject): () => void {
  const outer = mkdtempSync(join(tmpdir(), "dnswire-docs-"));
  const folder = join(outer, "project");
  mkdirSync(join(folder, "blocks"), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(outer, "node_modules"), "junction");
  writeForwardingPackage(join(folder, "node_modules/dnswire"));

  const write = (path: string, text: string): void => writeFileSync(join(folder, path), text);
  write("package.json", JSON.stringify({ type: "module" }));
  write("tsconfig.json", JSON.stringify(TSCONFIG));
  // What a schema file imports from the folder above it.
  write("types.ts", 'export type * from "@dnswire/schema";');
  write("blocks/printed.ts", PRINTED_MODULE);
  for (const block of writtenBlocks()) {
    write(`blocks/${moduleName(block)}.${block.language}`, withTaggedCalls(block.code));
  }

  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], {
    cwd: folder,
    encoding: "utf8",
  });
  project.provide("compiled", {
    folder: join(folder, "out/blocks"),
    status,
    errors: stdout + stderr,
  });
  return () => rmSync(outer, { recursive: true, force: true });
}
