import type { StringsValue, StringValue } from "@dnswire/schema";
import { u16, yes } from "../schema/words.js";
import { checkedString, type Kind, limitArguments, limitWords, type WireForms } from "./kind.js";
import { call } from "./syntax.js";

export const string: Kind<StringValue> = {
  options: () => ({ min: u16.optional(), max: u16.optional(), bare: yes, dash: yes }),
  quick: ({ min, max, dash }) =>
    dash || max !== undefined ? undefined : call("quickString", "cursor", min),
  forms(options, { refuse }) {
    const { kind, min = 0, bare, dash } = options;
    const isText = kind === "text";
    const { max = isText ? 0xffff : 255 } = options;
    if (!isText && max > 255) refuse("a string holds at most 255 bytes; use the kind text");
    if (min > max) refuse(`min is ${min}, but max is ${max}`);
    const limits = limitArguments(options);
    const write: WireForms["write"] = (value, field) =>
      call(isText ? "writeText" : "writeString", value, field, ...limits);
    return {
      type: "string",
      description: (isText ? "text, to the end" : "character-string") + limitWords(options),
      prefixBits: isText ? undefined : 8,
      takesRest: isText,
      mayBeEmpty: isText && min === 0,
      read: (field) =>
        isText
          ? call("readText", "remaining()", field, ...limits)
          : call("readString", field, ...limits),
      write,
      parse: (field) => call("parseString", "tokens", field, dash),
      format: (value) =>
        bare ? call("formatBareString", value, dash ?? false) : call("formatString", value),
      zod: checkedString(
        write,
        isText && options.max === undefined
          ? undefined
          : new RegExp(`^[\\s\\S]{${Math.min(min, 1)},${max}}$`),
      ),
      arbitrary: call("anyString", "gen", min, max),
    };
  },
};

export const strings: Kind<StringsValue> = {
  quick: () => call("quickStrings", "cursor"),
  forms(_, context) {
    const item = context.inner({ kind: "string" });
    return {
      ...context.inner({ kind: "list", of: { kind: "string" }, min: 1 }),
      description: "one or more character-strings",
      read: (field) => call("readStrings", field),
      write: (value, field) => call("writeStrings", value, field),
      parse: (field) => call("parseStrings", "tokens", field),
      dissect: (label) => call("tree.strings", label),
      inputType: "(string | Uint8Array)[]",
      json: "(items, field) => convertList(items, field, direction.text)",
      zod: call("listSchema", call("stringOrBytesSchema", "form", item.zod)),
    };
  },
};
