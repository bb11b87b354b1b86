import { posix } from "node:path";
import type { Specified } from "@dnswire/schema";
import { inWords } from "../kinds/syntax.js";
import { type Model, OPTION_PREFIX, PARAM_PREFIX } from "../model/model.js";
import { byCode } from "../schema/tables.js";
import { type Block, code, link, sentences, table, text } from "./markdown.js";
import { PART_PATHS } from "./message-pages.js";
import { type Folder, folderOf, type Page, pathOf, tablePath } from "./page.js";
import { specLink } from "./spec-link.js";
import { VOCABULARY_PATH } from "./vocabulary.js";

type Listed = Specified & { name: string; code: number };

function folderIndex(
  folder: Folder,
  title: string,
  lead: string,
  entries: Listed[],
  source: string = folder,
): Page {
  const rows = byCode(entries).map((entry) => [
    String(entry.code),
    link(entry.name, pathOf(folder, entry)),
    text(entry.summary),
    specLink(entry),
  ]);
  return {
    path: `${folder}.md`,
    sources: [`${source}/`],
    title,
    body: [lead, table(["Code", "Name", "Purpose", "Specification"], rows)],
  };
}

function tablesIndex({ tables }: Model): Page {
  const rows = [...tables.values()]
    .sort((a, b) => (a.title.toLowerCase() < b.title.toLowerCase() ? -1 : 1))
    .map((codes) => [
      link(text(codes.title), tablePath(codes)),
      code(codes.constant),
      text(codes.summary),
    ]);
  return {
    path: "tables.md",
    sources: ["tables/"],
    title: "Code tables",
    body: [
      "The codec exports each table as an object from mnemonic to number.",
      table(["Table", "Export", "Holds"], rows),
    ],
  };
}

function overview({ message, records, options, registries, tables }: Model): Page {
  const { header, question, record, edns } = message;
  return {
    path: "index.md",
    sources: [""],
    title: "Reference",
    body: [
      "These pages come from the same schema as the codec, and the codec itself decodes their examples.",
      table(
        ["Page", "Subject"],
        [
          [link("Header", PART_PATHS.header), text(header.summary)],
          [link("Question", PART_PATHS.question), text(question.summary)],
          [link("Record", PART_PATHS.record), text(record.summary)],
          [link(edns.name, pathOf("records", edns)), text(edns.summary)],
          [link("Record types", "records.md"), `${records.length} types besides ${edns.name}.`],
          [link("EDNS options", "options.md"), `${options.length} options.`],
          ...registries.map((registry) => [
            link(registry.title, `${folderOf(registry)}.md`),
            `${registry.params.length} keys.`,
          ]),
          [link("Code tables", "tables.md"), `${tables.size} tables of mnemonics.`],
          [link("Schema vocabulary", VOCABULARY_PATH), "What a schema file can say."],
        ],
      ),
    ],
  };
}

function leftOutOf(entries: Listed[]): Block {
  const names = inWords(
    entries.map(({ name }) => name),
    "and",
  );
  return names && `That is also how this codec gives the data of ${names}, whose names it knows.`;
}

export function indexPages(model: Model): Page[] {
  const { message, records, options, registries, leftOut } = model;
  const lead = (constant: string, unnamed: string, prefix: string, holds: string): string =>
    `${code(constant)} maps these names to their codes. Any other ${unnamed} is spelled as ${code(`${prefix}65280`)} is, and holds ${holds}.`;
  const raw = code("{ raw }");
  return [
    overview(model),
    folderIndex(
      "records",
      "Record types",
      sentences(lead("TYPES", "type", "TYPE", raw), leftOutOf(leftOut.records)),
      [...records, message.edns],
    ),
    folderIndex(
      "options",
      "EDNS options",
      sentences(lead("OPTIONS", "option", OPTION_PREFIX, raw), leftOutOf(leftOut.options)),
      options,
    ),
    ...registries.map((registry) =>
      folderIndex(
        folderOf(registry),
        registry.title,
        lead(registry.constant, "key", PARAM_PREFIX, "bytes"),
        registry.params,
        posix.join("params", registry.name),
      ),
    ),
    tablesIndex(model),
  ];
}
