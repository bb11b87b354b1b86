import type { Emitter } from "../emit/modules.js";
import { codes, tables } from "./codes.js";
import { fields } from "./fields.js";
import { json } from "./json.js";
import { readData } from "./read-data.js";
import { readEntries } from "./read-entries.js";
import { readMessage } from "./read-message.js";
import { roles } from "./roles.js";
import { types } from "./types.js";
import { view } from "./view.js";
import { writeData } from "./write-data.js";
import { writeEntries } from "./write-entries.js";
import { writeMessage } from "./write-message.js";

export const CODEC_EMITTERS: Emitter[] = [
  ...[types, codes, tables, roles, json, fields, view],
  ...[readMessage, readEntries, readData, writeMessage, writeEntries, writeData],
];
