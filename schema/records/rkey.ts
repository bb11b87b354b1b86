import type { RecordType } from "../types.js";

export default {
  name: "RKEY",
  code: 57,
  spec: "IANA registration of RKEY",
  url: "https://www.iana.org/assignments/dns-parameters/RKEY/rkey-completed-template",
  summary: "Publishes a key for encrypted NAPTR records.",
  fields: [
    { name: "flags", kind: "u16", doc: "No flags are defined." },
    { name: "protocol", kind: "u8", doc: "The protocol that uses the key." },
    { name: "algorithm", kind: "u8", table: "algorithm", doc: "The DNSSEC algorithm of the key." },
    { name: "publicKey", kind: "base64", min: 1, doc: "The key, in the algorithm's format." },
  ],
  rules: [{ rule: "range", field: "flags", min: 0, max: 0, spec: "draft-reid-dnsext-rkey-00" }],
  examples: [
    {
      text: "0 1 15 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
      wire: "0000010f974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
    },
  ],
} satisfies RecordType;
