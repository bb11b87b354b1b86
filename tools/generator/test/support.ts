import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder with these files, which lasts as long as the test file runs. An object is a schema file's. */
export function temporaryFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "dnswire-test-")));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const text =
      typeof content === "string" ? content : `export default ${JSON.stringify(content)};`;
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export const field = (name, kind, options = {}) => ({ name, kind, doc: "A field.", ...options });

/** A record type, an option or a parameter, with what every test would repeat. */
export const definition = (name, code, rest) => ({
  name,
  code,
  spec: "A memo",
  summary: "For a test.",
  ...rest,
});
