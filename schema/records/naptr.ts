import type { RecordType } from "../types.js";

export default {
  name: "NAPTR",
  code: 35,
  spec: "RFC 3403 §4.1",
  summary: "Gives a rule that rewrites a string into a URI or the next name to look up.",
  fields: [
    { name: "order", kind: "u16", doc: "Rules must be applied from the lowest value up." },
    {
      name: "preference",
      kind: "u16",
      doc: "Among rules of equal order, lower values are tried first.",
    },
    {
      name: "flags",
      kind: "string",
      doc: "One character for each flag, such as U for a rule that yields a URI.",
    },
    { name: "services", kind: "string", doc: "The services and protocols that the rule leads to." },
    {
      name: "regexp",
      kind: "string",
      doc: "A substitution to apply to the original string, or empty.",
    },
    {
      name: "replacement",
      kind: "name",
      lowerCase: true,
      doc: "The next name to look up, or the root when regexp is used.",
    },
  ],
  rules: [
    {
      rule: "pattern",
      field: "flags",
      pattern: "^[A-Za-z0-9]*$",
      expected: "only letters and digits",
      spec: "RFC 3403 §4.1",
    },
    { rule: "utf8", field: "services", spec: "RFC 3403 §3" },
    { rule: "utf8", field: "regexp", spec: "RFC 3403 §3" },
    {
      rule: "pattern",
      field: "regexp",
      pattern: String.raw`^$|^([^\d\\i])(?:(?:\\[^]|(?!\1)[^\\])*\1){2}i*$`,
      expected: "the form !pattern!substitute!, with any one delimiter and an optional i after it",
      spec: "RFC 3402 §3.2",
    },
    {
      rule: "oneOf",
      field: "replacement",
      values: ["."],
      when: [{ field: "regexp", not: [""], meaning: "there is a regexp" }],
      spec: "RFC 3403 §4.1",
    },
  ],
  examples: [
    {
      text: '100 10 "S" "SIP+D2U" "" _sip._udp.example.com.',
      wire: "0064000a0153075349502b44325500045f736970045f756470076578616d706c6503636f6d00",
    },
    {
      text: '100 10 "U" "E2U+sip" "!^.*$!sip:info@example.com!" .',
      wire: "0064000a0155074532552b7369701b215e2e2a24217369703a696e666f406578616d706c652e636f6d2100",
    },
  ],
} satisfies RecordType;
