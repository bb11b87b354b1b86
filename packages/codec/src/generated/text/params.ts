// Generated from schema/params/. Do not edit.

import { base64 } from "../../runtime/encodings.js";
import { formatIpv6, parseWord } from "../../runtime/text/addresses.js";
import { formatBytes, parseBytes } from "../../runtime/text/bytes.js";
import { parseList } from "../../runtime/text/lists.js";
import { Mnemonics } from "../../runtime/text/mnemonics.js";
import { parseInteger } from "../../runtime/text/numbers.js";
import { formatCommaStrings, parseCommas } from "../../runtime/text/param-values.js";
import {
  formatParamKey,
  type ParamText,
  parseNoValue,
  parseParamKeys,
} from "../../runtime/text/params.js";
import { formatString, parseString } from "../../runtime/text/strings.js";
import type { Tokens } from "../../runtime/text/tokens.js";
import { paramTable } from "../tables.js";
import type { SvcParamKey } from "../types.js";
import { writeParam } from "../write-data.js";

export const paramKeyMnemonics: Mnemonics = /* @__PURE__ */ new Mnemonics(
  {
    mandatory: 0,
    alpn: 1,
    "no-default-alpn": 2,
    port: 3,
    ipv4hint: 4,
    ech: 5,
    ipv6hint: 6,
    dohpath: 7,
    ohttp: 8,
    "tls-supported-groups": 9,
    docpath: 10,
  },
  { printed: { "8": "key8", "9": "key9", "10": "key10" } },
);
export const paramText: ParamText<SvcParamKey> = {
  table: paramTable,
  mnemonics: paramKeyMnemonics,
  expected: "a parameter such as alpn or port, or key0 to key65535",
  parse: parseParam,
  format: formatParam,
  write: writeParam,
};

/** Reads the value of a named key. It is the one word in `tokens`, and may be empty. */
export function parseParam(code: number, tokens: Tokens, key: string): unknown {
  switch (code) {
    case 0: // mandatory
      return parseCommas(tokens, key, (tokens) => parseParamKeys(tokens, key, paramText));
    case 1: // alpn
    case 10: // docpath
      return parseCommas(tokens, key, (tokens) => parseList(tokens, key, parseString));
    case 2: // no-default-alpn
    case 8: // ohttp
      return parseNoValue(tokens, key);
    case 3: // port
      return parseInteger(tokens, key, 65535);
    case 4: // ipv4hint
    case 6: // ipv6hint
      return parseCommas(tokens, key, (tokens) => parseList(tokens, key, parseWord));
    case 5: // ech
      return parseBytes(tokens, key, base64, "rest", false);
    case 7: // dohpath
      return parseString(tokens, key);
    case 9: // tls-supported-groups
      return parseCommas(tokens, key, (tokens) =>
        parseList(tokens, key, (tokens, index) => parseInteger(tokens, index, 65535)),
      );
    default:
      return undefined;
  }
}

/** The text of one value. Returns nothing for a key that is printed as its bytes. */
export function formatParam(code: number, value: unknown): string | undefined {
  switch (code) {
    case 0: // mandatory
      return (value as SvcParamKey[]).map((key) => formatParamKey(key, paramText)).join(",");
    case 1: // alpn
      return formatCommaStrings(value as string[]);
    case 2: // no-default-alpn
      return "";
    case 3: // port
      return String(value as number);
    case 4: // ipv4hint
      return (value as string[]).join(",");
    case 5: // ech
      return formatBytes(value as Uint8Array, base64, "rest", false);
    case 6: // ipv6hint
      return (value as string[]).map((item) => formatIpv6(item)).join(",");
    case 7: // dohpath
      return formatString(value as string);
    default:
      return undefined;
  }
}
