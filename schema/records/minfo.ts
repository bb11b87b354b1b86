import type { RecordType } from "../types.js";

export default {
  name: "MINFO",
  code: 14,
  spec: "RFC 1035 §3.3.7",
  summary: "Names the mailboxes that look after a mailing list.",
  note: "Experimental, and not used by mail software today.",
  fields: [
    {
      name: "responsibleMailbox",
      kind: "name",
      lowerCase: true,
      compress: "unicast",
      doc: "The mailbox of whoever runs the list (RMAILBX).",
    },
    {
      name: "errorMailbox",
      kind: "name",
      lowerCase: true,
      compress: "unicast",
      doc: "The mailbox that receives delivery errors (EMAILBX).",
    },
  ],
  examples: [
    {
      text: "list-request.example.com. list-errors.example.com.",
      wire: "0c6c6973742d72657175657374076578616d706c6503636f6d000b6c6973742d6572726f7273076578616d706c6503636f6d00",
    },
  ],
} satisfies RecordType;
