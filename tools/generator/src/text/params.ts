import type { StatementStructures } from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import { type Case, constantOf, functionOf, switchOn } from "../emit/structures.js";
import { inWords, objectOf, quote } from "../kinds/syntax.js";
import { PARAM_PREFIX, type ParamModel, type Registry } from "../model/model.js";
import { mnemonicsOf } from "./mnemonics.js";

export const params: Emitter = ({ registries }) => ({
  path: "src/generated/text/params.ts",
  sources: ["params/"],
  statements: registries.flatMap(registryText),
});

function registryText({ id, stem, keyType, params: keys }: Registry): StatementStructures[] {
  const generic = keys.filter(({ printGeneric }) => printGeneric);
  const named = keys.filter(({ printGeneric }) => !printGeneric);
  // The keys that take a value of their own make the best examples.
  const usual = keys.filter(({ value }) => value && value.kind !== "paramKeys").slice(0, 2);
  const examples = inWords(
    (usual.length > 0 ? usual : keys).map(({ name }) => name),
    "or",
  );
  return [
    mnemonicsOf(
      `${stem}KeyMnemonics`,
      objectOf(keys.map(({ name, code }) => [name, String(code)])),
      {
        printed: generic.map(({ code }) => [String(code), quote(PARAM_PREFIX + code)]),
      },
    ),
    constantOf({
      name: `${stem}Text`,
      type: `ParamText<${keyType}>`,
      value: objectOf([
        ["table", `${stem}Table`],
        ["mnemonics", `${stem}KeyMnemonics`],
        [
          "expected",
          quote(`a parameter such as ${examples}, or ${PARAM_PREFIX}0 to ${PARAM_PREFIX}65535`),
        ],
        ["parse", `parse${id}`],
        ["format", `format${id}`],
        ["write", `write${id}`],
      ]),
    }),
    functionOf({
      name: `parse${id}`,
      doc: "Reads the value of a named key. It is the one word in `tokens`, and may be empty.",
      parameters: { code: "number", tokens: "Tokens", key: "string" },
      returns: "unknown",
      body: [switchOn("code", keys.map(parseCase), "return undefined;")],
    }),
    functionOf({
      name: `format${id}`,
      doc: "The text of one value. Returns nothing for a key that is printed as its bytes.",
      parameters: { code: "number", [named.some(({ forms }) => forms) ? "value" : "_"]: "unknown" },
      returns: "string | undefined",
      body: [switchOn("code", named.map(formatCase), "return undefined;")],
    }),
  ];
}

function parseCase(param: ParamModel): Case {
  const { forms } = param;
  const parse = forms ? (forms.inParam || forms).parse("key") : "parseNoValue(tokens, key)";
  return [[param], `return ${parse};`];
}

function formatCase(param: ParamModel): Case {
  const { forms } = param;
  const text = forms ? (forms.inParam || forms).format(`(value as ${forms.type})`) : '""';
  return [[param], `return ${text};`];
}
