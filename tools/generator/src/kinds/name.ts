import type { NameValue } from "@dnswire/schema";
import { z } from "zod";
import { yes } from "../schema/words.js";
import type { Kind } from "./kind.js";
import { call } from "./syntax.js";

const COMPRESSION = {
  always: { rule: "COMPRESS", words: "compressed" },
  unicast: { rule: "COMPRESS_UNICAST", words: "compressed, but not in mDNS" },
  mdns: { rule: "COMPRESS_MDNS", words: "compressed in mDNS only" },
  never: { rule: undefined, words: "not compressed" },
};

export const name: Kind<NameValue> = {
  options: () => ({
    compress: z.enum(["always", "unicast", "mdns", "never"]).optional(),
    lowerCase: yes,
  }),
  quick: () => call("quickName", "cursor"),
  forms({ compress = "never", lowerCase }) {
    const { rule, words } = COMPRESSION[compress];
    const rules = [rule, lowerCase && "LOWER_CASE"].filter(Boolean).join(" | ") || undefined;
    return {
      type: "string",
      description: `domain name, ${words}${lowerCase ? "; signed in lower case" : ""}`,
      read: (field) => call("readName", field),
      write: (value, field) => call("writeName", value, field, rules),
      parse: (field) => call("parseName", "tokens", field),
      format: (value) => call("formatName", value),
      dissect: (label) => call("tree.name", label),
      zod: "nameSchema(form)",
      arbitrary: "anyName(gen)",
    };
  },
};
