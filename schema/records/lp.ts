import type { RecordType } from "../types.js";

export default {
  name: "LP",
  code: 107,
  spec: "RFC 6742 §2.4",
  summary: "Names the network whose ILNP locators the owner uses.",
  fields: [
    { name: "preference", kind: "u16", doc: "Lower values are tried first." },
    { name: "fqdn", kind: "name", doc: "The owner of the L32 or L64 records." },
  ],
  rules: [{ rule: "differs", field: "fqdn", other: "record.name", spec: "RFC 6742 §2.4.1.2" }],
  examples: [
    { text: "10 subnet.example.com.", wire: "000a067375626e6574076578616d706c6503636f6d00" },
  ],
} satisfies RecordType;
