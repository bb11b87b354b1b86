import { inQuery, inReply } from "../layouts/conditions.js";
import type { RecordType, Rule } from "../types.js";

const [BADSIG, BADKEY, BADTIME] = [16, 17, 18];

const HASHES = [
  { length: 16, algorithms: ["hmac-md5.sig-alg.reg.int"] },
  { length: 20, algorithms: ["hmac-sha1"] },
  { length: 28, algorithms: ["hmac-sha224"] },
  { length: 32, algorithms: ["hmac-sha256", "hmac-sha256-128"] },
  { length: 48, algorithms: ["hmac-sha384", "hmac-sha384-192"] },
  { length: 64, algorithms: ["hmac-sha512", "hmac-sha512-256"] },
];

/** A MAC may be cut to half its hash, but not below 10 bytes. */
function macRules({ length, algorithms }: (typeof HASHES)[number]): Rule[] {
  const uses = { field: "algorithm", is: algorithms };
  const mac = { field: "mac", spec: "RFC 8945 §5.2.2.1" };
  return [
    {
      rule: "minLength",
      ...mac,
      min: Math.max(10, length / 2),
      when: [uses, { field: "error", not: [BADSIG, BADKEY] }],
    },
    { rule: "maxLength", ...mac, max: length, when: [uses] },
  ];
}

export default {
  name: "TSIG",
  code: 250,
  spec: "RFC 8945 §4.2",
  summary: "Authenticates one message with a shared secret.",
  note: "encode and decode treat it as any other record; dnswire/tsig makes and checks MACs.",
  fields: [
    {
      name: "algorithm",
      kind: "name",
      doc: "The MAC algorithm, written as a name such as hmac-sha256.",
    },
    {
      name: "timeSigned",
      kind: "u48",
      doc: "When the message was signed, in seconds since 1970 UTC.",
    },
    { name: "fudge", kind: "u16", doc: "How many seconds the clocks may differ by." },
    {
      name: "mac",
      kind: "base64",
      prefix: "u16",
      counted: true,
      doc: "The message authentication code.",
    },
    {
      name: "originalId",
      kind: "u16",
      doc: "The ID of the original request, which a forwarder may since have changed in the header.",
    },
    {
      name: "error",
      kind: "u16",
      table: "tsigError",
      print: "mnemonic",
      doc: "Why the request failed, or 0.",
    },
    {
      name: "otherData",
      kind: "base64",
      prefix: "u16",
      counted: true,
      doc: "The server's time in a BADTIME reply; otherwise empty.",
    },
  ],
  roles: { closesMessage: true, meta: true },
  rules: [
    { rule: "last", spec: "RFC 8945 §5.1" },
    { rule: "oneOf", field: "record.class", values: ["ANY"], spec: "RFC 8945 §4.2" },
    { rule: "range", field: "record.ttl", min: 0, max: 0, spec: "RFC 8945 §4.2" },
    { rule: "range", field: "error", min: 0, max: 0, when: [inQuery], spec: "RFC 8945 §4.2" },
    {
      rule: "absent",
      field: "otherData",
      when: [inReply, { field: "error", not: [BADTIME] }],
      spec: "RFC 8945 §4.2",
    },
    {
      rule: "length",
      field: "otherData",
      by: "error",
      lengths: { [BADTIME]: 6 },
      when: [inReply],
      spec: "RFC 8945 §4.2",
    },
    {
      rule: "absent",
      field: "mac",
      when: [inReply, { field: "error", is: [BADSIG, BADKEY] }],
      spec: "RFC 8945 §5.3.2",
    },
    ...HASHES.flatMap(macRules),
  ],
  examples: [
    {
      text: "hmac-sha256. 1767225600 300 32 xclVmHz4lcSPMaFQ9W9Xthx5P9ypMv6QmtSHu9w9xmo= 4660 NOERROR 0",
      wire: "0b686d61632d7368613235360000006955b900012c0020c5c955987cf895c48f31a150f56f57b61c793fdca932fe909ad487bbdc3dc66a123400000000",
    },
    {
      text: "hmac-sha256. 1767225600 300 32 QdjipNtdwMga4qBPv6pmw0wAB3vDtZuwB8Mw97nTUHA= 4660 BADTIME 6 AABpVccQ",
      wire: "0b686d61632d7368613235360000006955b900012c002041d8e2a4db5dc0c81ae2a04fbfaa66c34c00077bc3b59bb007c330f7b9d3507012340012000600006955c710",
    },
  ],
} satisfies RecordType;
