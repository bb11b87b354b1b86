// Generated from schema/message.ts, schema/records/, schema/options/, schema/params/. Do not edit.

import type { Step } from "../runtime/fault.js";
import { convertEntry, convertRawData } from "../runtime/json/entries.js";
import {
  type Convert,
  convertFields,
  convertList,
  convertParams,
  type Direction,
} from "../runtime/json/values.js";
import { optionTable, paramTable, qtypeTable } from "./tables.js";

export function convertMessage(message: unknown, direction: Direction): object {
  const questions: Convert = (list, field) =>
    convertList(list, field, (item, index) =>
      convertFields(item, index, ["name", "type", "class", "unicastResponse"]),
    );
  const records: Convert = (list, field) =>
    convertList(list, field, (item, index) => convertRecord(item, index, direction));
  const edns: Convert = (value, field) => convertEdns(value, field, direction);
  return convertFields(
    message,
    "",
    [
      "id",
      "qr",
      "opcode",
      "aa",
      "tc",
      "rd",
      "ra",
      "z",
      "ad",
      "cd",
      "rcode",
      "questions",
      "answers",
      "authorities",
      "additionals",
      "edns",
    ],
    { questions, answers: records, authorities: records, additionals: records, edns },
  );
}

export function convertEdns(edns: unknown, step: Step, direction: Direction): object {
  const options: Convert = (list, field) =>
    convertList(list, field, (item, index) => convertOption(item, index, direction));
  return convertFields(
    edns,
    step,
    ["udpSize", "version", "dnssecOk", "compactAnswersOk", "delegationExtensions", "z", "options"],
    { options },
  );
}

export function convertRecord(entry: unknown, index: Step, direction: Direction): object {
  return convertEntry(
    entry,
    index,
    direction,
    ["name", "type", "class", "ttl", "cacheFlush", "data"],
    qtypeTable,
    convertRecordData,
  );
}

export function convertOption(entry: unknown, index: Step, direction: Direction): object {
  return convertEntry(entry, index, direction, ["type", "data"], optionTable, convertOptionData);
}

export function convertRecordData(code: number, data: unknown, direction: Direction): object {
  switch (code) {
    case 1: // A
    case 28: // AAAA
    case 34: // ATMA
    case 108: // EUI48
    case 109: // EUI64
      return convertFields(data, "data", ["address"]);
    case 2: // NS
    case 3: // MD
    case 4: // MF
    case 5: // CNAME
    case 7: // MB
    case 8: // MG
    case 9: // MR
    case 12: // PTR
    case 23: // NSAP-PTR
    case 39: // DNAME
      return convertFields(data, "data", ["target"]);
    case 6: // SOA
      return convertFields(data, "data", [
        "mname",
        "rname",
        "serial",
        "refresh",
        "retry",
        "expire",
        "minimum",
      ]);
    case 11: // WKS
      return convertFields(data, "data", ["address", "protocol", "ports"]);
    case 13: // HINFO
      return convertFields(data, "data", ["cpu", "os"]);
    case 14: // MINFO
      return convertFields(data, "data", ["responsibleMailbox", "errorMailbox"]);
    case 15: // MX
      return convertFields(data, "data", ["preference", "exchange"]);
    case 16: // TXT
    case 56: // NINFO
    case 99: // SPF
    case 258: // AVC
    case 261: // RESINFO
    case 262: // WALLET
    case 263: // CLA
      return convertFields(data, "data", ["strings"], {
        strings: (items, field) => convertList(items, field, direction.text),
      });
    case 17: // RP
      return convertFields(data, "data", ["mailbox", "txtDomainName"]);
    case 18: // AFSDB
      return convertFields(data, "data", ["subtype", "hostname"]);
    case 19: // X25
      return convertFields(data, "data", ["psdnAddress"]);
    case 20: // ISDN
      return convertFields(data, "data", ["address", "subaddress"]);
    case 21: // RT
      return convertFields(data, "data", ["preference", "intermediateHost"]);
    case 22: // NSAP
      return convertFields(data, "data", ["address"], { address: direction.hex });
    case 24: // SIG
    case 46: // RRSIG
      return convertFields(
        data,
        "data",
        [
          "typeCovered",
          "algorithm",
          "labels",
          "originalTtl",
          "expiration",
          "inception",
          "keyTag",
          "signerName",
          "signature",
        ],
        { signature: direction.base64 },
      );
    case 25: // KEY
    case 48: // DNSKEY
    case 57: // RKEY
    case 60: // CDNSKEY
      return convertFields(data, "data", ["flags", "protocol", "algorithm", "publicKey"], {
        publicKey: direction.base64,
      });
    case 26: // PX
      return convertFields(data, "data", ["preference", "map822", "mapX400"]);
    case 27: // GPOS
      return convertFields(data, "data", ["latitude", "longitude", "altitude"]);
    case 29: // LOC
      return convertFields(data, "data", [
        "size",
        "horizontalPrecision",
        "verticalPrecision",
        "latitude",
        "longitude",
        "altitude",
      ]);
    case 30: // NXT
    case 47: // NSEC
      return convertFields(data, "data", ["nextDomainName", "types"]);
    case 31: // EID
      return convertFields(data, "data", ["identifier"], { identifier: direction.hex });
    case 32: // NIMLOC
      return convertFields(data, "data", ["locator"], { locator: direction.hex });
    case 33: // SRV
      return convertFields(data, "data", ["priority", "weight", "port", "target"]);
    case 35: // NAPTR
      return convertFields(data, "data", [
        "order",
        "preference",
        "flags",
        "services",
        "regexp",
        "replacement",
      ]);
    case 36: // KX
      return convertFields(data, "data", ["preference", "exchanger"]);
    case 37: // CERT
      return convertFields(
        data,
        "data",
        ["certificateType", "keyTag", "algorithm", "certificate"],
        { certificate: direction.base64 },
      );
    case 38: // A6
      return convertFields(data, "data", ["prefixLength", "addressSuffix", "prefixName"]);
    case 40: // SINK
      return convertFields(data, "data", ["meaning", "coding", "subcoding", "data"], {
        data: direction.base64,
      });
    case 42: // APL
      return convertFields(data, "data", ["prefixes"], {
        prefixes: (items, field) =>
          convertList(items, field, (item, index) =>
            convertFields(item, index, ["negated", "address", "prefixLength"]),
          ),
      });
    case 43: // DS
    case 59: // CDS
    case 32768: // TA
    case 32769: // DLV
      return convertFields(data, "data", ["keyTag", "algorithm", "digestType", "digest"], {
        digest: direction.hex,
      });
    case 44: // SSHFP
      return convertFields(data, "data", ["algorithm", "fingerprintType", "fingerprint"], {
        fingerprint: direction.hex,
      });
    case 45: // IPSECKEY
      return convertFields(
        data,
        "data",
        ["precedence", "gatewayType", "algorithm", "gateway", "publicKey"],
        { publicKey: direction.base64 },
      );
    case 49: // DHCID
    case 67: // HHIT
    case 68: // BRID
      return convertFields(data, "data", ["data"], { data: direction.base64 });
    case 50: // NSEC3
      return convertFields(
        data,
        "data",
        ["hashAlgorithm", "flags", "iterations", "salt", "nextHashedOwnerName", "types"],
        { salt: direction.hex, nextHashedOwnerName: direction.base32 },
      );
    case 51: // NSEC3PARAM
      return convertFields(data, "data", ["hashAlgorithm", "flags", "iterations", "salt"], {
        salt: direction.hex,
      });
    case 52: // TLSA
    case 53: // SMIMEA
      return convertFields(data, "data", ["usage", "selector", "matchingType", "associationData"], {
        associationData: direction.hex,
      });
    case 55: // HIP
      return convertFields(data, "data", ["algorithm", "hit", "publicKey", "rendezvousServers"], {
        hit: direction.hex,
        publicKey: direction.base64,
      });
    case 58: // TALINK
      return convertFields(data, "data", ["previousName", "nextName"]);
    case 61: // OPENPGPKEY
      return convertFields(data, "data", ["publicKey"], { publicKey: direction.base64 });
    case 62: // CSYNC
      return convertFields(data, "data", ["serial", "flags", "types"]);
    case 63: // ZONEMD
      return convertFields(data, "data", ["serial", "scheme", "hashAlgorithm", "digest"], {
        digest: direction.hex,
      });
    case 64: // SVCB
    case 65: // HTTPS
      return convertFields(data, "data", ["priority", "target", "params"], {
        params: (value, field) =>
          convertParams(value, field, direction, paramTable, paramConverter),
      });
    case 66: // DSYNC
      return convertFields(data, "data", ["rrtype", "scheme", "port", "target"]);
    case 69: // UNECE
      return convertFields(data, "data", ["recommendation", "value", "code", "descriptor"]);
    case 70: // ISO
      return convertFields(data, "data", ["standard", "value", "code", "descriptor"]);
    case 104: // NID
      return convertFields(data, "data", ["preference", "nodeId"]);
    case 105: // L32
    case 106: // L64
      return convertFields(data, "data", ["preference", "locator"]);
    case 107: // LP
      return convertFields(data, "data", ["preference", "fqdn"]);
    case 249: // TKEY
      return convertFields(
        data,
        "data",
        ["algorithm", "inception", "expiration", "mode", "error", "keyData", "otherData"],
        { keyData: direction.base64, otherData: direction.base64 },
      );
    case 250: // TSIG
      return convertFields(
        data,
        "data",
        ["algorithm", "timeSigned", "fudge", "mac", "originalId", "error", "otherData"],
        { mac: direction.base64, otherData: direction.base64 },
      );
    case 256: // URI
      return convertFields(data, "data", ["priority", "weight", "target"]);
    case 257: // CAA
      return convertFields(data, "data", ["flags", "tag", "value"]);
    case 259: // DOA
      return convertFields(data, "data", ["enterprise", "type", "location", "mediaType", "data"], {
        data: direction.base64,
      });
    case 260: // AMTRELAY
      return convertFields(data, "data", ["precedence", "discoveryOptional", "relayType", "relay"]);
    case 264: // IPN
      return convertFields(data, "data", ["nodeNumber"], { nodeNumber: direction.bigint });
    default:
      return convertRawData(data, direction);
  }
}

export function convertOptionData(code: number, data: unknown, direction: Direction): object {
  switch (code) {
    case 1: // LLQ
      return convertFields(data, "data", ["version", "opcode", "error", "id", "lease"], {
        id: direction.bigint,
      });
    case 2: // UPDATE-LEASE
      return convertFields(data, "data", ["lease", "keyLease"]);
    case 3: // NSID
      return convertFields(data, "data", ["identifier"], { identifier: direction.hex });
    case 5: // DAU
    case 6: // DHU
    case 7: // N3U
      return convertFields(data, "data", ["algorithms"]);
    case 8: // CLIENT-SUBNET
      return convertFields(data, "data", ["sourcePrefixLength", "scopePrefixLength", "address"]);
    case 9: // EXPIRE
      return convertFields(data, "data", ["expire"]);
    case 10: // COOKIE
      return convertFields(data, "data", ["clientCookie", "serverCookie"], {
        clientCookie: direction.hex,
        serverCookie: direction.hex,
      });
    case 11: // TCP-KEEPALIVE
      return convertFields(data, "data", ["timeout"]);
    case 12: // PADDING
      return convertFields(data, "data", ["padding"], { padding: direction.hex });
    case 13: // CHAIN
      return convertFields(data, "data", ["closestTrustPoint"]);
    case 14: // KEY-TAG
      return convertFields(data, "data", ["keyTags"]);
    case 15: // EDE
      return convertFields(data, "data", ["infoCode", "extraText"]);
    case 16: // CLIENT-TAG
    case 17: // SERVER-TAG
      return convertFields(data, "data", ["tag"]);
    case 18: // REPORT-CHANNEL
      return convertFields(data, "data", ["agentDomain"]);
    case 19: // ZONEVERSION
      return convertFields(data, "data", ["labelCount", "type", "version"], {
        version: direction.hex,
      });
    case 20: // MQTYPE-QUERY
    case 21: // MQTYPE-RESPONSE
      return convertFields(data, "data", ["types"]);
    default:
      return convertRawData(data, direction);
  }
}

/** Nothing for a parameter that JSON can hold as it is. */
export function paramConverter(code: number, direction: Direction): Convert | undefined {
  switch (code) {
    case 5: // ech
      return direction.base64;
    default:
      return undefined;
  }
}
