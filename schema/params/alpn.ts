import type { SvcParam } from "../types.js";

export default {
  name: "alpn",
  code: 1,
  spec: "RFC 9460 §7.1",
  summary: "Lists the application protocols that the endpoint speaks.",
  value: { kind: "list", of: { kind: "string", min: 1 }, min: 1 },
  rules: [
    {
      rule: "requires",
      param: "dohpath",
      when: [
        { field: "alpn", is: ["http/1.1", "h2", "h3"], meaning: "it offers HTTP" },
        {
          field: "record.name",
          pattern: String.raw`^(_\d+\.)?_dns\.`,
          meaning: "the owner names a DNS server with _dns",
        },
      ],
      spec: "RFC 9461 §4.1",
    },
  ],
  examples: [{ text: 'alpn="h3,h2"', wire: "026833026832" }],
} satisfies SvcParam;
