import { DISSECT_EMITTERS } from "../dissect/index.js";
import { printModules } from "../emit/modules.js";
import type { Model } from "../model/model.js";
import { checkExamples } from "../run/check-examples.js";
import { formatted, type Output } from "../run/output.js";
import { TEXT_EMITTERS } from "../text/index.js";
import { codes, tables } from "./codes.js";
import { json } from "./json.js";
import { readData } from "./read-data.js";
import { readEntries } from "./read-entries.js";
import { readMessage } from "./read-message.js";
import { roles } from "./roles.js";
import { testSubjects } from "./tests.js";
import { types } from "./types.js";
import { writeData } from "./write-data.js";
import { writeEntries } from "./write-entries.js";
import { writeMessage } from "./write-message.js";

const FOLDER = "packages/codec";

const EMITTERS = [
  ...[types, codes, tables, roles, json],
  ...[readMessage, readEntries, readData, writeMessage, writeEntries, writeData],
  ...TEXT_EMITTERS,
  ...DISSECT_EMITTERS,
  testSubjects,
];

export async function generateCodec(model: Model): Promise<Output> {
  const modules = EMITTERS.map((emit) => emit(model));
  const files = formatted(
    printModules(modules, { folder: FOLDER, written: ["src", "test/arbitraries"] }),
  );
  await checkExamples(model, files);
  return { folders: [`${FOLDER}/src/generated`, `${FOLDER}/test/generated`], files };
}
