import type { RecordType } from "../types.js";

export default {
  name: "IPSECKEY",
  code: 45,
  spec: "RFC 4025 §2",
  summary: "Publishes an IPsec key and the gateway to use it with.",
  fields: [
    { name: "precedence", kind: "u8", doc: "Lower values are tried first." },
    {
      name: "gatewayType",
      kind: "u8",
      doc: "0 is none, 1 an IPv4 address, 2 an IPv6 address and 3 a name.",
    },
    {
      name: "algorithm",
      kind: "u8",
      table: "ipseckeyAlgorithm",
      doc: "The algorithm of the key, or 0 for no key.",
    },
    {
      name: "gateway",
      kind: "choice",
      on: "gatewayType",
      cases: { 0: "none", 1: "ipv4", 2: "ipv6", 3: "name" },
      doc: "The end of the tunnel, or a single dot for none.",
    },
    { name: "publicKey", kind: "base64", default: [], doc: "The key, in the algorithm's format." },
  ],
  rules: [
    {
      rule: "absent",
      field: "publicKey",
      when: [{ field: "algorithm", is: [0] }],
      spec: "RFC 4025 §2.4",
    },
  ],
  examples: [
    {
      text: "10 0 4 . l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
      wire: "0a0004974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
    },
    {
      text: "10 1 4 192.0.2.38 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
      wire: "0a0104c0000226974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
    },
    {
      text: "10 2 4 2001:db8::38 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
      wire: "0a020420010db8000000000000000000000038974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
    },
    {
      text: "10 3 4 gateway.example.com. l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
      wire: "0a03040767617465776179076578616d706c6503636f6d00974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
    },
  ],
} satisfies RecordType;
