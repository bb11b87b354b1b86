import type { Emitter } from "../emit/modules.js";
import { groups, options, records } from "./entries.js";
import { envelope, message } from "./message.js";
import { params } from "./params.js";
import { rules } from "./rules.js";
import { sameTypes, schemas } from "./schemas.js";

export const ZOD_EMITTERS: Emitter[] = [
  envelope,
  records,
  options,
  params,
  groups,
  message,
  rules,
  schemas,
  sameTypes,
];
