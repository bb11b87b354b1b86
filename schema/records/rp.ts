import type { RecordType } from "../types.js";

export default {
  name: "RP",
  code: 17,
  spec: "RFC 1183 §2.2",
  summary: "Names the person responsible for the owner.",
  fields: [
    {
      name: "mailbox",
      kind: "name",
      lowerCase: true,
      compress: "mdns",
      doc: "The person's mailbox, with the local part as the first label.",
    },
    {
      name: "txtDomainName",
      kind: "name",
      lowerCase: true,
      compress: "mdns",
      doc: "A name whose TXT records say more, or the root for none.",
    },
  ],
  examples: [
    {
      text: "alice.example.com. contact.example.com.",
      wire: "05616c696365076578616d706c6503636f6d0007636f6e74616374076578616d706c6503636f6d00",
    },
  ],
} satisfies RecordType;
