import type { SvcParam } from "../types.js";

// The grammar of RFC 6570 §2, without the fragment that an HTTP path cannot have.
const ESCAPE = "%[0-9A-Fa-f]{2}";
const LITERAL = String.raw`[^\x00-\x20"#%<>\\^\x60{|}\x7f-\x9f]|${ESCAPE}`;
const LETTER = String.raw`(?:\w|${ESCAPE})`;
const VARIABLE = String.raw`${LETTER}(?:\.?${LETTER})*(?::[1-9]\d{0,3}|\*)?`;
const EXPRESSION = String.raw`\{[+./;?&]?${VARIABLE}(?:,${VARIABLE})*\}`;

export default {
  name: "dohpath",
  code: 7,
  spec: "RFC 9461 §5",
  summary: "Gives the relative URI template of a DNS over HTTPS service.",
  value: { kind: "text" },
  rules: [
    { rule: "utf8", field: "dohpath", spec: "RFC 9461 §5" },
    {
      rule: "pattern",
      field: "dohpath",
      pattern: `^/(?:${LITERAL}|${EXPRESSION})*$`,
      expected: "the form of a URI template that starts with / and has no fragment",
      spec: "RFC 9461 §5, RFC 6570 §2",
    },
    {
      rule: "pattern",
      field: "dohpath",
      pattern: String.raw`\{[+#./;?&]?(?:[^{},]*,)*dns[:*,}]`,
      expected: "a dns variable, as in /dns-query{?dns}",
      spec: "RFC 9461 §5",
    },
  ],
  examples: [{ text: 'dohpath="/dns-query{?dns}"', wire: "2f646e732d71756572797b3f646e737d" }],
} satisfies SvcParam;
