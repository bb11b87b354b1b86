import { fields } from "../layouts/strings.js";
import type { RecordType } from "../types.js";

export default {
  name: "RESINFO",
  code: 261,
  spec: "RFC 9606 §4",
  summary: "Lists a resolver's features as keys and values.",
  fields,
  rules: [
    {
      rule: "pattern",
      field: "strings",
      pattern: String.raw`^(?!exterr=)|^exterr=\d+(-\d+)?(,\d+(-\d+)?)*$`,
      expected: "after exterr= only codes and ranges of them, as in 3,15-17",
      spec: "RFC 9606 §5",
    },
  ],
  examples: [
    {
      text: '"qnamemin" "exterr=15-17" "infourl=https://resolver.example.com/"',
      wire: "08716e616d656d696e0c6578746572723d31352d313725696e666f75726c3d68747470733a2f2f7265736f6c7665722e6578616d706c652e636f6d2f",
    },
  ],
} satisfies RecordType;
