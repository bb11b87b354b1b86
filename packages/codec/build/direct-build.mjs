// dist/direct/ is for runtimes that load the files with no bundler. Its main entry has the core in
// it and exports only the public names, which pays twice. Node loads one file a fifth faster than
// two. And V8 compiles a module's constants into the code that uses them unless they are exported,
// which makes encoding a third faster. The price is that a bundler could leave nothing out.
import { cpSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { PLAIN_TEXT } from "../../../tools/scripts/library.mjs";

const MAIN = "message/index.js";
const CORE = "chunks/core.js";

/** The other entries get the rest of the core from a hidden property of a public name. */
const KEY = 'Symbol.for("dnswire.core")';

const mainSource = (names) => `
export * from ${JSON.stringify(resolve("dist", MAIN))};
import { ${names} } from ${JSON.stringify(resolve("dist", CORE))};
Object.defineProperty(DnsError, ${KEY}, { value: () => ({ ${names} }) });
`;

const coreSource = (names) => `import { DnsError as holder } from "../${MAIN}";
export const { ${names} } = holder[${KEY}]();
`;

/** The other entries get values, so they would not see a variable change. */
function refuseVariables({ code, exports }) {
  const variable = parseAst(code)
    .body.flatMap(({ kind, declarations }) => (kind === "let" ? declarations : []))
    .find(({ id }) => exports.includes(id.name));
  if (variable) throw new Error(`Entry points share "let ${variable.id.name}". Make it a const.`);
}

/** Takes the chunks of the ES build, which is in dist/ already. */
export async function writeDirectBuild(chunks) {
  for (const { fileName } of chunks) cpSync(`dist/${fileName}`, `dist/direct/${fileName}`);
  const core = chunks.find(({ fileName }) => fileName === CORE);
  refuseVariables(core);
  const names = core.exports.join(", ");
  writeFileSync(`dist/direct/${CORE}`, coreSource(names));
  writeFileSync(`dist/direct/${MAIN}`, mainSource(names));
  await build({
    input: `dist/direct/${MAIN}`,
    platform: "neutral",
    experimental: { attachDebugInfo: "none" },
    output: { ...PLAIN_TEXT, file: `dist/direct/${MAIN}` },
  });
}
