import type { Part } from "@dnswire/schema";
import type { StatementStructures } from "ts-morph";
import type { Emitter } from "../emit/modules.js";
import { type Case, constantOf, functionOf, linesOf, switchOn } from "../emit/structures.js";
import { shorthand } from "../emit/variables.js";
import { call, quote } from "../kinds/syntax.js";
import type { Layout } from "../model/layout.js";
import { bitProperties } from "../model/message.js";
import { named } from "../model/model.js";

export const dig: Emitter = (model) => {
  const { header, edns, sections } = model.message;
  const headings = sections.map(({ name, holds, dig, digUpdate }) =>
    JSON.stringify({ name, holds, dig, digUpdate }),
  );
  // A type that closes a message only when it covers type 0 has that 0 in its heading.
  const signatures = named(model).records.flatMap((record): Case[] =>
    typeof record.roles?.closesMessage === "string"
      ? [[[record], `return ${quote(`${record.name}0`)};`]]
      : [],
  );
  return {
    path: "src/generated/text/dig.ts",
    sources: ["message.ts", "records/"],
    statements: [
      constantOf({
        name: "DIG_SECTIONS",
        doc: "The sections, with dig's heading and its word in the line of counts.",
        value: linesOf("[]", headings, " as const"),
      }),
      ...flagsOf("Header", header),
      ...flagsOf("Edns", edns),
      functionOf({
        name: "signatureHeading",
        doc: "What dig calls the pseudo-section of a record that closes a message.",
        parameters: { code: "number" },
        returns: "string",
        body: [switchOn("code", signatures, "return qtypeTable.name(code);")],
      }),
    ],
  };
};

/** dig has no word for a bit that must be zero; it shows those as a number. */
function flagsOf(
  type: string,
  { layout, rules = [] }: Part & { layout: Layout },
): StatementStructures[] {
  const reserved = rules.flatMap((rule) =>
    rule.rule === "range" && rule.max === 0 ? rule.field : [],
  );
  const flags = bitProperties(layout).filter(
    (flag) => flag.forms.holds === "boolean" && !reserved.includes(flag.name),
  );
  const words = flags.map(({ local, bit }) => `${local} ? ${quote(bit.dig ?? bit.name)} : ""`);
  const unused = bitProperties(layout).filter(({ name }) => reserved.includes(name));
  return [
    functionOf({
      name: `format${type}Flags`,
      parameters: { [shorthand(flags)]: type },
      returns: "string",
      body: [`return ${call("joinWords", ...words)};`],
    }),
    functionOf({
      name: `reserved${type}Bits`,
      doc: "The bits that must be zero, in their places.",
      parameters: { [unused.length > 0 ? shorthand(unused) : "_"]: type },
      returns: "number",
      body: [`return ${unused.map(({ local, forms }) => forms.place(local)).join(" | ") || 0};`],
    }),
  ];
}
