import type { Model } from "../model/model.js";
import { TYPE } from "../model/tables.js";
import type { Output } from "../run/output.js";
import { optionPage, paramPage, recordPage } from "./definition-pages.js";
import { loadExampleWriter } from "./examples.js";
import { indexPages } from "./index-pages.js";
import { messagePages } from "./message-pages.js";
import { printPage, REFERENCE } from "./page.js";
import { tablePage } from "./table-pages.js";
import { vocabularyPage } from "./vocabulary.js";

/** Examples go through the codec's source, so the codec must be generated first. */
export async function generateDocs(model: Model): Promise<Output> {
  const examples = await loadExampleWriter(model);
  const pages = [
    ...indexPages(model),
    ...messagePages(model.message),
    ...model.records.map((record) => recordPage(record, examples)),
    ...model.options.map((option) => optionPage(option, examples)),
    ...model.params.map((param) => paramPage(param, examples)),
    ...[...model.tables.values()].filter(({ name }) => name !== TYPE).map(tablePage),
    vocabularyPage(),
  ];
  return {
    folders: [REFERENCE],
    files: new Map(pages.map((page) => [`${REFERENCE}/${page.path}`, printPage(page)])),
  };
}
