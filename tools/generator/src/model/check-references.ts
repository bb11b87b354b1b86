import { inWords } from "../kinds/syntax.js";
import { refuser } from "../schema/error.js";
import { checkField, checkRules } from "./check-rules.js";
import type { Model, RecordModel } from "./model.js";

/** Generated names that these would share with the codec's own. */
const RESERVED_IDS = [
  "Dns",
  "Empty",
  "Json",
  "Option",
  "Raw",
  "RawOption",
  "Record",
  "Strict",
  "Unknown",
];

/** Checks what rules, roles and text orders name, and that no two generated names are the same. */
export function checkReferences(model: Model): void {
  const { message, records, options } = model;
  const owners = new Map(RESERVED_IDS.map((id) => [id, "the codec"]));
  for (const { file, id } of [...records, ...options]) {
    if (owners.has(id))
      refuser(file, "name")(`it gives the names ${id}…, as ${owners.get(id)} does`);
    owners.set(id, file);
  }

  checkRules(model);
  for (const record of records) {
    checkRecord(record);
    if (
      message.classes.all.some(({ name }) => name === record.name) ||
      /^CLASS\d+$/.test(record.name)
    ) {
      refuser(record.file, "name")("zone text would read it as a class");
    }
  }
}

function checkRecord({ file, layout, roles = {}, textOrder }: RecordModel): void {
  const types = {
    delegatesTo: /^string$/,
    signs: /Type$/,
    closesMessage: /Type$/,
    defaultTtl: /^number$/,
  };
  for (const [role, type] of Object.entries(types)) {
    const field = roles[role as keyof typeof types];
    if (typeof field === "string") checkField(layout, field, type, refuser(file, `roles.${role}`));
  }
  const names = layout?.properties.map(({ name }) => name) ?? [];
  if (textOrder && textOrder.toSorted().join() !== names.toSorted().join()) {
    refuser(file, "textOrder")(`expected each of ${inWords(names, "and")} once`);
  }
}
