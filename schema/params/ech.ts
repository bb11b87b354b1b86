import type { SvcParam } from "../types.js";

export default {
  name: "ech",
  code: 5,
  spec: "RFC 9848 §3",
  summary: "Gives the configurations with which to encrypt a TLS ClientHello.",
  value: { kind: "base64" },
  rules: [
    // The length of the list, and the version and length of one configuration.
    { rule: "minLength", field: "ech", min: 6, spec: "RFC 9848 §3" },
  ],
  examples: [
    {
      text: "ech=AD7+DQA6AQAgACCzaPshTpP0/sCys7FNY0aLj3aMHdQe9axxEpkBPhs0VAAEAAEAAQALZXhhbXBsZS5jb20AAA==",
      wire: "003efe0d003a0100200020b368fb214e93f4fec0b2b3b14d63468b8f768c1dd41ef5ac711299013e1b3454000400010001000b6578616d706c652e636f6d0000",
    },
  ],
} satisfies SvcParam;
