import type { Definition, Example } from "@dnswire/schema";
import { ENVELOPE, optionMessage, paramWire, recordMessage } from "../emit/example-messages.js";
import type { Model } from "../model/model.js";
import { SchemaError } from "../schema/error.js";
import type { Sourced } from "../schema/load.js";
import { loadCodec } from "./load-codec.js";
import type { Files } from "./output.js";

interface Typed {
  type: string;
  data: Record<string, object>;
}

interface Decoded {
  answers: Typed[];
  edns?: { options: Typed[] };
}

interface Codec {
  decode(bytes: Uint8Array): Decoded;
  encode(message: object, options: { compress: boolean }): Uint8Array;
  parseRecord(line: string): Typed;
  formatOptionData(option: unknown): string;
}

/** Runs every example through the new codec, before that replaces the old one. */
export async function checkExamples(model: Model, files: Files): Promise<void> {
  const codec = await loadCodec<Codec>(
    ["message/index.js", "text/index.js", "text/format-option.js"],
    files,
  );
  const encodesTo = (message: Decoded, bytes: Uint8Array): boolean =>
    Buffer.compare(codec.encode(message, { compress: false }), bytes) === 0;

  const checkWire = (bytes: Uint8Array, name: string): Decoded => {
    const message = codec.decode(bytes);
    const [entry] = message.edns?.options ?? message.answers;
    if (entry.type !== name) throw new Error("wire does not fit the fields, so it stays raw");
    if (!encodesTo(message, bytes))
      throw new Error("wire is written back differently; it may hold no compressed name");
    return message;
  };

  const checkRecord = ({ name, code }: Definition, { text, wire }: Example): void => {
    const bytes = recordMessage(code, wire);
    const message = checkWire(bytes, name);
    const answers = [codec.parseRecord(`${ENVELOPE} ${name} ${text}`)];
    if (!encodesTo({ ...message, answers }, bytes))
      throw new Error("text and wire are not the same value");
  };

  eachExample(model.records, checkRecord);
  eachExample(model.options, ({ name, code }, { text, wire }) => {
    const printed = codec.formatOptionData(
      checkWire(optionMessage(model, code, wire), name).edns?.options[0],
    );
    if (printed !== text) throw new Error(`text should be what wire prints as: ${printed}`);
  });
  const carriers = model.records.flatMap((record) => {
    const last = record.fields?.at(-1);
    const paramsOf = ({ wire }: Example): object =>
      codec.decode(recordMessage(record.code, wire)).answers[0].data[String(last?.name)];
    const bare =
      last?.kind === "params"
        ? record.examples.filter((example) => Object.keys(paramsOf(example)).length === 0)
        : [];
    return bare.map((before) => ({ record, before }));
  });
  eachExample(model.params, ({ code }, { text, wire }) => {
    if (carriers.length === 0)
      throw new Error("checking it needs a record example whose params are empty");
    const [{ record, before }] = carriers;
    checkRecord(record, {
      text: `${before.text} ${text}`,
      wire: before.wire + paramWire(code, wire),
    });
  });
}

function eachExample<D extends Sourced<Definition>>(
  definitions: D[],
  check: (definition: D, example: Example) => void,
): void {
  for (const definition of definitions) {
    for (const [i, example] of definition.examples.entries()) {
      try {
        check(definition, example);
      } catch (error) {
        throw new SchemaError(definition.file, `examples[${i}]`, reasonOf(error));
      }
    }
  }
}

/** The codec's place is in a message that the user never wrote, so only the field is kept. */
function reasonOf(error: unknown): string {
  const {
    message,
    reason,
    path,
    line,
  }: { message: string; reason?: string; path?: string; line?: number } = Object(error);
  if (reason === undefined) return message;
  const field = path?.replace(/^.*?\]\.data\.?/, "");
  return `${line ? "text" : "wire"} does not fit the fields: ${field ? `${field}: ` : ""}${reason}`;
}
