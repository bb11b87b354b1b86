import { inQuery } from "../layouts/conditions.js";
import type { RecordType } from "../types.js";

export default {
  name: "TKEY",
  code: 249,
  spec: "RFC 2930 §2",
  summary: "Sets up or deletes a secret key for TSIG.",
  fields: [
    {
      name: "algorithm",
      kind: "name",
      doc: "The algorithm that the key is for, written as a name.",
    },
    {
      name: "inception",
      kind: "u32",
      doc: "The start of validity, in seconds since 1970 UTC, modulo 2^32.",
    },
    {
      name: "expiration",
      kind: "u32",
      doc: "The end of validity, in seconds since 1970 UTC, modulo 2^32.",
    },
    {
      name: "mode",
      kind: "u16",
      table: "tkeyMode",
      doc: "How the key is agreed, or that it is to be deleted.",
    },
    {
      name: "error",
      kind: "u16",
      table: "tsigError",
      print: "mnemonic",
      doc: "Why the request failed, or 0.",
    },
    {
      name: "keyData",
      kind: "base64",
      prefix: "u16",
      counted: true,
      doc: "The key material or token that the mode calls for.",
    },
    {
      name: "otherData",
      kind: "base64",
      prefix: "u16",
      counted: true,
      doc: "Reserved for extensions.",
    },
  ],
  roles: { meta: true },
  rules: [
    { rule: "once", spec: "RFC 2930 §3" },
    {
      rule: "never",
      when: [
        inQuery,
        { field: "question.type", is: ["TYPE249"], meaning: "the question is for TKEY" },
        {
          field: "record.section",
          not: ["additionals"],
          meaning: "the record is not an additional one",
        },
      ],
      spec: "RFC 2930 §4",
    },
  ],
  examples: [
    {
      text: "gss-tsig. 1767225600 1767312000 3 NOERROR 18 y9KcMDQ5Q28FXhx3R4TtevCT 0",
      wire: "086773732d74736967006955b90069570a80000300000012cbd29c303439436f055e1c774784ed7af0930000",
    },
  ],
} satisfies RecordType;
