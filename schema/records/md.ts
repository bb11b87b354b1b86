import { mailFields } from "../layouts/target.js";
import type { RecordType } from "../types.js";

export default {
  name: "MD",
  code: 3,
  spec: "RFC 1035 §3.3.4",
  summary: "Names a host that delivers mail for the owner.",
  note: "Obsolete: MX replaced it.",
  fields: mailFields,
  examples: [{ text: "mail.example.com.", wire: "046d61696c076578616d706c6503636f6d00" }],
} satisfies RecordType;
