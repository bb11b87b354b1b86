import { rmSync } from "node:fs";
import { join } from "node:path";
import { Mistakes } from "../src/schema/error.js";
import { loadSchema } from "../src/schema/load.js";

/** DELEG's code for testing. The ranges for private use all lie above it. */
const FIRST_UNASSIGNED = 61440;

/**
 * Removes from a copy of the schema what a clone may have added, so that a test is free to use those
 * codes and registries itself. Returns whether there was any.
 */
export async function removePrivateUse(path: string): Promise<boolean> {
  const { records, options, params } = await loadSchema(
    { path, label: "schema" },
    undefined,
    new Mistakes(),
  );
  const added = [...records, ...options, ...params].filter(
    ({ code, source }) => code >= FIRST_UNASSIGNED || /^params\/.*\//.test(source),
  );
  for (const { source } of added) rmSync(join(path, source));
  return added.length > 0;
}
