import { mailFields } from "../layouts/target.js";
import type { RecordType } from "../types.js";

export default {
  name: "MG",
  code: 8,
  spec: "RFC 1035 §3.3.6",
  summary: "Names a mailbox that belongs to the mail group at the owner.",
  note: "Experimental, and not used by mail software today.",
  fields: mailFields,
  examples: [{ text: "alice.example.com.", wire: "05616c696365076578616d706c6503636f6d00" }],
} satisfies RecordType;
