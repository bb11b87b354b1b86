import type { CodeTable, EdnsOption, MessageFormat, RecordType, SvcParam } from "@dnswire/schema";
import type { BuildFailure } from "esbuild";
import type { z } from "zod";
import { filesIn } from "../emit/exports.js";
import { fieldPlace, SchemaError } from "./error.js";
import { evaluate } from "./evaluate.js";
import { messageMeta, optionMeta, paramMeta, recordMeta, tableMeta } from "./meta.js";

const MESSAGE = "schema/message.ts";

/** The content of a schema file, with its path. */
export type Sourced<T> = T & { file: string };

export interface Schema {
  message: Sourced<MessageFormat>;
  tables: Sourced<CodeTable>[];
  records: Sourced<RecordType>[];
  options: Sourced<EdnsOption>[];
  params: Sourced<SvcParam>[];
}

type Loaders = Record<string, () => { default?: unknown }>;

export async function loadSchema(): Promise<Schema> {
  const [tables, records, options, params] = ["tables", "records", "options", "params"].map(
    listFolder,
  );
  const loaders = await compile([MESSAGE, ...tables, ...records, ...options, ...params]);
  const load = <T>(file: string, meta: z.ZodType<T>): Sourced<T> => ({
    ...checkFile(file, defaultExport(file, loaders), meta),
    file,
  });
  return {
    message: load(MESSAGE, messageMeta),
    tables: tables.map((file) => load(file, tableMeta)),
    records: records.map((file) => load(file, recordMeta)),
    options: options.map((file) => load(file, optionMeta)),
    params: params.map((file) => load(file, paramMeta)),
  };
}

function listFolder(name: string): string[] {
  // Hidden files and names that end in "~" belong to editors and file managers.
  const files = filesIn(`schema/${name}`).filter((file) => !/\/\.|~$/.test(file));
  const stray = files.find((file) => !/^[\w/.-]+\.ts$/.test(file));
  if (stray)
    throw new SchemaError(
      stray,
      "",
      "a schema file's name is letters, digits and hyphens, then .ts",
    );
  return files.sort();
}

async function compile(files: string[]): Promise<Loaders> {
  const entries = files.map((file) => `"${file}": () => require("./${file}")`);
  try {
    return await evaluate(`module.exports = { ${entries.join(", ")} };`, ".");
  } catch (error) {
    const [{ location, text }] = (error as BuildFailure).errors;
    throw new SchemaError(
      location ? `${location.file}:${location.line}:${location.column + 1}` : "schema",
      "",
      text,
    );
  }
}

function defaultExport(file: string, loaders: Loaders): unknown {
  let content: unknown;
  try {
    content = loaders[file]().default;
  } catch (error) {
    throw new SchemaError(file, "", `cannot be loaded: ${error}`);
  }
  if (content === undefined) throw new SchemaError(file, "", "has no default export");
  return content;
}

export function checkFile<T>(file: string, content: unknown, meta: z.ZodType<T>): T {
  const result = meta.safeParse(content);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new SchemaError(file, placeOf(content, path), message);
}

/** Calls a field by its name, which is easier to find than its index. */
function placeOf(content: unknown, path: PropertyKey[]): string {
  let value = content;
  let field = "";
  let steps = "";
  for (const [i, step] of path.entries()) {
    value = Object(value)[step];
    steps += typeof step === "number" ? `[${step}]` : `.${String(step)}`;
    const { name }: { name?: unknown } = Object(value);
    if (path[i - 1] === "fields" && typeof name === "string")
      [field, steps] = [fieldPlace(name), ""];
  }
  const found =
    typeof value === "string" || typeof value === "number" ? ` is ${JSON.stringify(value)}` : "";
  return [field, steps.replace(/^\./, "") + found].filter(Boolean).join(": ");
}
