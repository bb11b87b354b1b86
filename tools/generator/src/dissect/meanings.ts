import type { Emitter } from "../emit/modules.js";
import { constantOf, linesOf } from "../emit/structures.js";
import { quote } from "../kinds/syntax.js";
import { bitProperties, codeSlots } from "../model/message.js";

/** The words for the codes that frame a message: those of message.ts, options and parameters. */
export const meanings: Emitter = ({ message, options, registries }) => {
  const tables = [message.header, message.question, message.record, message.edns]
    .flatMap(({ layout }) => [
      ...bitProperties(layout),
      ...codeSlots(layout).map(({ property }) => property),
    ])
    .flatMap(({ forms }) => forms.table ?? []);
  const summaries = (entries: { code: number; summary: string }[]): Meaning[] =>
    entries.map(({ code, summary }) => ({ code, doc: summary }));
  return {
    path: "src/generated/dissect/meanings.ts",
    sources: ["tables/", "records/", "options/", "params/"],
    statements: [
      ...[...new Set(tables)].map(({ name, title, all }) => meaningsOf(name, title, all)),
      meaningsOf("option", "EDNS options", summaries(options)),
      ...registries.map(({ stem, title, params }) => meaningsOf(stem, title, summaries(params))),
    ],
  };
};

interface Meaning {
  code: number;
  doc: string;
}

function meaningsOf(name: string, title: string, codes: Meaning[]): ReturnType<typeof constantOf> {
  const entries = codes.map(({ code, doc }) => `${code}: ${quote(doc)}`);
  return constantOf({
    name: `${name}Meanings`,
    doc: `${title}.`,
    type: "CodeMeanings",
    value: linesOf("{}", entries),
  });
}
