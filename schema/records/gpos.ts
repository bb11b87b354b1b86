import type { RecordType } from "../types.js";

export default {
  name: "GPOS",
  code: 27,
  spec: "RFC 1712 §3",
  summary: "Gives the position of the owner as decimal strings.",
  note: "The RFC swaps the names of the first two fields; these follow its ranges and examples.",
  fields: [
    { name: "latitude", kind: "string", doc: "Degrees from -90 to 90, north positive." },
    { name: "longitude", kind: "string", doc: "Degrees from -180 to 180, east positive." },
    { name: "altitude", kind: "string", doc: "Metres above mean sea level." },
  ],
  rules: [
    { rule: "decimal", field: "latitude", limit: 90, spec: "RFC 1712 §3" },
    { rule: "decimal", field: "longitude", limit: 180, spec: "RFC 1712 §3" },
    { rule: "decimal", field: "altitude", spec: "RFC 1712 §3" },
  ],
  examples: [{ text: '"52.3731" "4.8922" "2.0"', wire: "0735322e3337333106342e3839323203322e30" }],
} satisfies RecordType;
