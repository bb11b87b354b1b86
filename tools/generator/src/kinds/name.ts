import type { NameValue } from "@dnswire/schema";
import type { Kind } from "./kind.js";
import { call, calling, parsing } from "./syntax.js";

const COMPRESSION = {
  always: { rule: "COMPRESS", words: "compressed" },
  unicast: { rule: "COMPRESS_UNICAST", words: "compressed, but not in mDNS" },
  mdns: { rule: "COMPRESS_MDNS", words: "compressed in mDNS only" },
  never: { rule: undefined, words: "not compressed" },
};

export const name: Kind<NameValue> = {
  quick: () => call("quickName", "cursor"),
  forms({ compress = "never", lowerCase }) {
    const { rule, words } = COMPRESSION[compress];
    const rules = [rule, lowerCase && "LOWER_CASE"].filter(Boolean).join(" | ") || undefined;
    return {
      holds: "string",
      type: "string",
      holdsName: true,
      description: `domain name, ${words}${lowerCase ? "; signed in lower case" : ""}`,
      read: calling("readName"),
      write: calling("writeName", rules),
      parse: parsing("parseName"),
      format: calling("formatName"),
      inParam: { parse: parsing("parseParamName"), format: calling("formatParamName") },
      dissect: (label) => call("tree.name", label),
      zod: "nameSchema(form)",
      arbitrary: "anyName(gen)",
    };
  },
};
