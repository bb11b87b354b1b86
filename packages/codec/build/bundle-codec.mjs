import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "rolldown";
import { bundleLibrary, declareEntries } from "../../../tools/scripts/library.mjs";
import { writeDirectBuild } from "./direct-build.mjs";

/** The file of each entry point in a tree of sources, by the path that it gets in dist/. */
export function entriesIn(sources) {
  return Object.fromEntries(
    readdirSync(sources)
      .map((folder) => [`${folder}/index`, resolve(sources, folder, "index.ts")])
      .filter(([, file]) => existsSync(file)),
  );
}

async function importsOf(entry) {
  const modules = new Set();
  const collect = { name: "collect", moduleParsed: ({ id }) => void modules.add(id) };
  await build({ input: entry, platform: "neutral", plugins: [collect], write: false });
  modules.delete(entry);
  return modules;
}

/** What the main entry imports makes one chunk, the core, which the other entries share. */
export async function bundleCodec(options) {
  const core = await importsOf(options.input["message/index"]);
  const groups = [{ name: "core", test: (id) => core.has(id) }];
  const { esm } = await bundleLibrary({ ...options, output: { codeSplitting: { groups } } });
  await writeDirectBuild(esm);
  declareEntries(Object.keys(options.input));
}
