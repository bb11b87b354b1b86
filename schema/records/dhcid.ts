import type { RecordType } from "../types.js";

export default {
  name: "DHCID",
  code: 49,
  spec: "RFC 4701 §3",
  summary: "Records which DHCP client a name belongs to.",
  fields: [
    {
      name: "data",
      kind: "base64",
      min: 1,
      doc: "Two bytes of identifier type, one of digest type, then the digest.",
    },
  ],
  internetOnly: true,
  rules: [
    // Two bytes of identifier type, one of digest type, and the digest.
    { rule: "minLength", field: "data", min: 4, spec: "RFC 4701 §3.1" },
    { rule: "noneOf", field: "data.2", values: [0], spec: "RFC 4701 §3.4" },
    {
      rule: "length",
      field: "data",
      by: "data.2",
      lengths: { 1: 35 },
      spec: "RFC 4701 §3.5",
    },
  ],
  examples: [
    {
      text: "AAIB1b+k6+5daHARVz77RzB37Da88b98ad9CAFpieGQ8FUE=",
      wire: "000201d5bfa4ebee5d687011573efb473077ec36bcf1bf7c69df42005a6278643c1541",
    },
  ],
} satisfies RecordType;
