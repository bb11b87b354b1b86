import type { RecordType } from "../types.js";

export default {
  name: "SSHFP",
  code: 44,
  spec: "RFC 4255 §3.1",
  summary: "Publishes the fingerprint of a host's SSH key.",
  fields: [
    {
      name: "algorithm",
      kind: "u8",
      table: "sshfpAlgorithm",
      doc: "The algorithm of the host key.",
    },
    {
      name: "fingerprintType",
      kind: "u8",
      table: "sshfpFingerprintType",
      doc: "The hash function that made the fingerprint.",
    },
    { name: "fingerprint", kind: "hex", default: [], doc: "The hash of the public key." },
  ],
  rules: [
    {
      rule: "length",
      field: "fingerprint",
      by: "fingerprintType",
      lengths: { 1: 20 },
      spec: "RFC 4255 §3.1.2, RFC 3174 §1",
    },
    {
      rule: "length",
      field: "fingerprint",
      by: "fingerprintType",
      lengths: { 2: 32 },
      spec: "RFC 6594 §3, RFC 6234 §1",
    },
  ],
  examples: [
    {
      text: "4 2 EF9BDF074A60902FB8641A311C4E9BD3AB393FAB1208C6B5BA732317 A8FA2844",
      wire: "0402ef9bdf074a60902fb8641a311c4e9bd3ab393fab1208c6b5ba732317a8fa2844",
    },
  ],
} satisfies RecordType;
