import type { Part } from "@dnswire/schema";
import type { Layout } from "../model/layout.js";
import type { MessageModel } from "../model/message.js";
import { type Box, boxesOf, diagram } from "./diagram.js";
import { derivedRow, type FieldRow, fieldRows, fieldTable } from "./fields.js";
import { type Block, bullets, code, section, table, text } from "./markdown.js";
import { introduction, linkFrom, type Page, pathOf } from "./page.js";
import { rulesSection } from "./rules.js";
import { specLink } from "./spec-link.js";

export const PART_PATHS = {
  header: "message/header.md",
  question: "message/question.md",
  record: "message/record.md",
};

interface PartPage {
  path: string;
  title: string;
  typeName: string;
  /** What the wire has before the part's own fields. */
  before?: Box[];
  /** The field that takes the RDATA, with its meaning. */
  rdata?: { name: string; meaning: string };
  more?: Block;
}

function partPage(
  source: string,
  inSite: boolean,
  part: Part & { layout: Layout },
  page: PartPage,
): Page {
  const { path, title, typeName, before = [], rdata, more } = page;
  const boxes = [...before, ...boxesOf(part.layout)];
  const rows: FieldRow[] = fieldRows(path, part.layout);
  if (rdata) {
    boxes.push({ name: "rdlength", width: 16 }, { name: rdata.name });
    rows.push(derivedRow("rdlength", 16, "The size of what follows, in bytes."));
    rows.push([code(rdata.name), "RDATA", rdata.meaning]);
  }
  return {
    path,
    sources: [source],
    title,
    body: [
      introduction(part),
      bullets([`**Specification:** ${specLink(part)}`, `**TypeScript:** ${code(typeName)}`]),
      section("Layout", diagram(boxes), fieldTable(rows)),
      more,
      rulesSection(path, inSite, part.rules),
    ],
  };
}

function sectionsOf({ sections }: MessageModel): string {
  const rows = sections.map(({ name, holds, doc }) => [
    code(name),
    linkFrom(PART_PATHS.header, `${holds}s`, PART_PATHS[holds]),
    text(doc),
  ]);
  return section(
    "Sections",
    "These follow the header, in this order.",
    table(["Section", "Holds", "Meaning"], rows),
  );
}

/** The header, the question, the record envelope and the EDNS view of OPT. */
export function messagePages(message: MessageModel, inSite: boolean): Page[] {
  const { source, header, question, record, edns } = message;
  const ednsPath = pathOf("records", edns);
  return [
    partPage(source, inSite, header, {
      path: PART_PATHS.header,
      title: "Header",
      typeName: "Header",
      more: sectionsOf(message),
    }),
    partPage(source, inSite, question, {
      path: PART_PATHS.question,
      title: "Question",
      typeName: "Question",
    }),
    partPage(source, inSite, record, {
      path: PART_PATHS.record,
      title: "Record",
      typeName: "DnsRecord",
      rdata: {
        name: "data",
        meaning: `The fields of its ${linkFrom(PART_PATHS.record, "type", "records.md")}.`,
      },
    }),
    partPage(source, inSite, edns, {
      path: ednsPath,
      title: edns.name,
      typeName: "Edns",
      before: [{ name: "name = the root" }, { name: `type = ${edns.code}`, width: 16 }],
      rdata: {
        name: "options",
        meaning: `The ${linkFrom(ednsPath, "EDNS options", "options.md")}, in order: each a 16-bit code, a 16-bit length and its data.`,
      },
    }),
  ];
}
