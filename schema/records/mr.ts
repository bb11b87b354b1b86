import { mailFields } from "../layouts/target.js";
import type { RecordType } from "../types.js";

export default {
  name: "MR",
  code: 9,
  spec: "RFC 1035 §3.3.8",
  summary: "Gives the new name of a renamed mailbox.",
  note: "Experimental, and not used by mail software today.",
  fields: mailFields,
  examples: [{ text: "bob.example.com.", wire: "03626f62076578616d706c6503636f6d00" }],
} satisfies RecordType;
