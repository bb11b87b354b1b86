// Generated from schema/message.ts, schema/records/, schema/options/, schema/params/. Do not edit.

import {
  countsLabelsRule,
  differsRule,
  enclosesRule,
  keysPresentRule,
  lengthRule,
  requiresRule,
} from "../rules/comparisons.js";
import { onlyWhen } from "../rules/conditions.js";
import {
  dataCodesRule,
  lastRule,
  neverRule,
  onceRule,
  trimmedPrefixesRule,
  typedRule,
} from "../rules/entries.js";
import { inside, type Rule } from "../rules/rule.js";
import {
  absentRule,
  dataTypesRule,
  decimalRule,
  distinctRule,
  maxLengthRule,
  minLengthRule,
  noneOfRule,
  oneOfRule,
  patternRule,
  presentRule,
  rangeRule,
  reservedBitsRule,
  utf8Rule,
} from "../rules/values.js";

export const RECORD_SECTIONS = ["answers", "authorities", "additionals"] as const;

/** The rules of the header. */
export const HEADER_RULES: Rule[] = [rangeRule("RFC 1035 §4.1.1", "z", 0, 0)];

/** The rules of the question. */
export const QUESTION_RULES: Rule[] = [
  onlyWhen(
    [{ field: "header.opcode", is: ["UPDATE"] }],
    "when the message is an UPDATE",
    oneOfRule("RFC 2136 §2.3", "type", ["TYPE6"]),
  ),
];

/** The rules of the record. */
export const ENVELOPE_RULES: Rule[] = [
  rangeRule("RFC 2181 §8", "ttl", 0, 2147483647),
  dataCodesRule("RFC 6895 §3", "UPDATE"),
  onlyWhen(
    [
      { field: "header.opcode", is: ["UPDATE"] },
      { field: "record.section", is: ["answers"] },
    ],
    "when the message is an UPDATE and the record is a prerequisite",
    rangeRule("RFC 2136 §3.2", "ttl", 0, 0),
  ),
  onlyWhen(
    [
      { field: "header.opcode", is: ["UPDATE"] },
      { field: "record.section", is: ["answers"] },
      { field: "class", is: ["ANY", "NONE"] },
    ],
    "when the message is an UPDATE, the record is a prerequisite and class is ANY or NONE",
    absentRule("RFC 2136 §3.2", "data"),
  ),
  onlyWhen(
    [
      { field: "header.opcode", is: ["UPDATE"] },
      { field: "record.section", is: ["authorities"] },
      { field: "class", is: ["ANY", "NONE"] },
    ],
    "when the message is an UPDATE, the record is a change and class is ANY or NONE",
    rangeRule("RFC 2136 §2.5", "ttl", 0, 0),
  ),
  onlyWhen(
    [
      { field: "header.opcode", is: ["UPDATE"] },
      { field: "record.section", is: ["authorities"] },
      { field: "class", is: ["ANY"] },
    ],
    "when the message is an UPDATE, the record is a change and class is ANY",
    absentRule("RFC 2136 §2.5", "data"),
  ),
  onlyWhen(
    [
      { field: "header.opcode", is: ["UPDATE"] },
      { field: "record.section", is: ["authorities"] },
      { field: "class", is: ["ANY"] },
    ],
    "when the message is an UPDATE, the record is a change and class is ANY",
    dataTypesRule("RFC 2136 §3.4.1.2", "type", ["ANY"]),
  ),
  onlyWhen(
    [
      { field: "header.opcode", is: ["UPDATE"] },
      { field: "record.section", is: ["authorities"] },
      { field: "class", not: ["ANY"] },
    ],
    "when the message is an UPDATE, the record is a change and class is not ANY",
    dataTypesRule("RFC 2136 §3.4.1.2", "type"),
  ),
];

/** The rules of the edns. */
export const EDNS_RULES: Rule[] = [rangeRule("RFC 6891 §6.1.4", "z", 0, 0)];

/** The rules of service parameters. */
export const SVC_PARAMS_RULES: Rule[] = [
  keysPresentRule("RFC 9460 §8", "mandatory"),
  onlyWhen(
    [
      { field: "alpn", is: ["http/1.1", "h2", "h3"] },
      { field: "record.name", pattern: "^(_\\d+\\.)?_dns\\." },
    ],
    "when it offers HTTP and the owner names a DNS server with _dns",
    requiresRule("RFC 9461 §4.1", "alpn", "dohpath"),
  ),
  requiresRule("RFC 9460 §7.1.1", "noDefaultAlpn", "alpn"),
  minLengthRule("RFC 9848 §3", "ech", 6),
  utf8Rule("RFC 9461 §5", "dohpath"),
  patternRule(
    "RFC 9461 §5, RFC 6570 §2",
    "dohpath",
    '^/(?:[^\\x00-\\x20"#%<>\\\\^\\x60{|}\\x7f-\\x9f]|%[0-9A-Fa-f]{2}|\\{[+./;?&]?(?:\\w|%[0-9A-Fa-f]{2})(?:\\.?(?:\\w|%[0-9A-Fa-f]{2}))*(?::[1-9]\\d{0,3}|\\*)?(?:,(?:\\w|%[0-9A-Fa-f]{2})(?:\\.?(?:\\w|%[0-9A-Fa-f]{2}))*(?::[1-9]\\d{0,3}|\\*)?)*\\})*$',
    "the form of a URI template that starts with / and has no fragment",
  ),
  patternRule(
    "RFC 9461 §5",
    "dohpath",
    "\\{[+#./;?&]?(?:[^{},]*,)*dns[:*,}]",
    "a dns variable, as in /dns-query{?dns}",
  ),
  distinctRule("draft-ietf-tls-key-share-prediction-01 §3.1", "tlsSupportedGroups"),
];

/** By code. */
export const RECORD_RULES = new Map<number, Rule>([
  [
    11,
    /* WKS */ inside("data", [typedRule("RFC 1035 §3.4.2", "no bitmap that ends in a zero byte")]),
  ],
  [
    19,
    /* X25 */ inside("data", [
      patternRule("RFC 1183 §3.1", "psdnAddress", "^[0-9]{4,}$", "four or more decimal digits"),
    ]),
  ],
  [
    20,
    /* ISDN */ inside("data", [
      patternRule("RFC 1183 §3.2", "subaddress", "^[0-9A-Fa-f]*$", "only hexadecimal digits"),
    ]),
  ],
  [
    24,
    /* SIG */ inside("data", [
      onlyWhen(
        [{ field: "typeCovered", is: ["TYPE0"] }],
        "when typeCovered is TYPE0",
        lastRule("RFC 2931 §3.1"),
      ),
    ]),
  ],
  [
    25,
    /* KEY */ inside("data", [
      reservedBitsRule("RFC 2535 §3.1.2", "flags", 11504),
      rangeRule("RFC 3445 §4", "protocol", 3, 3),
      onlyWhen(
        [{ field: "flags", mask: 49152, is: [49152] }],
        "when the flags say NOKEY",
        absentRule("RFC 2535 §3.1.2", "publicKey"),
      ),
      onlyWhen(
        [{ field: "flags", mask: 49152, not: [49152] }],
        "when the flags do not say NOKEY",
        presentRule("RFC 2535 §3.1.2", "publicKey"),
      ),
    ]),
  ],
  [
    27,
    /* GPOS */ inside("data", [
      decimalRule("RFC 1712 §3", "latitude", 90),
      decimalRule("RFC 1712 §3", "longitude", 180),
      decimalRule("RFC 1712 §3", "altitude"),
    ]),
  ],
  [
    29,
    /* LOC */ inside("data", [
      typedRule("RFC 1876 §2", "version 0, and no exponent on a size of zero"),
    ]),
  ],
  [
    30,
    /* NXT */ inside("data", [
      minLengthRule("RFC 2535 §5.2", "types", 1),
      dataTypesRule("RFC 2535 §5.2, RFC 6895 §3.1", "types"),
      typedRule("RFC 2535 §5.2", "a bitmap with bit 0 clear and no zero byte at its end"),
    ]),
  ],
  [
    34,
    /* ATMA */ inside("data", [
      patternRule(
        "AF-DANS-0152.000 §5.2",
        "address",
        "^(\\+\\d+|[\\dA-Fa-f]{40})$",
        "an E.164 number, or the 20 bytes of an end system address",
      ),
      onlyWhen(
        [{ field: "raw.0", is: [1] }],
        "when the format is E.164",
        typedRule("AF-DANS-0152.000 §5.2", "only digits"),
      ),
    ]),
  ],
  [
    35,
    /* NAPTR */ inside("data", [
      patternRule("RFC 3403 §4.1", "flags", "^[A-Za-z0-9]*$", "only letters and digits"),
      utf8Rule("RFC 3403 §3", "services"),
      utf8Rule("RFC 3403 §3", "regexp"),
      patternRule(
        "RFC 3402 §3.2",
        "regexp",
        "^$|^([^\\d\\\\i])(?:(?:\\\\[^]|(?!\\1)[^\\\\])*\\1){2}i*$",
        "the form !pattern!substitute!, with any one delimiter and an optional i after it",
      ),
      onlyWhen(
        [{ field: "regexp", not: [""] }],
        "when there is a regexp",
        oneOfRule("RFC 3403 §4.1", "replacement", ["."]),
      ),
    ]),
  ],
  [
    37,
    /* CERT */ inside("data", [
      onlyWhen(
        [{ field: "certificateType", is: [6] }],
        "when the type is IPGP, which needs a fingerprint or a URL",
        noneOfRule("RFC 4398 §2.1", "certificate", ["00"]),
      ),
      onlyWhen(
        [{ field: "certificate", pattern: "^(2d){5}424547494e" }],
        "when the certificate is in ASCII armor",
        noneOfRule("RFC 4398 §2.1", "certificateType", [3]),
      ),
      onlyWhen(
        [{ field: "certificate", pattern: "^00|^(?!(..)+?00)" }],
        "when the certificate does not start with a URI and a zero byte",
        noneOfRule("RFC 4398 §2.1", "certificateType", [253]),
      ),
    ]),
  ],
  [
    38,
    /* A6 */ inside("data", [
      typedRule("RFC 2874 §3.1.1", "only zeros in the bits that pad the suffix"),
    ]),
  ],
  [42, /* APL */ inside("data", [trimmedPrefixesRule("RFC 3123 §4.1, RFC 3123 §4.2")])],
  [
    43,
    /* DS */ inside("data", [
      noneOfRule("RFC 4034 Appendix A.1", "algorithm", [0]),
      noneOfRule("RFC 4034 Appendix A.2", "digestType", [0]),
      lengthRule("RFC 4034 §5.1.4", "digest", "digestType", { "1": 20 }),
      lengthRule("RFC 4509 §2.2", "digest", "digestType", { "2": 32 }),
      lengthRule("RFC 5933 §5.3", "digest", "digestType", { "3": 32 }),
      lengthRule("RFC 6605 §2, RFC 6234 §1", "digest", "digestType", { "4": 48 }),
      lengthRule("RFC 9558 §5.3", "digest", "digestType", { "5": 32 }),
      lengthRule("RFC 9563 §2", "digest", "digestType", { "6": 32 }),
    ]),
  ],
  [
    44,
    /* SSHFP */ inside("data", [
      lengthRule("RFC 4255 §3.1.2, RFC 3174 §1", "fingerprint", "fingerprintType", { "1": 20 }),
      lengthRule("RFC 6594 §3, RFC 6234 §1", "fingerprint", "fingerprintType", { "2": 32 }),
    ]),
  ],
  [
    45,
    /* IPSECKEY */ inside("data", [
      onlyWhen(
        [{ field: "algorithm", is: [0] }],
        "when algorithm is 0",
        absentRule("RFC 4025 §2.4", "publicKey"),
      ),
    ]),
  ],
  [
    46,
    /* RRSIG */ inside("data", [
      dataTypesRule("RFC 4034 §3.1.1, RFC 6895 §3.1", "typeCovered"),
      noneOfRule("RFC 4035 §2.2", "typeCovered", ["RRSIG"]),
      noneOfRule("RFC 4034 Appendix A.1", "algorithm", [0]),
      countsLabelsRule("RFC 4034 §3.1.3", "labels", "record.name"),
      rangeRule("RFC 2181 §8", "originalTtl", 0, 2147483647),
      enclosesRule("RFC 4034 §3.1.7", "signerName", "record.name"),
      lengthRule("RFC 5933 §5.2", "signature", "algorithm", { "12": 64 }),
      lengthRule("RFC 6605 §4", "signature", "algorithm", { "13": 64, "14": 96 }),
      lengthRule("RFC 8080 §4", "signature", "algorithm", { "15": 64, "16": 114 }),
      lengthRule("RFC 9563 §4.2", "signature", "algorithm", { "17": 64 }),
      lengthRule("RFC 9558 §5.2", "signature", "algorithm", { "23": 64 }),
    ]),
  ],
  [
    47,
    /* NSEC */ inside("data", [
      minLengthRule("RFC 4034 §4.1.2", "types", 1),
      dataTypesRule("RFC 4034 §4.1.2, RFC 9824 §7.1", "types", ["NXNAME"]),
      typedRule("RFC 4034 §4.1.2", "no bitmap that ends in a zero byte"),
    ]),
  ],
  [
    48,
    /* DNSKEY */ inside("data", [
      reservedBitsRule("RFC 4034 §2.1.1, RFC 5011 §7", "flags", 65150),
      rangeRule("RFC 4034 §2.1.2", "protocol", 3, 3),
      lengthRule("RFC 5933 §5.1", "publicKey", "algorithm", { "12": 64 }),
      lengthRule("RFC 6605 §4", "publicKey", "algorithm", { "13": 64, "14": 96 }),
      lengthRule("RFC 8080 §3", "publicKey", "algorithm", { "15": 32, "16": 57 }),
      lengthRule("RFC 9563 §4.1", "publicKey", "algorithm", { "17": 64 }),
      lengthRule("RFC 9558 §5.1", "publicKey", "algorithm", { "23": 64 }),
      noneOfRule("RFC 4034 Appendix A.1", "algorithm", [0]),
    ]),
  ],
  [
    49,
    /* DHCID */ inside("data", [
      minLengthRule("RFC 4701 §3.1", "data", 4),
      noneOfRule("RFC 4701 §3.4", "data.2", [0]),
      lengthRule("RFC 4701 §3.5", "data", "data.2", { "1": 35 }),
    ]),
  ],
  [
    50,
    /* NSEC3 */ inside("data", [
      reservedBitsRule("RFC 5155 §3.1.2", "flags", 254),
      rangeRule("RFC 5155 §10.3", "iterations", 0, 2500),
      lengthRule("RFC 5155 §11, RFC 3174 §1", "nextHashedOwnerName", "hashAlgorithm", { "1": 20 }),
      dataTypesRule("RFC 5155 §3.2.1, RFC 9824 §4", "types", ["NXNAME"]),
      typedRule("RFC 5155 §3.2.1", "no bitmap that ends in a zero byte"),
    ]),
  ],
  [
    51,
    /* NSEC3PARAM */ inside("data", [
      rangeRule("RFC 5155 §4.1.2", "flags", 0, 0),
      rangeRule("RFC 5155 §10.3", "iterations", 0, 2500),
    ]),
  ],
  [
    52,
    /* TLSA */ inside("data", [
      lengthRule("RFC 6698 §2.1.3, RFC 6234 §1", "associationData", "matchingType", {
        "1": 32,
        "2": 64,
      }),
    ]),
  ],
  [
    53,
    /* SMIMEA */ inside("data", [
      lengthRule("RFC 6698 §2.1.3, RFC 6234 §1", "associationData", "matchingType", {
        "1": 32,
        "2": 64,
      }),
    ]),
  ],
  [57, /* RKEY */ inside("data", [rangeRule("draft-reid-dnsext-rkey-00", "flags", 0, 0)])],
  [
    59,
    /* CDS */ inside("data", [
      lengthRule("RFC 4034 §5.1.4", "digest", "digestType", { "1": 20 }),
      lengthRule("RFC 4509 §2.2", "digest", "digestType", { "2": 32 }),
      lengthRule("RFC 5933 §5.3", "digest", "digestType", { "3": 32 }),
      lengthRule("RFC 6605 §2, RFC 6234 §1", "digest", "digestType", { "4": 48 }),
      lengthRule("RFC 9558 §5.3", "digest", "digestType", { "5": 32 }),
      lengthRule("RFC 9563 §2", "digest", "digestType", { "6": 32 }),
      onlyWhen(
        [{ field: "algorithm", not: [0] }],
        "when algorithm is not 0",
        noneOfRule("RFC 4034 Appendix A.2", "digestType", [0]),
      ),
      onlyWhen(
        [{ field: "algorithm", is: [0] }],
        "when algorithm is 0",
        oneOfRule("RFC 8078 §4", "keyTag", [0]),
      ),
      onlyWhen(
        [{ field: "algorithm", is: [0] }],
        "when algorithm is 0",
        oneOfRule("RFC 8078 §4", "digestType", [0]),
      ),
      onlyWhen(
        [{ field: "algorithm", is: [0] }],
        "when algorithm is 0",
        oneOfRule("RFC 8078 §4", "digest", ["00"]),
      ),
    ]),
  ],
  [
    60,
    /* CDNSKEY */ inside("data", [
      reservedBitsRule("RFC 4034 §2.1.1, RFC 5011 §7", "flags", 65150),
      rangeRule("RFC 4034 §2.1.2", "protocol", 3, 3),
      lengthRule("RFC 5933 §5.1", "publicKey", "algorithm", { "12": 64 }),
      lengthRule("RFC 6605 §4", "publicKey", "algorithm", { "13": 64, "14": 96 }),
      lengthRule("RFC 8080 §3", "publicKey", "algorithm", { "15": 32, "16": 57 }),
      lengthRule("RFC 9563 §4.1", "publicKey", "algorithm", { "17": 64 }),
      lengthRule("RFC 9558 §5.1", "publicKey", "algorithm", { "23": 64 }),
      onlyWhen(
        [{ field: "algorithm", is: [0] }],
        "when algorithm is 0",
        oneOfRule("RFC 8078 §4", "flags", [0]),
      ),
      onlyWhen(
        [{ field: "algorithm", is: [0] }],
        "when algorithm is 0",
        oneOfRule("RFC 8078 §4", "publicKey", ["00"]),
      ),
    ]),
  ],
  [
    62,
    /* CSYNC */ inside("data", [
      reservedBitsRule("RFC 7477 §2.1.1.2", "flags", 65532),
      dataTypesRule("RFC 7477 §2.1.1.2.1, RFC 4034 §4.1.2", "types"),
      typedRule("RFC 7477 §2.1.1.2.1, RFC 4034 §4.1.2", "no bitmap that ends in a zero byte"),
    ]),
  ],
  [
    63,
    /* ZONEMD */ inside("data", [
      minLengthRule("RFC 8976 §2.2.4", "digest", 12),
      lengthRule("RFC 8976 §2.2.3", "digest", "hashAlgorithm", { "1": 48, "2": 64 }),
    ]),
  ],
  [64, /* SVCB */ inside("data", [inside("params", SVC_PARAMS_RULES)])],
  [65, /* HTTPS */ inside("data", [inside("params", SVC_PARAMS_RULES)])],
  [107, /* LP */ inside("data", [differsRule("RFC 6742 §2.4.1.2", "fqdn", "record.name")])],
  [
    249,
    /* TKEY */ inside("data", [
      onceRule("RFC 2930 §3"),
      onlyWhen(
        [
          { field: "header.qr", is: [false] },
          { field: "question.type", is: ["TYPE249"] },
          { field: "record.section", not: ["additionals"] },
        ],
        "when the message is a query, the question is for TKEY and the record is not an additional one",
        neverRule("RFC 2930 §4"),
      ),
    ]),
  ],
  [
    250,
    /* TSIG */ inside("data", [
      lastRule("RFC 8945 §5.1"),
      oneOfRule("RFC 8945 §4.2", "record.class", ["ANY"]),
      rangeRule("RFC 8945 §4.2", "record.ttl", 0, 0),
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        rangeRule("RFC 8945 §4.2", "error", 0, 0),
      ),
      onlyWhen(
        [
          { field: "header.qr", is: [true] },
          { field: "error", not: [18] },
        ],
        "when the message is a reply and error is not 18",
        absentRule("RFC 8945 §4.2", "otherData"),
      ),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        lengthRule("RFC 8945 §4.2", "otherData", "error", { "18": 6 }),
      ),
      onlyWhen(
        [
          { field: "header.qr", is: [true] },
          { field: "error", is: [16, 17] },
        ],
        "when the message is a reply and error is 16 or 17",
        absentRule("RFC 8945 §5.3.2", "mac"),
      ),
      onlyWhen(
        [
          { field: "algorithm", is: ["hmac-md5.sig-alg.reg.int"] },
          { field: "error", not: [16, 17] },
        ],
        "when algorithm is hmac-md5.sig-alg.reg.int and error is not 16 or 17",
        minLengthRule("RFC 8945 §5.2.2.1", "mac", 10),
      ),
      onlyWhen(
        [{ field: "algorithm", is: ["hmac-md5.sig-alg.reg.int"] }],
        "when algorithm is hmac-md5.sig-alg.reg.int",
        maxLengthRule("RFC 8945 §5.2.2.1", "mac", 16),
      ),
      onlyWhen(
        [
          { field: "algorithm", is: ["hmac-sha1"] },
          { field: "error", not: [16, 17] },
        ],
        "when algorithm is hmac-sha1 and error is not 16 or 17",
        minLengthRule("RFC 8945 §5.2.2.1", "mac", 10),
      ),
      onlyWhen(
        [{ field: "algorithm", is: ["hmac-sha1"] }],
        "when algorithm is hmac-sha1",
        maxLengthRule("RFC 8945 §5.2.2.1", "mac", 20),
      ),
      onlyWhen(
        [
          { field: "algorithm", is: ["hmac-sha224"] },
          { field: "error", not: [16, 17] },
        ],
        "when algorithm is hmac-sha224 and error is not 16 or 17",
        minLengthRule("RFC 8945 §5.2.2.1", "mac", 14),
      ),
      onlyWhen(
        [{ field: "algorithm", is: ["hmac-sha224"] }],
        "when algorithm is hmac-sha224",
        maxLengthRule("RFC 8945 §5.2.2.1", "mac", 28),
      ),
      onlyWhen(
        [
          { field: "algorithm", is: ["hmac-sha256", "hmac-sha256-128"] },
          { field: "error", not: [16, 17] },
        ],
        "when algorithm is hmac-sha256 or hmac-sha256-128 and error is not 16 or 17",
        minLengthRule("RFC 8945 §5.2.2.1", "mac", 16),
      ),
      onlyWhen(
        [{ field: "algorithm", is: ["hmac-sha256", "hmac-sha256-128"] }],
        "when algorithm is hmac-sha256 or hmac-sha256-128",
        maxLengthRule("RFC 8945 §5.2.2.1", "mac", 32),
      ),
      onlyWhen(
        [
          { field: "algorithm", is: ["hmac-sha384", "hmac-sha384-192"] },
          { field: "error", not: [16, 17] },
        ],
        "when algorithm is hmac-sha384 or hmac-sha384-192 and error is not 16 or 17",
        minLengthRule("RFC 8945 §5.2.2.1", "mac", 24),
      ),
      onlyWhen(
        [{ field: "algorithm", is: ["hmac-sha384", "hmac-sha384-192"] }],
        "when algorithm is hmac-sha384 or hmac-sha384-192",
        maxLengthRule("RFC 8945 §5.2.2.1", "mac", 48),
      ),
      onlyWhen(
        [
          { field: "algorithm", is: ["hmac-sha512", "hmac-sha512-256"] },
          { field: "error", not: [16, 17] },
        ],
        "when algorithm is hmac-sha512 or hmac-sha512-256 and error is not 16 or 17",
        minLengthRule("RFC 8945 §5.2.2.1", "mac", 32),
      ),
      onlyWhen(
        [{ field: "algorithm", is: ["hmac-sha512", "hmac-sha512-256"] }],
        "when algorithm is hmac-sha512 or hmac-sha512-256",
        maxLengthRule("RFC 8945 §5.2.2.1", "mac", 64),
      ),
    ]),
  ],
  [
    256,
    /* URI */ inside("data", [
      patternRule("RFC 7553 §4.5", "target", "[\\s\\S]", "at least one character"),
    ]),
  ],
  [
    257,
    /* CAA */ inside("data", [
      patternRule("RFC 8659 §4.1", "tag", "^[A-Za-z0-9]+$", "only letters and digits"),
      reservedBitsRule("RFC 8659 §4.1", "flags", 127),
    ]),
  ],
  [
    261,
    /* RESINFO */ inside("data", [
      patternRule(
        "RFC 9606 §5",
        "strings",
        "^(?!exterr=)|^exterr=\\d+(-\\d+)?(,\\d+(-\\d+)?)*$",
        "after exterr= only codes and ranges of them, as in 3,15-17",
      ),
    ]),
  ],
  [
    32768,
    /* TA */ inside("data", [
      noneOfRule("RFC 4034 Appendix A.1", "algorithm", [0]),
      noneOfRule("RFC 4034 Appendix A.2", "digestType", [0]),
      lengthRule("RFC 4034 §5.1.4", "digest", "digestType", { "1": 20 }),
      lengthRule("RFC 4509 §2.2", "digest", "digestType", { "2": 32 }),
      lengthRule("RFC 5933 §5.3", "digest", "digestType", { "3": 32 }),
      lengthRule("RFC 6605 §2, RFC 6234 §1", "digest", "digestType", { "4": 48 }),
      lengthRule("RFC 9558 §5.3", "digest", "digestType", { "5": 32 }),
      lengthRule("RFC 9563 §2", "digest", "digestType", { "6": 32 }),
    ]),
  ],
  [
    32769,
    /* DLV */ inside("data", [
      noneOfRule("RFC 4034 Appendix A.1", "algorithm", [0]),
      noneOfRule("RFC 4034 Appendix A.2", "digestType", [0]),
      lengthRule("RFC 4034 §5.1.4", "digest", "digestType", { "1": 20 }),
      lengthRule("RFC 4509 §2.2", "digest", "digestType", { "2": 32 }),
      lengthRule("RFC 5933 §5.3", "digest", "digestType", { "3": 32 }),
      lengthRule("RFC 6605 §2, RFC 6234 §1", "digest", "digestType", { "4": 48 }),
      lengthRule("RFC 9558 §5.3", "digest", "digestType", { "5": 32 }),
      lengthRule("RFC 9563 §2", "digest", "digestType", { "6": 32 }),
    ]),
  ],
]);

/** By code. */
export const OPTION_RULES = new Map<number, Rule>([
  [
    3,
    /* NSID */ inside("data", [
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        absentRule("RFC 5001 §2.1", "identifier"),
      ),
    ]),
  ],
  [
    5,
    /* DAU */ inside("data", [
      noneOfRule("RFC 6975 §4", "algorithms", [0, 4, 9, 11, 255]),
      onceRule("RFC 6975 §3"),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        neverRule("RFC 6975 §4.2.1, RFC 6975 §6"),
      ),
    ]),
  ],
  [
    6,
    /* DHU */ inside("data", [
      noneOfRule("RFC 6975 §4", "algorithms", [0]),
      onceRule("RFC 6975 §3"),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        neverRule("RFC 6975 §4.2.1, RFC 6975 §6"),
      ),
    ]),
  ],
  [
    7,
    /* N3U */ inside("data", [
      noneOfRule("RFC 6975 §4", "algorithms", [0]),
      onceRule("RFC 6975 §3"),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        neverRule("RFC 6975 §4.2.1, RFC 6975 §6"),
      ),
    ]),
  ],
  [
    8,
    /* CLIENT-SUBNET */ inside("data", [
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        rangeRule("RFC 7871 §6", "scopePrefixLength", 0, 0),
      ),
      onlyWhen(
        [
          { field: "header.qr", is: [true] },
          { field: "address", pattern: "^[^:]*$" },
        ],
        "when the message is a reply and the address is IPv4",
        rangeRule("RFC 7871 §6", "scopePrefixLength", 0, 32),
      ),
      onlyWhen(
        [
          { field: "header.qr", is: [true] },
          { field: "address", pattern: ":" },
        ],
        "when the message is a reply and the address is IPv6",
        rangeRule("RFC 7871 §6", "scopePrefixLength", 0, 128),
      ),
      onlyWhen(
        [{ field: "raw", pattern: "^000[12]" }],
        "when the family is IPv4 or IPv6",
        typedRule("RFC 7871 §6", "no address bit set past the source prefix"),
      ),
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        rangeRule("RFC 7871 §6", "raw.3", 0, 0),
      ),
    ]),
  ],
  [
    9,
    /* EXPIRE */ inside("data", [
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        absentRule("RFC 7314 §2", "expire"),
      ),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        presentRule("RFC 7314 §3", "expire"),
      ),
    ]),
  ],
  [
    11,
    /* TCP-KEEPALIVE */ inside("data", [
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        absentRule("RFC 7828 §3.2.1", "timeout"),
      ),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        presentRule("RFC 7828 §3.3.2", "timeout"),
      ),
    ]),
  ],
  [12, /* PADDING */ inside("data", [onceRule("RFC 7830 §3")])],
  [
    14,
    /* KEY-TAG */ inside("data", [
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        neverRule("RFC 8145 §4.3"),
      ),
      onlyWhen(
        [
          { field: "header.qr", is: [false] },
          { field: "question.type", not: ["TYPE48"] },
        ],
        "when the message is a query and the question is not for DNSKEY",
        neverRule("RFC 8145 §4.2"),
      ),
    ]),
  ],
  [15, /* EDE */ inside("data", [utf8Rule("RFC 8914 §2", "extraText")])],
  [
    16,
    /* CLIENT-TAG */ inside("data", [
      onceRule("draft-bellis-dnsop-edns-tags-01"),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        neverRule("draft-bellis-dnsop-edns-tags-01"),
      ),
    ]),
  ],
  [
    17,
    /* SERVER-TAG */ inside("data", [
      onceRule("draft-bellis-dnsop-edns-tags-01"),
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        neverRule("draft-bellis-dnsop-edns-tags-01"),
      ),
    ]),
  ],
  [
    18,
    /* REPORT-CHANNEL */ inside("data", [
      noneOfRule("RFC 9567 §4", "agentDomain", ["."]),
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        neverRule("RFC 9567 §6.1"),
      ),
      onceRule("RFC 9567 §6.2"),
    ]),
  ],
  [
    19,
    /* ZONEVERSION */ inside("data", [
      lengthRule("RFC 9660 §4", "version", "type", { "0": 4 }),
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        absentRule("RFC 9660 §3.1", "labelCount"),
      ),
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        onceRule("RFC 9660 §3.2.1"),
      ),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        presentRule("RFC 9660 §2.1", "labelCount"),
      ),
      countsLabelsRule("RFC 9660 §2.1", "labelCount", "question.name"),
    ]),
  ],
  [
    20,
    /* MQTYPE-QUERY */ inside("data", [
      minLengthRule("RFC 10029 §3.3", "types", 1),
      dataTypesRule("RFC 10029 §3.1", "types"),
      distinctRule("RFC 10029 §3.3", "types"),
      differsRule("RFC 10029 §3.3", "types", "question.type"),
      onceRule("RFC 10029 §3.3"),
      onlyWhen(
        [{ field: "header.qr", is: [true] }],
        "when the message is a reply",
        neverRule("RFC 10029 §3.5"),
      ),
      oneOfRule("RFC 10029 §3.3", "header.opcode", ["QUERY"]),
      presentRule("RFC 10029 §3.3", "question.type"),
      dataTypesRule("RFC 10029 §3.3", "question.type"),
    ]),
  ],
  [
    21,
    /* MQTYPE-RESPONSE */ inside("data", [
      dataTypesRule("RFC 10029 §3.1", "types"),
      distinctRule("RFC 10029 §3.5", "types"),
      differsRule("RFC 10029 §3.5", "types", "question.type"),
      onceRule("RFC 10029 §3.5"),
      onlyWhen(
        [{ field: "header.qr", is: [false] }],
        "when the message is a query",
        neverRule("RFC 10029 §3.3"),
      ),
    ]),
  ],
]);
