import { inQuery, inReply } from "../layouts/conditions.js";
import type { EdnsOption } from "../types.js";

export default {
  name: "CLIENT-SUBNET",
  code: 8,
  spec: "RFC 7871 §6",
  summary: "Tells a server which network a query came from, so that it can tailor the answer.",
  fields: [
    { name: "family", kind: "family", of: "address", doc: "1 is IPv4 and 2 is IPv6." },
    {
      name: "sourcePrefixLength",
      kind: "u8",
      doc: "How many leading bits of the address are sent.",
    },
    {
      name: "scopePrefixLength",
      kind: "u8",
      default: 0,
      doc: "How many leading bits the answer holds for; 0 in a query.",
    },
    {
      name: "address",
      kind: "subnet",
      on: "sourcePrefixLength",
      doc: "The client's network, as an IPv4 or IPv6 address.",
    },
  ],
  print: ["{address}", "/{sourcePrefixLength}", "/{scopePrefixLength}"],
  rules: [
    {
      rule: "range",
      field: "scopePrefixLength",
      min: 0,
      max: 0,
      when: [inQuery],
      spec: "RFC 7871 §6",
    },
    {
      rule: "range",
      field: "scopePrefixLength",
      min: 0,
      max: 32,
      when: [inReply, { field: "address", pattern: "^[^:]*$", meaning: "the address is IPv4" }],
      spec: "RFC 7871 §6",
    },
    {
      rule: "range",
      field: "scopePrefixLength",
      min: 0,
      max: 128,
      when: [inReply, { field: "address", pattern: ":", meaning: "the address is IPv6" }],
      spec: "RFC 7871 §6",
    },
    {
      rule: "typed",
      expected: "no address bit set past the source prefix",
      when: [{ field: "raw", pattern: "^000[12]", meaning: "the family is IPv4 or IPv6" }],
      spec: "RFC 7871 §6",
    },
    // The scope again, for the other families, whose data stays raw.
    { rule: "range", field: "raw.3", min: 0, max: 0, when: [inQuery], spec: "RFC 7871 §6" },
  ],
  examples: [
    { text: "192.0.2.0/24/0", wire: "00011800c00002" },
    { text: "2001:db8::/56/48", wire: "0002383020010db8000000" },
  ],
} satisfies EdnsOption;
