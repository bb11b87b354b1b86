import { mailFields } from "../layouts/target.js";
import type { RecordType } from "../types.js";

export default {
  name: "MB",
  code: 7,
  spec: "RFC 1035 §3.3.3",
  summary: "Names the host that holds the mailbox at the owner.",
  note: "Experimental, and not used by mail software today.",
  fields: mailFields,
  examples: [{ text: "mail.example.com.", wire: "046d61696c076578616d706c6503636f6d00" }],
} satisfies RecordType;
