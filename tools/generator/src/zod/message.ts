import type { Emitter } from "../emit/modules.js";
import { constantOf } from "../emit/structures.js";
import { call, objectOf } from "../kinds/syntax.js";
import type { Property } from "../model/layout.js";
import {
  described,
  formsOf,
  lazyShape,
  mdnsShape,
  perForm,
  type Shape,
  shapeOf,
} from "./shapes.js";

export const envelope: Emitter = ({ message: { record } }) => ({
  path: "src/generated/envelope.ts",
  sources: ["message.ts"],
  statements: [
    constantOf({
      name: "envelopeShape",
      doc: "What every record has besides its data.",
      value: perForm(
        `(${objectOf([...shapeOf(record.layout.properties), ...mdnsShape(record.layout)])})`,
      ),
    }),
  ],
});

export const message: Emitter = ({ message: { header, question, edns, sections } }) => {
  const orNumber = ({ forms }: Property): string =>
    forms.table ? call("codeOrNumberSchema", `${forms.table.name}Table`) : forms.zod;
  const questionSchema = call(
    "objectSchema",
    lazyShape([...shapeOf(question.layout.properties, orNumber), ...mdnsShape(question.layout)]),
  );
  const list = (item: string, type: string): string =>
    `(listSchema(${item}(form)) as Schema<readonly ${type}[]>)`;
  const ednsShape: Shape = [
    ...shapeOf(edns.layout.properties),
    ["options", described(list("anyOption", "EdnsOptionInput"), "The options, in order.", true)],
  ];
  const body = sections.map(({ name, doc, holds }): Shape[number] => [
    name,
    described(
      holds === "question" ? list("questionOf", "QuestionInput") : list("anyRecord", "RecordInput"),
      doc,
      true,
    ),
  ]);
  const whole = lazyShape([...body, ["edns", "ednsOf(form).optional()"]], "headerOf(form)");
  const builder = (name: string, doc: string, schema: string): ReturnType<typeof constantOf> =>
    constantOf({ name, doc, value: perForm(described(schema, doc)) });

  return {
    path: "src/generated/message.ts",
    sources: ["message.ts"],
    statements: [
      constantOf({
        name: "headerOf",
        doc: header.summary,
        value: perForm(
          described(
            call("plainObjectSchema", lazyShape(shapeOf(header.layout.properties))),
            header.summary,
          ),
          formsOf(header.layout),
        ),
      }),
      builder(
        "questionOf",
        question.summary,
        call("agreeing", "form", questionSchema, "writeQuestion"),
      ),
      builder(
        "ednsOf",
        edns.summary,
        call(
          "agreeing",
          "form",
          call("plainObjectSchema", lazyShape(ednsShape)),
          "(edns) => writeEdns(edns, 0)",
          '(edns, direction) => convertEdns(edns, "", direction)',
        ),
      ),
      builder(
        "messageOf",
        "A DNS message.",
        call(
          "agreeing",
          "form",
          call("plainObjectSchema", whole),
          "writeMessage",
          "convertMessage",
        ),
      ),
    ],
  };
};
