import { isAbsolute, relative, sep } from "node:path";
import { parseArgs } from "node:util";
import type { Request } from "../run/generation.js";

export const USAGE = `Usage: dnswire-generate --out DIR [--schema DIR] [--types A,AAAA,...] [--options COOKIE,...] [--check]

Generates a DNS codec with its zod schemas and its reference.

  --out DIR       Gets index.js, text.js, zod.js, their declarations and reference/.
                  It must hold nothing that this command did not write.
  --schema DIR    Adds the files in its records/, options/, params/ and tables/
                  to the built-in schema.
  --types LIST    Keeps only these record types, your own included. The data of
                  any other stays raw.
  --options LIST  The same for EDNS options. An empty list keeps none.
  --check         Writes nothing. Exits with 1 and names the files that are stale.
  -h, --help      Prints this text.`;

export interface Arguments extends Request {
  out: string;
  check: boolean;
}

function namesIn(lists: string[] | undefined): string[] | undefined {
  return lists?.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
}

/** Gives nothing if help is asked for, and throws for a wrong command line. */
export function readArguments(args: string[]): Arguments | undefined {
  const list = { type: "string", multiple: true } as const;
  const { values } = parseArgs({
    args,
    options: {
      out: list,
      schema: list,
      types: list,
      options: list,
      check: { type: "boolean", default: false },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return undefined;
  const folderOf = (name: "out" | "schema"): string | undefined => {
    const [folder, ...more] = values[name] ?? [];
    if (folder === "" || more.length > 0) throw new Error(`--${name} takes one folder`);
    return folder;
  };
  const [out, schema] = [folderOf("out"), folderOf("schema")];
  if (out === undefined) throw new Error("--out is required");
  if (schema !== undefined && isWithin(out, schema))
    throw new Error("--out cannot be inside --schema, which holds nothing but schema files");
  return {
    out,
    check: values.check,
    own: schema === undefined ? undefined : { path: schema, label: schema.replace(/[\\/]+$/, "") },
    types: namesIn(values.types),
    options: namesIn(values.options),
  };
}

function isWithin(path: string, folder: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}
