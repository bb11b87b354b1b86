import { mailFields } from "../layouts/target.js";
import type { RecordType } from "../types.js";

export default {
  name: "MF",
  code: 4,
  spec: "RFC 1035 §3.3.5",
  summary: "Names a host that forwards mail for the owner.",
  note: "Obsolete: MX replaced it.",
  fields: mailFields,
  examples: [{ text: "relay.example.com.", wire: "0572656c6179076578616d706c6503636f6d00" }],
} satisfies RecordType;
