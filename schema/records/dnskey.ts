import { fields, rules } from "../layouts/dnskey.js";
import type { RecordType } from "../types.js";

export default {
  name: "DNSKEY",
  code: 48,
  spec: "RFC 4034 §2.1",
  summary: "Publishes a key that verifies a zone's signatures.",
  fields,
  rules: [
    ...rules,
    { rule: "noneOf", field: "algorithm", values: [0], spec: "RFC 4034 Appendix A.1" },
  ],
  examples: [
    {
      text: "257 3 15 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
      wire: "0101030f974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
    },
  ],
} satisfies RecordType;
