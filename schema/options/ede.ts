import type { EdnsOption } from "../types.js";

export default {
  name: "EDE",
  code: 15,
  spec: "RFC 8914 §2",
  summary: "Gives the cause of an error, or a remark on an answer, beyond the RCODE.",
  fields: [
    { name: "infoCode", kind: "u16", table: "extendedError", doc: "The cause." },
    { name: "extraText", kind: "text", default: "", doc: "Details for people to read." },
  ],
  print: ["{infoCode:meaning}", ": ({extraText:plain})"],
  roles: { expendable: true },
  rules: [{ rule: "utf8", field: "extraText", spec: "RFC 8914 §2" }],
  examples: [
    {
      text: "6 (DNSSEC Bogus): (no valid signature)",
      wire: "00066e6f2076616c6964207369676e6174757265",
    },
    { text: "18 (Prohibited)", wire: "0012" },
  ],
} satisfies EdnsOption;
