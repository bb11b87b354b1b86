import { toDelete } from "../layouts/delete-form.js";
import { fields, rules } from "../layouts/dnskey.js";
import type { RecordType } from "../types.js";

export default {
  name: "CDNSKEY",
  code: 60,
  spec: "RFC 7344 §3.2",
  summary: "Tells the parent zone which key to make a DS record from.",
  note: "Algorithm 0 asks the parent to remove all DS records (RFC 8078 §4).",
  fields,
  rules: [
    ...rules,
    { ...toDelete, field: "flags", values: [0] },
    { ...toDelete, field: "publicKey", values: ["00"] },
  ],
  examples: [
    {
      text: "257 3 15 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
      wire: "0101030f974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
    },
    { text: "0 3 0 AA==", wire: "0000030000" },
  ],
} satisfies RecordType;
