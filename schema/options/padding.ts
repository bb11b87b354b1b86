import type { EdnsOption } from "../types.js";

export default {
  name: "PADDING",
  code: 12,
  spec: "RFC 7830 §3",
  summary: "Lengthens an encrypted message to hide its true size.",
  fields: [{ name: "padding", kind: "hex", default: [], doc: "The filler, normally zeros." }],
  label: "PAD",
  print: ["({padding:size} bytes)"],
  roles: { padding: true },
  rules: [{ rule: "once", spec: "RFC 7830 §3" }],
  examples: [{ text: "(4 bytes)", wire: "00000000" }],
} satisfies EdnsOption;
