import type { SvcParam } from "../types.js";

export default {
  name: "tls-supported-groups",
  code: 9,
  spec: "draft-ietf-tls-key-share-prediction-01 §3.1",
  summary: "Lists the endpoint's TLS key exchange groups, the preferred one first.",
  value: { kind: "list", of: { kind: "u16" }, min: 1 },
  printGeneric: true,
  rules: [
    {
      rule: "distinct",
      field: "tlsSupportedGroups",
      spec: "draft-ietf-tls-key-share-prediction-01 §3.1",
    },
  ],
  examples: [{ text: "tls-supported-groups=29,23", wire: "001d0017" }],
} satisfies SvcParam;
