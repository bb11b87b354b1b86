import type { Emitter } from "../emit/modules.js";
import { type Case, constantOf, functionOf, switchOn } from "../emit/structures.js";
import { call, objectOf, quote } from "../kinds/syntax.js";
import { loneContext } from "../model/layout.js";
import { PARAM_PREFIX, type ParamModel } from "../model/model.js";
import type { Tables } from "../model/tables.js";
import { refuser } from "../schema/error.js";
import { mnemonicsOf } from "./mnemonics.js";

export const params: Emitter = (model) => {
  const generic = model.params.filter(({ printGeneric }) => printGeneric);
  const named = model.params.filter(({ printGeneric }) => !printGeneric);
  return {
    path: "src/generated/text/params.ts",
    sources: ["params/"],
    statements: [
      mnemonicsOf(
        "paramKeyMnemonics",
        objectOf(model.params.map(({ name, code }) => [name, String(code)])),
        {
          printed: generic.map(({ code }) => [String(code), quote(PARAM_PREFIX + code)]),
        },
      ),
      constantOf({
        name: "paramText",
        type: "ParamText<SvcParamKey>",
        value: objectOf([
          ["table", "paramTable"],
          ["mnemonics", "paramKeyMnemonics"],
          [
            "expected",
            quote(`a parameter such as alpn or port, or ${PARAM_PREFIX}0 to ${PARAM_PREFIX}65535`),
          ],
          ["parse", "parseParam"],
          ["format", "formatParam"],
          ["write", "writeParam"],
        ]),
      }),
      functionOf({
        name: "parseParam",
        doc: "Reads the value of a named key. It is the one word in `tokens`, and may be empty.",
        parameters: { code: "number", tokens: "Tokens", key: "string" },
        returns: "unknown",
        body: [switchOn("code", model.params.map(parseCase), "return undefined;")],
      }),
      functionOf({
        name: "formatParam",
        doc: "The text of one value. Returns nothing for a key that is printed as its bytes.",
        parameters: { code: "number", value: "unknown" },
        returns: "string | undefined",
        body: [
          switchOn(
            "code",
            named.map((param): Case => [[param], `return ${formatterOf(param, model.tables)};`]),
            "return undefined;",
          ),
        ],
      }),
    ],
  };
};

/** RFC 9460 Appendix A.1: the items of a list have commas between them. */
function parseCase(param: ParamModel): Case {
  const { forms } = param;
  if (!forms) return [[param], "return parseNoValue(tokens, key);"];
  const parse = forms.parse("key");
  return [
    [param],
    `return ${forms.type.endsWith("[]") ? parse.replace("tokens", "splitCommas(tokens, key)") : parse};`,
  ];
}

function formatterOf({ file, value, forms }: ParamModel, tables: Tables): string {
  if (!value || !forms) return '""';
  const typed = `value as ${forms.type}`;
  if (!forms.type.endsWith("[]"))
    return forms.format(`(${typed})`).replace(`((${typed})`, `(${typed}`);
  if (value.kind === "paramKeys")
    return `(${typed}).map((key) => formatParamKey(key, paramText)).join(",")`;
  const item = value.kind === "list" ? value.of : undefined;
  if (value.kind === "strings" || item?.kind === "string") return call("formatCommaStrings", typed);
  const format = item
    ? loneContext(refuser(file, "value"), tables).inner(item).format("item")
    : "item";
  const items = format === "item" || format === "String(item)" ? "" : `.map((item) => ${format})`;
  return `(${typed})${items}.join(",")`;
}
