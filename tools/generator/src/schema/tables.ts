import type { Code, CodeTable, RecordType } from "@dnswire/schema";
import { Mistakes, refuser } from "./error.js";
import type { Schema, Sourced } from "./load.js";

/** The tables that the written runtime relies on. TYPE is derived from records/. */
export const TYPE = "type";
export const QTYPE = "qtype";

export interface Table extends Sourced<CodeTable> {
  /** Its own codes and those of the table that it extends, by number. */
  all: Code[];
  base?: Table;
}

export type Tables = Map<string, Table>;

export interface Entry {
  file: string;
  name: string;
  code: number;
}

/** The entries, without any whose name, or unless `sharedCodes` whose number, an earlier one has. */
export function withoutTwins<E extends Entry>(
  entries: E[],
  generic: string | undefined,
  mistakes: Mistakes,
  sharedCodes = false,
): E[] {
  const seen = new Map<string, Entry>();
  return mistakes.sound(entries, (entry) => {
    const refuse = refuser(entry.file);
    if (generic && new RegExp(`^${generic}\\d+$`).test(entry.name)) {
      refuse(`name ${entry.name} is the generic spelling of a code`);
    }
    const keys = [`name ${entry.name}`, ...(sharedCodes ? [] : [`code ${entry.code}`])];
    for (const key of keys) {
      const other = seen.get(key);
      if (other)
        refuse(
          `${key} is used twice: by ${entry.name} here, and by ${other.name} in ${other.file}`,
        );
    }
    for (const key of keys) seen.set(key, entry);
    return entry;
  });
}

export function byCode<T extends { code: number }>(entries: readonly T[]): T[] {
  return entries.toSorted((a, b) => a.code - b.code);
}

/** `types` are the record types that can be in the table of types. */
export function resolveTables(
  { message, records, tables }: Schema,
  mistakes: Mistakes,
): { tables: Tables; types: Sourced<RecordType>[] } {
  const opt = { ...message.edns, file: message.file };
  const queryOnly = tables.filter((table) => table.extends === TYPE).flatMap(entriesOf);
  const distinct = withoutTwins<Entry>([opt, ...queryOnly, ...records], "TYPE", mistakes);
  const types = records.filter((record) => distinct.includes(record));
  const typeTable: Sourced<CodeTable> = {
    file: "the table of record types",
    source: "records/",
    name: TYPE,
    title: "Record types",
    constant: "TYPES",
    spec: "RFC 1035 §3.2.2",
    summary: "The types that a record can have.",
    bits: 16,
    generic: "TYPE",
    typeName: "RecordType",
    codes: byCode([opt, ...types]).map(({ name, code, summary, spec }) => ({
      name,
      code,
      doc: summary,
      spec,
    })),
  };

  const resolved: Tables = new Map();
  // A table comes after the one that it extends.
  const ordered = [typeTable, ...tables].sort((a, b) => Number(!!a.extends) - Number(!!b.extends));
  mistakes.sound(ordered, (table) => {
    const refuse = refuser(table.file);
    const twin = [...resolved.values()].find(
      ({ name, constant }) => name === table.name || constant === table.constant,
    );
    if (twin) refuse(`its name or constant is also that of ${twin.file}`);
    const base = table.extends
      ? (resolved.get(table.extends) ?? refuse(`extends: no table is named ${table.extends}`))
      : undefined;
    const wide = table.codes.find(({ code }) => code >= 2 ** table.bits);
    if (wide) refuse(`the code of ${wide.name} does not fit in ${table.bits} bits`);
    if (!table.generic !== !table.typeName) refuse("generic and typeName go together");
    const entries = [...(base ? entriesOf(base) : []), ...entriesOf(table)];
    const twins = new Mistakes();
    withoutTwins(entries, table.generic, twins, table.masks);
    twins.stopIfAny();
    resolved.set(table.name, {
      ...table,
      base,
      all: byCode([...(base?.all ?? []), ...table.codes]),
    });
  });
  return { tables: resolved, types };
}

function entriesOf({ file, codes }: Sourced<CodeTable>): Entry[] {
  return codes.map((code) => ({ ...code, file }));
}
