import type { RecordType } from "../types.js";

export default {
  name: "SINK",
  code: 40,
  spec: "draft-ietf-dnsind-kitchen-sink-02",
  summary: "Carries structured data that has no type of its own.",
  fields: [
    { name: "meaning", kind: "u8", doc: "What the data is for." },
    { name: "coding", kind: "u8", doc: "How the data is encoded." },
    { name: "subcoding", kind: "u8", doc: "A variant of that encoding." },
    { name: "data", kind: "base64", default: [], doc: "The encoded data." },
  ],
  examples: [
    { text: "1 2 3 ZXhhbXBsZQ==", wire: "0102036578616d706c65" },
    { text: "1 0 0", wire: "010000" },
  ],
} satisfies RecordType;
