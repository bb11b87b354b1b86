import { toDelete } from "../layouts/delete-form.js";
import { digestRules, fields } from "../layouts/key-digest.js";
import type { RecordType } from "../types.js";

export default {
  name: "CDS",
  code: 59,
  spec: "RFC 7344 §3.1",
  summary: "Tells the parent zone which DS record to publish.",
  note: "Algorithm 0 asks the parent to remove all DS records (RFC 8078 §4).",
  fields,
  rules: [
    ...digestRules,
    {
      rule: "noneOf",
      field: "digestType",
      values: [0],
      when: [{ field: "algorithm", not: [0] }],
      spec: "RFC 4034 Appendix A.2",
    },
    { ...toDelete, field: "keyTag", values: [0] },
    { ...toDelete, field: "digestType", values: [0] },
    { ...toDelete, field: "digest", values: ["00"] },
  ],
  examples: [
    {
      text: "3613 15 2 3AA5AB37EFCE57F737FC1627013FEE07BDF241BD10F3B1964AB55C78 E79A304B",
      wire: "0e1d0f023aa5ab37efce57f737fc1627013fee07bdf241bd10f3b1964ab55c78e79a304b",
    },
    { text: "0 0 0 00", wire: "0000000000" },
  ],
} satisfies RecordType;
