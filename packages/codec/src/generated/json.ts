// Generated from schema/message.ts, schema/records/, schema/options/, schema/params/. Do not edit.

import { convertEdns, convertRawData, convertRecords } from "../runtime/json/entries.js";
import {
  type Convert,
  convertFields,
  convertList,
  convertParams,
  type Direction,
} from "../runtime/json/values.js";

export function convertMessage(message: unknown, direction: Direction): object {
  const questions: Convert = (value, field) =>
    convertList(value, field, (item, index) => convertFields(item, index, {}));
  const records: Convert = (value, field) => convertRecords(value, field, direction);
  const edns: Convert = (value, field) => convertEdns(value, field, direction);
  return convertFields(message, "", {
    questions,
    answers: records,
    authorities: records,
    additionals: records,
    edns,
  });
}

export function convertRecordData(code: number, data: unknown, direction: Direction): object {
  switch (code) {
    case 1: // A
    case 2: // NS
    case 3: // MD
    case 4: // MF
    case 5: // CNAME
    case 6: // SOA
    case 7: // MB
    case 8: // MG
    case 9: // MR
    case 11: // WKS
    case 12: // PTR
    case 13: // HINFO
    case 14: // MINFO
    case 15: // MX
    case 16: // TXT
    case 17: // RP
    case 18: // AFSDB
    case 19: // X25
    case 20: // ISDN
    case 21: // RT
    case 23: // NSAP-PTR
    case 26: // PX
    case 27: // GPOS
    case 28: // AAAA
    case 29: // LOC
    case 30: // NXT
    case 33: // SRV
    case 34: // ATMA
    case 35: // NAPTR
    case 36: // KX
    case 38: // A6
    case 39: // DNAME
    case 42: // APL
    case 47: // NSEC
    case 56: // NINFO
    case 58: // TALINK
    case 62: // CSYNC
    case 66: // DSYNC
    case 69: // UNECE
    case 70: // ISO
    case 99: // SPF
    case 104: // NID
    case 105: // L32
    case 106: // L64
    case 107: // LP
    case 108: // EUI48
    case 109: // EUI64
    case 256: // URI
    case 257: // CAA
    case 258: // AVC
    case 260: // AMTRELAY
    case 261: // RESINFO
    case 262: // WALLET
    case 263: // CLA
      return convertFields(data, "data", {});
    case 22: // NSAP
      return convertFields(data, "data", { address: direction.hex });
    case 24: // SIG
    case 46: // RRSIG
      return convertFields(data, "data", { signature: direction.base64 });
    case 25: // KEY
    case 45: // IPSECKEY
    case 48: // DNSKEY
    case 57: // RKEY
    case 60: // CDNSKEY
    case 61: // OPENPGPKEY
      return convertFields(data, "data", { publicKey: direction.base64 });
    case 31: // EID
      return convertFields(data, "data", { identifier: direction.hex });
    case 32: // NIMLOC
      return convertFields(data, "data", { locator: direction.hex });
    case 37: // CERT
      return convertFields(data, "data", { certificate: direction.base64 });
    case 40: // SINK
    case 49: // DHCID
    case 67: // HHIT
    case 68: // BRID
    case 259: // DOA
      return convertFields(data, "data", { data: direction.base64 });
    case 43: // DS
    case 59: // CDS
    case 63: // ZONEMD
    case 32768: // TA
    case 32769: // DLV
      return convertFields(data, "data", { digest: direction.hex });
    case 44: // SSHFP
      return convertFields(data, "data", { fingerprint: direction.hex });
    case 50: // NSEC3
      return convertFields(data, "data", {
        salt: direction.hex,
        nextHashedOwnerName: direction.base32,
      });
    case 51: // NSEC3PARAM
      return convertFields(data, "data", { salt: direction.hex });
    case 52: // TLSA
    case 53: // SMIMEA
      return convertFields(data, "data", { associationData: direction.hex });
    case 55: // HIP
      return convertFields(data, "data", { hit: direction.hex, publicKey: direction.base64 });
    case 64: // SVCB
    case 65: // HTTPS
      return convertFields(data, "data", {
        params: (value, field) => convertParams(value, field, direction),
      });
    case 249: // TKEY
      return convertFields(data, "data", {
        keyData: direction.base64,
        otherData: direction.base64,
      });
    case 250: // TSIG
      return convertFields(data, "data", { mac: direction.base64, otherData: direction.base64 });
    case 264: // IPN
      return convertFields(data, "data", { nodeNumber: direction.bigint });
    default:
      return convertRawData(data, direction);
  }
}

export function convertOptionData(code: number, data: unknown, direction: Direction): object {
  switch (code) {
    case 1: // LLQ
      return convertFields(data, "data", { id: direction.bigint });
    case 2: // UPDATE-LEASE
    case 5: // DAU
    case 6: // DHU
    case 7: // N3U
    case 8: // CLIENT-SUBNET
    case 9: // EXPIRE
    case 11: // TCP-KEEPALIVE
    case 13: // CHAIN
    case 14: // KEY-TAG
    case 15: // EDE
    case 16: // CLIENT-TAG
    case 17: // SERVER-TAG
    case 18: // REPORT-CHANNEL
    case 20: // MQTYPE-QUERY
    case 21: // MQTYPE-RESPONSE
      return convertFields(data, "data", {});
    case 3: // NSID
      return convertFields(data, "data", { identifier: direction.hex });
    case 10: // COOKIE
      return convertFields(data, "data", {
        clientCookie: direction.hex,
        serverCookie: direction.hex,
      });
    case 12: // PADDING
      return convertFields(data, "data", { padding: direction.hex });
    case 19: // ZONEVERSION
      return convertFields(data, "data", { version: direction.hex });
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
