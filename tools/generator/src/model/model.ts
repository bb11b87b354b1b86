import type { Definition, EdnsOption, RecordType, SvcParam } from "@dnswire/schema";
import type { WireForms } from "../kinds/kind.js";
import { lowerFirst, pascalCase } from "../kinds/syntax.js";
import { fieldPlace, refuser } from "../schema/error.js";
import type { Schema, Sourced } from "../schema/load.js";
import { checkReferences } from "./check-references.js";
import { type Layout, loneContext, resolveLayout } from "./layout.js";
import { type MessageModel, resolveMessage } from "./message.js";
import { byCode, checkUnique, resolveTables, type Tables } from "./tables.js";

/** A record type or an EDNS option: a code that decides what is in `data`. */
export interface Entry extends Sourced<Definition> {
  /** What its generated names start with: `Mx`, `CookieOption`. */
  id: string;
  /** `TYPE15`, `OPTION10`. */
  generic: string;
  /** Undefined when no layout is published. */
  layout: Layout | undefined;
}

export interface RecordModel extends Sourced<RecordType>, Entry {
  /** The class in which it stays raw, and its layout there. */
  rawLayout?: { classCode: number; layout: Layout };
}

export interface OptionModel extends Sourced<EdnsOption>, Entry {}

export interface ParamModel extends Sourced<SvcParam> {
  /** Its property in `params`. */
  key: string;
  /** Undefined for a key that takes no value. */
  forms: WireForms | undefined;
}

/** The schema, checked and with every reference resolved. Lists are in the order of their codes. */
export interface Model {
  message: MessageModel;
  tables: Tables;
  records: RecordModel[];
  options: OptionModel[];
  params: ParamModel[];
}

export const OPTION_PREFIX = "OPTION";
export const PARAM_PREFIX = "key";

export function resolveModel(schema: Schema): Model {
  const tables = resolveTables(schema);
  const message = resolveMessage(schema.message, tables);
  checkUnique(schema.options, OPTION_PREFIX);

  const records = byCode(schema.records).map((record): RecordModel => {
    const { file, name, code, fields, rawIn } = record;
    const rawClass = message.classes.all.find((entry) => entry.name === rawIn?.class);
    return {
      ...record,
      id: pascalCase(name),
      generic: `TYPE${code}`,
      layout: fields && dataLayout(file, fields, tables),
      rawLayout: rawIn && {
        classCode: rawClass?.code ?? refuser(file, "rawIn")(`no class is named ${rawIn.class}`),
        layout: dataLayout(file, rawIn.fields, tables),
      },
    };
  });
  const options = byCode(schema.options).map((option) => ({
    ...option,
    id: `${pascalCase(option.name)}Option`,
    generic: OPTION_PREFIX + option.code,
    layout: option.fields && dataLayout(option.file, option.fields, tables),
  }));
  const params = byCode(schema.params).map((param) => resolveParam(param, tables));
  checkUnique(
    params.map((param) => ({ ...param, name: param.key })),
    PARAM_PREFIX,
  );

  const model = { message, tables, records, options, params };
  checkReferences(model);
  return model;
}

function dataLayout(
  file: string,
  fields: NonNullable<RecordType["fields"]>,
  tables: Tables,
): Layout {
  const layout = resolveLayout(file, fields, tables);
  const bits = layout.slots.flatMap((slot) => (slot.kind === "bits" ? slot.field.fields : []));
  const misplaced =
    bits.find((bit) => bit.table ?? bit.dig) ?? layout.properties.find(({ echo }) => echo);
  if (misplaced) {
    refuser(
      file,
      fieldPlace(misplaced.name),
    )("echo, and a bit field's table and dig, belong in message.ts");
  }
  if (layout.properties.length === 0)
    refuser(file, "fields")("expected a field that is not derived");
  return layout;
}

function resolveParam(param: Sourced<SvcParam>, tables: Tables): ParamModel {
  const refuse = refuser(param.file, "value");
  const forms = param.value && loneContext(refuse, tables).inner(param.value);
  if (forms?.mayStayRaw || param.value?.kind === "params")
    refuse("a parameter cannot have this kind");
  const key = lowerFirst(pascalCase(param.name));
  if (key === "then" || key in {}) refuser(param.file, "name")("the data model reserves this name");
  return { ...param, key, forms };
}

/** Entries with the same fields, docs aside. One function serves them all, named after the first. */
export interface SharedLayout<E extends Entry> {
  id: string;
  layout: Layout;
  entries: E[];
}

export function sharedLayouts<E extends Entry>(entries: readonly E[]): SharedLayout<E>[] {
  const groups = new Map<string, SharedLayout<E>>();
  for (const entry of entries) {
    const { id, layout } = entry;
    if (!layout) continue;
    const { textOrder, print } = entry as Partial<RecordType & EdnsOption>;
    const shape = [layout.slots.map(({ field }) => field), textOrder, print];
    const key = JSON.stringify(shape, (name, value: unknown) =>
      name === "doc" ? undefined : value,
    );
    const group = groups.get(key) ?? { id, layout, entries: [] };
    groups.set(key, group);
    group.entries.push(entry);
  }
  return [...groups.values()];
}
