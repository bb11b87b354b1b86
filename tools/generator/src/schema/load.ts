import type { CodeTable, EdnsOption, MessageFormat, RecordType, SvcParam } from "@dnswire/schema";
import type { z } from "zod";
import { fieldPlace, type Mistakes, SchemaError } from "./error.js";
import { MESSAGE_FILE, readFolder, type SchemaFolder } from "./folder.js";
import { messageMeta, optionMeta, paramMeta, recordMeta, tableMeta } from "./meta.js";

/** The content of a schema file. */
export type Sourced<T> = T & {
  /** What an error calls the file. */
  file: string;
  /** Its path within its schema folder, which is the same on every machine. */
  source: string;
};

export interface Schema {
  message: Sourced<MessageFormat>;
  tables: Sourced<CodeTable>[];
  records: Sourced<RecordType>[];
  options: Sourced<EdnsOption>[];
  params: Sourced<SvcParam>[];
}

/** The files of `builtIn` and then those of `own`, without any that has a mistake. */
export async function loadSchema(
  builtIn: SchemaFolder,
  own: SchemaFolder | undefined,
  mistakes: Mistakes,
): Promise<Schema> {
  const found: Sourced<{ content: unknown }>[] = [];
  for (const folder of own ? [builtIn, own] : [builtIn]) {
    const contents = await readFolder(folder, folder === own ? builtIn : undefined, mistakes);
    for (const [source, content] of contents)
      found.push({ content, source, file: `${folder.label}/${source}` });
  }
  const load = <T>(start: string, meta: z.ZodType<T>): Sourced<T>[] =>
    mistakes.sound(
      found.filter(({ source }) => source.startsWith(start)),
      ({ content, file, source }) => ({ ...checkFile(file, content, meta), file, source }),
    );
  const schema = {
    message: load(MESSAGE_FILE, messageMeta)[0],
    tables: load("tables/", tableMeta),
    records: load("records/", recordMeta),
    options: load("options/", optionMeta),
    params: load("params/", paramMeta),
  };
  if (!schema.message) mistakes.stopIfAny();
  return schema;
}

export function checkFile<T>(file: string, content: unknown, meta: z.ZodType<T>): T {
  const result = meta.safeParse(content);
  if (result.success) return result.data;
  const lines = result.error.issues.map(
    ({ path, message }) => new SchemaError(file, placeOf(content, path), message).message,
  );
  throw new SchemaError("", "", lines.join("\n"));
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
      [field, steps] = [fieldPlace(name, field), ""];
  }
  const found =
    typeof value === "string" || typeof value === "number" ? ` is ${JSON.stringify(value)}` : "";
  return [field, steps.replace(/^\./, "") + found].filter(Boolean).join(": ");
}
