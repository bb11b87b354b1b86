import { filesIn, indexFiles } from "../emit/exports.js";
import { printModules } from "../emit/modules.js";
import type { Model } from "../model/model.js";
import { formatted, type Output } from "../run/output.js";
import { options, params, records } from "./entries.js";
import { envelope, message } from "./message.js";
import { rules } from "./rules.js";
import { sameTypes, schemas } from "./schemas.js";

const FOLDER = "packages/zod";
const EMITTERS = [envelope, records, options, params, message, rules, schemas, sameTypes];

export function generateZod(model: Model): Output {
  const codec = indexFiles(filesIn("packages/codec/src"));
  const foreign = (name: string): string | undefined => {
    if (name === "z") return "zod";
    const [file] = codec.get(name) ?? [];
    return (
      file && (file.endsWith("/generated/types.ts") ? "@dnswire/codec" : "@dnswire/codec/internal")
    );
  };
  const modules = EMITTERS.map((emit) => emit(model));
  const files = formatted(printModules(modules, { folder: FOLDER, written: ["src"], foreign }));
  return { folders: [`${FOLDER}/src/generated`], files };
}
