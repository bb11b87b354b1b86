import type { RecordType } from "../types.js";

const [PGP, IPGP, URI] = [3, 6, 253];

export default {
  name: "CERT",
  code: 37,
  spec: "RFC 4398 §2",
  summary: "Stores a certificate or revocation list, or a link to one.",
  fields: [
    {
      name: "certificateType",
      kind: "u16",
      table: "certificateType",
      print: "mnemonic",
      doc: "The format of the certificate.",
    },
    { name: "keyTag", kind: "u16", doc: "The DNSSEC key tag of the certified key, or 0." },
    {
      name: "algorithm",
      kind: "u8",
      table: "algorithm",
      print: "mnemonic",
      doc: "The DNSSEC algorithm of that key, or 0 if it has none.",
    },
    {
      name: "certificate",
      kind: "base64",
      min: 1,
      doc: "The certificate, revocation list or link.",
    },
  ],
  rules: [
    {
      rule: "noneOf",
      field: "certificate",
      values: ["00"],
      when: [
        {
          field: "certificateType",
          is: [IPGP],
          meaning: "the type is IPGP, which needs a fingerprint or a URL",
        },
      ],
      spec: "RFC 4398 §2.1",
    },
    {
      rule: "noneOf",
      field: "certificateType",
      values: [PGP],
      when: [
        // "-----BEGIN"
        {
          field: "certificate",
          pattern: "^(2d){5}424547494e",
          meaning: "the certificate is in ASCII armor",
        },
      ],
      spec: "RFC 4398 §2.1",
    },
    {
      rule: "noneOf",
      field: "certificateType",
      values: [URI],
      when: [
        {
          field: "certificate",
          pattern: "^00|^(?!(..)+?00)",
          meaning: "the certificate does not start with a URI and a zero byte",
        },
      ],
      spec: "RFC 4398 §2.1",
    },
  ],
  examples: [
    {
      text: "IPKIX 3613 ED25519 aHR0cHM6Ly9leGFtcGxlLmNvbS9ob3N0LmNlcg==",
      wire: "00040e1d0f68747470733a2f2f6578616d706c652e636f6d2f686f73742e636572",
    },
    {
      text: "IPGP 0 0 FMpC8O7TroixT2WAnYjzWxQT1wqa",
      wire: "000600000014ca42f0eed3ae88b14f65809d88f35b1413d70a9a",
    },
  ],
} satisfies RecordType;
