// Generated from schema/records/. Do not edit.

import { base32, base64, hex } from "../../runtime/encodings.js";
import {
  parseA6Suffix,
  parseAplItem,
  parseAtmAddress,
  parseWord,
} from "../../runtime/text/addresses.js";
import { parseBytes, parseNsap } from "../../runtime/text/bytes.js";
import { parseType } from "../../runtime/text/codes.js";
import type { Cursor } from "../../runtime/text/cursor.js";
import { parseList, parsePorts } from "../../runtime/text/lists.js";
import { parseLocAltitude, parseLocAngle, parseLocSize } from "../../runtime/text/location.js";
import { parseName } from "../../runtime/text/names.js";
import { parseBit, parseInteger, parseU64 } from "../../runtime/text/numbers.js";
import { parseParams } from "../../runtime/text/params.js";
import { quickName } from "../../runtime/text/quick-names.js";
import {
  quickBytes,
  quickDuration,
  quickInteger,
  quickIpv4,
  quickIpv6,
  quickShortBytes,
  quickString,
  quickStrings,
  quickTime,
  quickType,
  quickTypes,
} from "../../runtime/text/quick-values.js";
import { parseDuration, parseTime } from "../../runtime/text/seconds.js";
import { parseString, parseStrings } from "../../runtime/text/strings.js";
import type { Tokens } from "../../runtime/text/tokens.js";
import { qtypeTable } from "../tables.js";
import type {
  A6Data,
  AaaaData,
  AData,
  AfsdbData,
  AmtrelayData,
  AplData,
  AtmaData,
  CaaData,
  CertData,
  CsyncData,
  DhcidData,
  DnameData,
  DnskeyData,
  DoaData,
  DsData,
  DsyncData,
  EidData,
  Eui48Data,
  Eui64Data,
  GposData,
  HinfoData,
  HipData,
  IpnData,
  IpseckeyData,
  IsdnData,
  IsoData,
  KeyData,
  KxData,
  L32Data,
  L64Data,
  LocData,
  LpData,
  MdData,
  MinfoData,
  MxData,
  NaptrData,
  NidData,
  NimlocData,
  NsapData,
  NsapPtrData,
  NsData,
  Nsec3Data,
  Nsec3paramData,
  NsecData,
  NxtData,
  OpenpgpkeyData,
  PxData,
  RkeyData,
  RpData,
  RrsigData,
  RtData,
  SigData,
  SinkData,
  SoaData,
  SrvData,
  SshfpData,
  SvcbData,
  SvcParams,
  TalinkData,
  TkeyData,
  TlsaData,
  TsigData,
  TxtData,
  UneceData,
  UriData,
  WksData,
  X25Data,
  ZonemdData,
} from "../types.js";
import {
  algorithmMnemonics,
  certificateTypeMnemonics,
  digestTypeMnemonics,
  dsyncSchemeMnemonics,
  ipProtocolMnemonics,
  ipseckeyAlgorithmMnemonics,
  keyFlagMnemonics,
  keyProtocolMnemonics,
  nsec3HashMnemonics,
  serviceMnemonics,
  sshfpAlgorithmMnemonics,
  sshfpFingerprintTypeMnemonics,
  tkeyModeMnemonics,
  tlsaMatchingTypeMnemonics,
  tlsaSelectorMnemonics,
  tlsaUsageMnemonics,
  tsigErrorMnemonics,
  zonemdHashMnemonics,
  zonemdSchemeMnemonics,
} from "./mnemonics.js";
import { paramText } from "./params.js";

/** The data of a type that has a layout. The writer checks what the text leaves open. */
export function parseRecordData(code: number, tokens: Tokens): object | undefined {
  switch (code) {
    case 1: // A
      return parseAData(tokens);
    case 2: // NS
    case 5: // CNAME
    case 12: // PTR
      return parseNsData(tokens);
    case 3: // MD
    case 4: // MF
    case 7: // MB
    case 8: // MG
    case 9: // MR
      return parseMdData(tokens);
    case 6: // SOA
      return parseSoaData(tokens);
    case 11: // WKS
      return parseWksData(tokens);
    case 13: // HINFO
      return parseHinfoData(tokens);
    case 14: // MINFO
      return parseMinfoData(tokens);
    case 15: // MX
      return parseMxData(tokens);
    case 16: // TXT
    case 56: // NINFO
    case 99: // SPF
    case 258: // AVC
    case 261: // RESINFO
    case 262: // WALLET
    case 263: // CLA
      return parseTxtData(tokens);
    case 17: // RP
      return parseRpData(tokens);
    case 18: // AFSDB
      return parseAfsdbData(tokens);
    case 19: // X25
      return parseX25Data(tokens);
    case 20: // ISDN
      return parseIsdnData(tokens);
    case 21: // RT
      return parseRtData(tokens);
    case 22: // NSAP
      return parseNsapData(tokens);
    case 23: // NSAP-PTR
      return parseNsapPtrData(tokens);
    case 24: // SIG
      return parseSigData(tokens);
    case 25: // KEY
      return parseKeyData(tokens);
    case 26: // PX
      return parsePxData(tokens);
    case 27: // GPOS
      return parseGposData(tokens);
    case 28: // AAAA
      return parseAaaaData(tokens);
    case 29: // LOC
      return parseLocData(tokens);
    case 30: // NXT
      return parseNxtData(tokens);
    case 31: // EID
      return parseEidData(tokens);
    case 32: // NIMLOC
      return parseNimlocData(tokens);
    case 33: // SRV
      return parseSrvData(tokens);
    case 34: // ATMA
      return parseAtmaData(tokens);
    case 35: // NAPTR
      return parseNaptrData(tokens);
    case 36: // KX
      return parseKxData(tokens);
    case 37: // CERT
      return parseCertData(tokens);
    case 38: // A6
      return parseA6Data(tokens);
    case 39: // DNAME
      return parseDnameData(tokens);
    case 40: // SINK
      return parseSinkData(tokens);
    case 42: // APL
      return parseAplData(tokens);
    case 43: // DS
    case 59: // CDS
    case 32768: // TA
    case 32769: // DLV
      return parseDsData(tokens);
    case 44: // SSHFP
      return parseSshfpData(tokens);
    case 45: // IPSECKEY
      return parseIpseckeyData(tokens);
    case 46: // RRSIG
      return parseRrsigData(tokens);
    case 47: // NSEC
      return parseNsecData(tokens);
    case 48: // DNSKEY
    case 60: // CDNSKEY
      return parseDnskeyData(tokens);
    case 49: // DHCID
    case 67: // HHIT
    case 68: // BRID
      return parseDhcidData(tokens);
    case 50: // NSEC3
      return parseNsec3Data(tokens);
    case 51: // NSEC3PARAM
      return parseNsec3paramData(tokens);
    case 52: // TLSA
    case 53: // SMIMEA
      return parseTlsaData(tokens);
    case 55: // HIP
      return parseHipData(tokens);
    case 57: // RKEY
      return parseRkeyData(tokens);
    case 58: // TALINK
      return parseTalinkData(tokens);
    case 61: // OPENPGPKEY
      return parseOpenpgpkeyData(tokens);
    case 62: // CSYNC
      return parseCsyncData(tokens);
    case 63: // ZONEMD
      return parseZonemdData(tokens);
    case 64: // SVCB
    case 65: // HTTPS
      return parseSvcbData(tokens);
    case 66: // DSYNC
      return parseDsyncData(tokens);
    case 69: // UNECE
      return parseUneceData(tokens);
    case 70: // ISO
      return parseIsoData(tokens);
    case 104: // NID
      return parseNidData(tokens);
    case 105: // L32
      return parseL32Data(tokens);
    case 106: // L64
      return parseL64Data(tokens);
    case 107: // LP
      return parseLpData(tokens);
    case 108: // EUI48
      return parseEui48Data(tokens);
    case 109: // EUI64
      return parseEui64Data(tokens);
    case 249: // TKEY
      return parseTkeyData(tokens);
    case 250: // TSIG
      return parseTsigData(tokens);
    case 256: // URI
      return parseUriData(tokens);
    case 257: // CAA
      return parseCaaData(tokens);
    case 259: // DOA
      return parseDoaData(tokens);
    case 260: // AMTRELAY
      return parseAmtrelayData(tokens);
    case 264: // IPN
      return parseIpnData(tokens);
    default:
      return undefined;
  }
}

function parseAData(tokens: Tokens): AData {
  return { address: parseWord(tokens, "address") };
}

function parseNsData(tokens: Tokens): NsData {
  return { target: parseName(tokens, "target") };
}

function parseMdData(tokens: Tokens): MdData {
  return { target: parseName(tokens, "target") };
}

function parseSoaData(tokens: Tokens): SoaData {
  return {
    mname: parseName(tokens, "mname"),
    rname: parseName(tokens, "rname"),
    serial: parseInteger(tokens, "serial", 4294967295),
    refresh: parseDuration(tokens, "refresh"),
    retry: parseDuration(tokens, "retry"),
    expire: parseDuration(tokens, "expire"),
    minimum: parseDuration(tokens, "minimum"),
  };
}

function parseWksData(tokens: Tokens): WksData {
  return {
    address: parseWord(tokens, "address"),
    protocol: parseInteger(tokens, "protocol", 255, ipProtocolMnemonics),
    ports: parsePorts(tokens, "ports", serviceMnemonics),
  };
}

function parseHinfoData(tokens: Tokens): HinfoData {
  return { cpu: parseString(tokens, "cpu"), os: parseString(tokens, "os") };
}

function parseMinfoData(tokens: Tokens): MinfoData {
  return {
    responsibleMailbox: parseName(tokens, "responsibleMailbox"),
    errorMailbox: parseName(tokens, "errorMailbox"),
  };
}

function parseMxData(tokens: Tokens): MxData {
  return {
    preference: parseInteger(tokens, "preference", 65535),
    exchange: parseName(tokens, "exchange"),
  };
}

function parseTxtData(tokens: Tokens): TxtData {
  return { strings: parseStrings(tokens, "strings") };
}

function parseRpData(tokens: Tokens): RpData {
  return {
    mailbox: parseName(tokens, "mailbox"),
    txtDomainName: parseName(tokens, "txtDomainName"),
  };
}

function parseAfsdbData(tokens: Tokens): AfsdbData {
  return {
    subtype: parseInteger(tokens, "subtype", 65535),
    hostname: parseName(tokens, "hostname"),
  };
}

function parseX25Data(tokens: Tokens): X25Data {
  return { psdnAddress: parseString(tokens, "psdnAddress") };
}

function parseIsdnData(tokens: Tokens): IsdnData {
  const address = parseString(tokens, "address");
  if (!tokens.more()) return { address };
  const subaddress = parseString(tokens, "subaddress");
  return { address, subaddress };
}

function parseRtData(tokens: Tokens): RtData {
  return {
    preference: parseInteger(tokens, "preference", 65535),
    intermediateHost: parseName(tokens, "intermediateHost"),
  };
}

function parseNsapData(tokens: Tokens): NsapData {
  return { address: parseNsap(tokens, "address") };
}

function parseNsapPtrData(tokens: Tokens): NsapPtrData {
  return { target: parseName(tokens, "target") };
}

function parseSigData(tokens: Tokens): SigData {
  return {
    typeCovered: parseType(tokens, "typeCovered", qtypeTable),
    algorithm: parseInteger(tokens, "algorithm", 255, algorithmMnemonics),
    labels: parseInteger(tokens, "labels", 255),
    originalTtl: parseInteger(tokens, "originalTtl", 4294967295),
    expiration: parseTime(tokens, "expiration"),
    inception: parseTime(tokens, "inception"),
    keyTag: parseInteger(tokens, "keyTag", 65535),
    signerName: parseName(tokens, "signerName"),
    signature: parseBytes(tokens, "signature", base64, "rest", false),
  };
}

function parseKeyData(tokens: Tokens): KeyData {
  return {
    flags: parseInteger(tokens, "flags", 65535, keyFlagMnemonics),
    protocol: parseInteger(tokens, "protocol", 255, keyProtocolMnemonics),
    algorithm: parseInteger(tokens, "algorithm", 255, algorithmMnemonics),
    publicKey: tokens.more()
      ? parseBytes(tokens, "publicKey", base64, "rest", false)
      : new Uint8Array(),
  };
}

function parsePxData(tokens: Tokens): PxData {
  return {
    preference: parseInteger(tokens, "preference", 65535),
    map822: parseName(tokens, "map822"),
    mapX400: parseName(tokens, "mapX400"),
  };
}

function parseGposData(tokens: Tokens): GposData {
  return {
    latitude: parseString(tokens, "latitude"),
    longitude: parseString(tokens, "longitude"),
    altitude: parseString(tokens, "altitude"),
  };
}

function parseAaaaData(tokens: Tokens): AaaaData {
  return { address: parseWord(tokens, "address") };
}

function parseLocData(tokens: Tokens): LocData {
  return {
    latitude: parseLocAngle(tokens, "latitude", "NS"),
    longitude: parseLocAngle(tokens, "longitude", "EW"),
    altitude: parseLocAltitude(tokens, "altitude"),
    size: tokens.more() ? parseLocSize(tokens, "size") : 100,
    horizontalPrecision: tokens.more() ? parseLocSize(tokens, "horizontalPrecision") : 1000000,
    verticalPrecision: tokens.more() ? parseLocSize(tokens, "verticalPrecision") : 1000,
  };
}

function parseNxtData(tokens: Tokens): NxtData {
  return {
    nextDomainName: parseName(tokens, "nextDomainName"),
    types: parseList(tokens, "types", (tokens, index) => parseType(tokens, index, qtypeTable)),
  };
}

function parseEidData(tokens: Tokens): EidData {
  return { identifier: parseBytes(tokens, "identifier", hex, "rest", false) };
}

function parseNimlocData(tokens: Tokens): NimlocData {
  return { locator: parseBytes(tokens, "locator", hex, "rest", false) };
}

function parseSrvData(tokens: Tokens): SrvData {
  return {
    priority: parseInteger(tokens, "priority", 65535),
    weight: parseInteger(tokens, "weight", 65535),
    port: parseInteger(tokens, "port", 65535),
    target: parseName(tokens, "target"),
  };
}

function parseAtmaData(tokens: Tokens): AtmaData {
  return { address: parseAtmAddress(tokens, "address") };
}

function parseNaptrData(tokens: Tokens): NaptrData {
  return {
    order: parseInteger(tokens, "order", 65535),
    preference: parseInteger(tokens, "preference", 65535),
    flags: parseString(tokens, "flags"),
    services: parseString(tokens, "services"),
    regexp: parseString(tokens, "regexp"),
    replacement: parseName(tokens, "replacement"),
  };
}

function parseKxData(tokens: Tokens): KxData {
  return {
    preference: parseInteger(tokens, "preference", 65535),
    exchanger: parseName(tokens, "exchanger"),
  };
}

function parseCertData(tokens: Tokens): CertData {
  return {
    certificateType: parseInteger(tokens, "certificateType", 65535, certificateTypeMnemonics),
    keyTag: parseInteger(tokens, "keyTag", 65535),
    algorithm: parseInteger(tokens, "algorithm", 255, algorithmMnemonics),
    certificate: parseBytes(tokens, "certificate", base64, "rest", false),
  };
}

function parseA6Data(tokens: Tokens): A6Data {
  const prefixLength = parseInteger(tokens, "prefixLength", 128);
  const addressSuffix = parseA6Suffix(tokens, "addressSuffix", prefixLength);
  if (prefixLength === 0) return { prefixLength, addressSuffix };
  const prefixName = parseName(tokens, "prefixName");
  return { prefixLength, addressSuffix, prefixName };
}

function parseDnameData(tokens: Tokens): DnameData {
  return { target: parseName(tokens, "target") };
}

function parseSinkData(tokens: Tokens): SinkData {
  return {
    meaning: parseInteger(tokens, "meaning", 255),
    coding: parseInteger(tokens, "coding", 255),
    subcoding: parseInteger(tokens, "subcoding", 255),
    data: tokens.more() ? parseBytes(tokens, "data", base64, "rest", false) : new Uint8Array(),
  };
}

function parseAplData(tokens: Tokens): AplData {
  return { prefixes: parseList(tokens, "prefixes", parseAplItem) };
}

function parseDsData(tokens: Tokens): DsData {
  return {
    keyTag: parseInteger(tokens, "keyTag", 65535),
    algorithm: parseInteger(tokens, "algorithm", 255, algorithmMnemonics),
    digestType: parseInteger(tokens, "digestType", 255, digestTypeMnemonics),
    digest: parseBytes(tokens, "digest", hex, "rest", false),
  };
}

function parseSshfpData(tokens: Tokens): SshfpData {
  return {
    algorithm: parseInteger(tokens, "algorithm", 255, sshfpAlgorithmMnemonics),
    fingerprintType: parseInteger(tokens, "fingerprintType", 255, sshfpFingerprintTypeMnemonics),
    fingerprint: tokens.more()
      ? parseBytes(tokens, "fingerprint", hex, "rest", false)
      : new Uint8Array(),
  };
}

function parseIpseckeyData(tokens: Tokens): IpseckeyData {
  const precedence = parseInteger(tokens, "precedence", 255);
  const gatewayType = parseInteger(tokens, "gatewayType", 255);
  const algorithm = parseInteger(tokens, "algorithm", 255, ipseckeyAlgorithmMnemonics);
  const gateway =
    gatewayType === 0
      ? parseWord(tokens, "gateway")
      : gatewayType === 1
        ? parseWord(tokens, "gateway")
        : gatewayType === 2
          ? parseWord(tokens, "gateway")
          : gatewayType === 3
            ? parseName(tokens, "gateway")
            : parseWord(tokens, "gateway");
  const publicKey = tokens.more()
    ? parseBytes(tokens, "publicKey", base64, "rest", false)
    : new Uint8Array();
  return { precedence, gatewayType, algorithm, gateway, publicKey };
}

function parseRrsigData(tokens: Tokens): RrsigData {
  return {
    typeCovered: parseType(tokens, "typeCovered", qtypeTable),
    algorithm: parseInteger(tokens, "algorithm", 255, algorithmMnemonics),
    labels: parseInteger(tokens, "labels", 255),
    originalTtl: parseInteger(tokens, "originalTtl", 4294967295),
    expiration: parseTime(tokens, "expiration"),
    inception: parseTime(tokens, "inception"),
    keyTag: parseInteger(tokens, "keyTag", 65535),
    signerName: parseName(tokens, "signerName"),
    signature: parseBytes(tokens, "signature", base64, "rest", false),
  };
}

function parseNsecData(tokens: Tokens): NsecData {
  return {
    nextDomainName: parseName(tokens, "nextDomainName"),
    types: parseList(tokens, "types", (tokens, index) => parseType(tokens, index, qtypeTable)),
  };
}

function parseDnskeyData(tokens: Tokens): DnskeyData {
  return {
    flags: parseInteger(tokens, "flags", 65535, keyFlagMnemonics),
    protocol: parseInteger(tokens, "protocol", 255, keyProtocolMnemonics),
    algorithm: parseInteger(tokens, "algorithm", 255, algorithmMnemonics),
    publicKey: parseBytes(tokens, "publicKey", base64, "rest", false),
  };
}

function parseDhcidData(tokens: Tokens): DhcidData {
  return { data: parseBytes(tokens, "data", base64, "rest", false) };
}

function parseNsec3Data(tokens: Tokens): Nsec3Data {
  return {
    hashAlgorithm: parseInteger(tokens, "hashAlgorithm", 255, nsec3HashMnemonics),
    flags: parseInteger(tokens, "flags", 255),
    iterations: parseInteger(tokens, "iterations", 65535),
    salt: parseBytes(tokens, "salt", hex, "word", true),
    nextHashedOwnerName: parseBytes(tokens, "nextHashedOwnerName", base32, "word", true),
    types: parseList(tokens, "types", (tokens, index) => parseType(tokens, index, qtypeTable)),
  };
}

function parseNsec3paramData(tokens: Tokens): Nsec3paramData {
  return {
    hashAlgorithm: parseInteger(tokens, "hashAlgorithm", 255, nsec3HashMnemonics),
    flags: parseInteger(tokens, "flags", 255),
    iterations: parseInteger(tokens, "iterations", 65535),
    salt: parseBytes(tokens, "salt", hex, "word", true),
  };
}

function parseTlsaData(tokens: Tokens): TlsaData {
  return {
    usage: parseInteger(tokens, "usage", 255, tlsaUsageMnemonics),
    selector: parseInteger(tokens, "selector", 255, tlsaSelectorMnemonics),
    matchingType: parseInteger(tokens, "matchingType", 255, tlsaMatchingTypeMnemonics),
    associationData: parseBytes(tokens, "associationData", hex, "rest", false),
  };
}

function parseHipData(tokens: Tokens): HipData {
  return {
    algorithm: parseInteger(tokens, "algorithm", 255, ipseckeyAlgorithmMnemonics),
    hit: parseBytes(tokens, "hit", hex, "word", true),
    publicKey: parseBytes(tokens, "publicKey", base64, "word", true),
    rendezvousServers: parseList(tokens, "rendezvousServers", parseName),
  };
}

function parseRkeyData(tokens: Tokens): RkeyData {
  return {
    flags: parseInteger(tokens, "flags", 65535),
    protocol: parseInteger(tokens, "protocol", 255),
    algorithm: parseInteger(tokens, "algorithm", 255, algorithmMnemonics),
    publicKey: parseBytes(tokens, "publicKey", base64, "rest", false),
  };
}

function parseTalinkData(tokens: Tokens): TalinkData {
  return {
    previousName: parseName(tokens, "previousName"),
    nextName: parseName(tokens, "nextName"),
  };
}

function parseOpenpgpkeyData(tokens: Tokens): OpenpgpkeyData {
  return { publicKey: parseBytes(tokens, "publicKey", base64, "rest", false) };
}

function parseCsyncData(tokens: Tokens): CsyncData {
  return {
    serial: parseInteger(tokens, "serial", 4294967295),
    flags: parseInteger(tokens, "flags", 65535),
    types: parseList(tokens, "types", (tokens, index) => parseType(tokens, index, qtypeTable)),
  };
}

function parseZonemdData(tokens: Tokens): ZonemdData {
  return {
    serial: parseInteger(tokens, "serial", 4294967295),
    scheme: parseInteger(tokens, "scheme", 255, zonemdSchemeMnemonics),
    hashAlgorithm: parseInteger(tokens, "hashAlgorithm", 255, zonemdHashMnemonics),
    digest: parseBytes(tokens, "digest", hex, "rest", false),
  };
}

function parseSvcbData(tokens: Tokens): SvcbData {
  return {
    priority: parseInteger(tokens, "priority", 65535),
    target: parseName(tokens, "target"),
    params: parseParams<SvcParams>(tokens, "params", paramText),
  };
}

function parseDsyncData(tokens: Tokens): DsyncData {
  return {
    rrtype: parseType(tokens, "rrtype", qtypeTable),
    scheme: parseInteger(tokens, "scheme", 255, dsyncSchemeMnemonics),
    port: parseInteger(tokens, "port", 65535),
    target: parseName(tokens, "target"),
  };
}

function parseUneceData(tokens: Tokens): UneceData {
  return {
    recommendation: parseString(tokens, "recommendation"),
    value: parseString(tokens, "value", true),
    code: parseString(tokens, "code"),
    descriptor: tokens.more() ? parseString(tokens, "descriptor") : "",
  };
}

function parseIsoData(tokens: Tokens): IsoData {
  return {
    standard: parseString(tokens, "standard"),
    value: parseString(tokens, "value", true),
    code: parseString(tokens, "code"),
    descriptor: tokens.more() ? parseString(tokens, "descriptor") : "",
  };
}

function parseNidData(tokens: Tokens): NidData {
  return {
    preference: parseInteger(tokens, "preference", 65535),
    nodeId: parseWord(tokens, "nodeId"),
  };
}

function parseL32Data(tokens: Tokens): L32Data {
  return {
    preference: parseInteger(tokens, "preference", 65535),
    locator: parseWord(tokens, "locator"),
  };
}

function parseL64Data(tokens: Tokens): L64Data {
  return {
    preference: parseInteger(tokens, "preference", 65535),
    locator: parseWord(tokens, "locator"),
  };
}

function parseLpData(tokens: Tokens): LpData {
  return { preference: parseInteger(tokens, "preference", 65535), fqdn: parseName(tokens, "fqdn") };
}

function parseEui48Data(tokens: Tokens): Eui48Data {
  return { address: parseWord(tokens, "address") };
}

function parseEui64Data(tokens: Tokens): Eui64Data {
  return { address: parseWord(tokens, "address") };
}

function parseTkeyData(tokens: Tokens): TkeyData {
  return {
    algorithm: parseName(tokens, "algorithm"),
    inception: parseInteger(tokens, "inception", 4294967295),
    expiration: parseInteger(tokens, "expiration", 4294967295),
    mode: parseInteger(tokens, "mode", 65535, tkeyModeMnemonics),
    error: parseInteger(tokens, "error", 65535, tsigErrorMnemonics),
    keyData: parseBytes(tokens, "keyData", base64, "counted", true),
    otherData: parseBytes(tokens, "otherData", base64, "counted", true),
  };
}

function parseTsigData(tokens: Tokens): TsigData {
  return {
    algorithm: parseName(tokens, "algorithm"),
    timeSigned: parseInteger(tokens, "timeSigned", 281474976710655),
    fudge: parseInteger(tokens, "fudge", 65535),
    mac: parseBytes(tokens, "mac", base64, "counted", true),
    originalId: parseInteger(tokens, "originalId", 65535),
    error: parseInteger(tokens, "error", 65535, tsigErrorMnemonics),
    otherData: parseBytes(tokens, "otherData", base64, "counted", true),
  };
}

function parseUriData(tokens: Tokens): UriData {
  return {
    priority: parseInteger(tokens, "priority", 65535),
    weight: parseInteger(tokens, "weight", 65535),
    target: parseString(tokens, "target"),
  };
}

function parseCaaData(tokens: Tokens): CaaData {
  return {
    flags: parseInteger(tokens, "flags", 255),
    tag: parseString(tokens, "tag"),
    value: parseString(tokens, "value"),
  };
}

function parseDoaData(tokens: Tokens): DoaData {
  return {
    enterprise: parseInteger(tokens, "enterprise", 4294967295),
    type: parseInteger(tokens, "type", 4294967295),
    location: parseInteger(tokens, "location", 255),
    mediaType: parseString(tokens, "mediaType"),
    data: parseBytes(tokens, "data", base64, "rest", true),
  };
}

function parseAmtrelayData(tokens: Tokens): AmtrelayData {
  const precedence = parseInteger(tokens, "precedence", 255);
  const discoveryOptional = parseBit(tokens, "discoveryOptional");
  const relayType = parseInteger(tokens, "relayType", 127);
  const relay =
    relayType === 0
      ? parseWord(tokens, "relay")
      : relayType === 1
        ? parseWord(tokens, "relay")
        : relayType === 2
          ? parseWord(tokens, "relay")
          : relayType === 3
            ? parseName(tokens, "relay")
            : parseWord(tokens, "relay");
  return { precedence, discoveryOptional, relayType, relay };
}

function parseIpnData(tokens: Tokens): IpnData {
  return { nodeNumber: parseU64(tokens, "nodeNumber") };
}

/** The data as decode gives it, unless the cursor gives up. Not every type has this. */
export function quickRecordData(code: number, cursor: Cursor): object | undefined {
  switch (code) {
    case 1: // A
      return quickAData(cursor);
    case 2: // NS
    case 5: // CNAME
    case 12: // PTR
      return quickNsData(cursor);
    case 3: // MD
    case 4: // MF
    case 7: // MB
    case 8: // MG
    case 9: // MR
      return quickMdData(cursor);
    case 6: // SOA
      return quickSoaData(cursor);
    case 13: // HINFO
      return quickHinfoData(cursor);
    case 14: // MINFO
      return quickMinfoData(cursor);
    case 15: // MX
      return quickMxData(cursor);
    case 16: // TXT
    case 56: // NINFO
    case 99: // SPF
    case 258: // AVC
    case 261: // RESINFO
    case 262: // WALLET
    case 263: // CLA
      return quickTxtData(cursor);
    case 17: // RP
      return quickRpData(cursor);
    case 18: // AFSDB
      return quickAfsdbData(cursor);
    case 19: // X25
      return quickX25Data(cursor);
    case 21: // RT
      return quickRtData(cursor);
    case 23: // NSAP-PTR
      return quickNsapPtrData(cursor);
    case 24: // SIG
      return quickSigData(cursor);
    case 25: // KEY
      return quickKeyData(cursor);
    case 26: // PX
      return quickPxData(cursor);
    case 27: // GPOS
      return quickGposData(cursor);
    case 28: // AAAA
      return quickAaaaData(cursor);
    case 31: // EID
      return quickEidData(cursor);
    case 32: // NIMLOC
      return quickNimlocData(cursor);
    case 33: // SRV
      return quickSrvData(cursor);
    case 35: // NAPTR
      return quickNaptrData(cursor);
    case 36: // KX
      return quickKxData(cursor);
    case 37: // CERT
      return quickCertData(cursor);
    case 39: // DNAME
      return quickDnameData(cursor);
    case 40: // SINK
      return quickSinkData(cursor);
    case 43: // DS
    case 59: // CDS
    case 32768: // TA
    case 32769: // DLV
      return quickDsData(cursor);
    case 44: // SSHFP
      return quickSshfpData(cursor);
    case 46: // RRSIG
      return quickRrsigData(cursor);
    case 47: // NSEC
      return quickNsecData(cursor);
    case 48: // DNSKEY
    case 60: // CDNSKEY
      return quickDnskeyData(cursor);
    case 49: // DHCID
    case 67: // HHIT
    case 68: // BRID
      return quickDhcidData(cursor);
    case 50: // NSEC3
      return quickNsec3Data(cursor);
    case 51: // NSEC3PARAM
      return quickNsec3paramData(cursor);
    case 52: // TLSA
    case 53: // SMIMEA
      return quickTlsaData(cursor);
    case 57: // RKEY
      return quickRkeyData(cursor);
    case 58: // TALINK
      return quickTalinkData(cursor);
    case 61: // OPENPGPKEY
      return quickOpenpgpkeyData(cursor);
    case 62: // CSYNC
      return quickCsyncData(cursor);
    case 63: // ZONEMD
      return quickZonemdData(cursor);
    case 66: // DSYNC
      return quickDsyncData(cursor);
    case 105: // L32
      return quickL32Data(cursor);
    case 107: // LP
      return quickLpData(cursor);
    case 256: // URI
      return quickUriData(cursor);
    case 257: // CAA
      return quickCaaData(cursor);
    default:
      return undefined;
  }
}

function quickAData(cursor: Cursor): AData {
  return { address: quickIpv4(cursor) };
}

function quickNsData(cursor: Cursor): NsData {
  return { target: quickName(cursor) };
}

function quickMdData(cursor: Cursor): MdData {
  return { target: quickName(cursor) };
}

function quickSoaData(cursor: Cursor): SoaData {
  return {
    mname: quickName(cursor),
    rname: quickName(cursor),
    serial: quickInteger(cursor, 4294967295),
    refresh: quickDuration(cursor),
    retry: quickDuration(cursor),
    expire: quickDuration(cursor),
    minimum: quickDuration(cursor),
  };
}

function quickHinfoData(cursor: Cursor): HinfoData {
  return { cpu: quickString(cursor), os: quickString(cursor) };
}

function quickMinfoData(cursor: Cursor): MinfoData {
  return { responsibleMailbox: quickName(cursor), errorMailbox: quickName(cursor) };
}

function quickMxData(cursor: Cursor): MxData {
  return { preference: quickInteger(cursor, 65535), exchange: quickName(cursor) };
}

function quickTxtData(cursor: Cursor): TxtData {
  return { strings: quickStrings(cursor) };
}

function quickRpData(cursor: Cursor): RpData {
  return { mailbox: quickName(cursor), txtDomainName: quickName(cursor) };
}

function quickAfsdbData(cursor: Cursor): AfsdbData {
  return { subtype: quickInteger(cursor, 65535), hostname: quickName(cursor) };
}

function quickX25Data(cursor: Cursor): X25Data {
  return { psdnAddress: quickString(cursor) };
}

function quickRtData(cursor: Cursor): RtData {
  return { preference: quickInteger(cursor, 65535), intermediateHost: quickName(cursor) };
}

function quickNsapPtrData(cursor: Cursor): NsapPtrData {
  return { target: quickName(cursor) };
}

function quickSigData(cursor: Cursor): SigData {
  return {
    typeCovered: quickType(cursor, qtypeTable),
    algorithm: quickInteger(cursor, 255),
    labels: quickInteger(cursor, 255),
    originalTtl: quickInteger(cursor, 4294967295),
    expiration: quickTime(cursor),
    inception: quickTime(cursor),
    keyTag: quickInteger(cursor, 65535),
    signerName: quickName(cursor),
    signature: quickBytes(cursor, base64, 1),
  };
}

function quickKeyData(cursor: Cursor): KeyData {
  return {
    flags: quickInteger(cursor, 65535),
    protocol: quickInteger(cursor, 255),
    algorithm: quickInteger(cursor, 255),
    publicKey: quickBytes(cursor, base64),
  };
}

function quickPxData(cursor: Cursor): PxData {
  return {
    preference: quickInteger(cursor, 65535),
    map822: quickName(cursor),
    mapX400: quickName(cursor),
  };
}

function quickGposData(cursor: Cursor): GposData {
  return {
    latitude: quickString(cursor),
    longitude: quickString(cursor),
    altitude: quickString(cursor),
  };
}

function quickAaaaData(cursor: Cursor): AaaaData {
  return { address: quickIpv6(cursor) };
}

function quickEidData(cursor: Cursor): EidData {
  return { identifier: quickBytes(cursor, hex, 1) };
}

function quickNimlocData(cursor: Cursor): NimlocData {
  return { locator: quickBytes(cursor, hex, 1) };
}

function quickSrvData(cursor: Cursor): SrvData {
  return {
    priority: quickInteger(cursor, 65535),
    weight: quickInteger(cursor, 65535),
    port: quickInteger(cursor, 65535),
    target: quickName(cursor),
  };
}

function quickNaptrData(cursor: Cursor): NaptrData {
  return {
    order: quickInteger(cursor, 65535),
    preference: quickInteger(cursor, 65535),
    flags: quickString(cursor),
    services: quickString(cursor),
    regexp: quickString(cursor),
    replacement: quickName(cursor),
  };
}

function quickKxData(cursor: Cursor): KxData {
  return { preference: quickInteger(cursor, 65535), exchanger: quickName(cursor) };
}

function quickCertData(cursor: Cursor): CertData {
  return {
    certificateType: quickInteger(cursor, 65535),
    keyTag: quickInteger(cursor, 65535),
    algorithm: quickInteger(cursor, 255),
    certificate: quickBytes(cursor, base64, 1),
  };
}

function quickDnameData(cursor: Cursor): DnameData {
  return { target: quickName(cursor) };
}

function quickSinkData(cursor: Cursor): SinkData {
  return {
    meaning: quickInteger(cursor, 255),
    coding: quickInteger(cursor, 255),
    subcoding: quickInteger(cursor, 255),
    data: quickBytes(cursor, base64),
  };
}

function quickDsData(cursor: Cursor): DsData {
  return {
    keyTag: quickInteger(cursor, 65535),
    algorithm: quickInteger(cursor, 255),
    digestType: quickInteger(cursor, 255),
    digest: quickBytes(cursor, hex, 1),
  };
}

function quickSshfpData(cursor: Cursor): SshfpData {
  return {
    algorithm: quickInteger(cursor, 255),
    fingerprintType: quickInteger(cursor, 255),
    fingerprint: quickBytes(cursor, hex),
  };
}

function quickRrsigData(cursor: Cursor): RrsigData {
  return {
    typeCovered: quickType(cursor, qtypeTable),
    algorithm: quickInteger(cursor, 255),
    labels: quickInteger(cursor, 255),
    originalTtl: quickInteger(cursor, 4294967295),
    expiration: quickTime(cursor),
    inception: quickTime(cursor),
    keyTag: quickInteger(cursor, 65535),
    signerName: quickName(cursor),
    signature: quickBytes(cursor, base64, 1),
  };
}

function quickNsecData(cursor: Cursor): NsecData {
  return { nextDomainName: quickName(cursor), types: quickTypes(cursor, qtypeTable) };
}

function quickDnskeyData(cursor: Cursor): DnskeyData {
  return {
    flags: quickInteger(cursor, 65535),
    protocol: quickInteger(cursor, 255),
    algorithm: quickInteger(cursor, 255),
    publicKey: quickBytes(cursor, base64, 1),
  };
}

function quickDhcidData(cursor: Cursor): DhcidData {
  return { data: quickBytes(cursor, base64, 1) };
}

function quickNsec3Data(cursor: Cursor): Nsec3Data {
  return {
    hashAlgorithm: quickInteger(cursor, 255),
    flags: quickInteger(cursor, 255),
    iterations: quickInteger(cursor, 65535),
    salt: quickShortBytes(cursor, hex),
    nextHashedOwnerName: quickShortBytes(cursor, base32, 1),
    types: quickTypes(cursor, qtypeTable),
  };
}

function quickNsec3paramData(cursor: Cursor): Nsec3paramData {
  return {
    hashAlgorithm: quickInteger(cursor, 255),
    flags: quickInteger(cursor, 255),
    iterations: quickInteger(cursor, 65535),
    salt: quickShortBytes(cursor, hex),
  };
}

function quickTlsaData(cursor: Cursor): TlsaData {
  return {
    usage: quickInteger(cursor, 255),
    selector: quickInteger(cursor, 255),
    matchingType: quickInteger(cursor, 255),
    associationData: quickBytes(cursor, hex, 1),
  };
}

function quickRkeyData(cursor: Cursor): RkeyData {
  return {
    flags: quickInteger(cursor, 65535),
    protocol: quickInteger(cursor, 255),
    algorithm: quickInteger(cursor, 255),
    publicKey: quickBytes(cursor, base64, 1),
  };
}

function quickTalinkData(cursor: Cursor): TalinkData {
  return { previousName: quickName(cursor), nextName: quickName(cursor) };
}

function quickOpenpgpkeyData(cursor: Cursor): OpenpgpkeyData {
  return { publicKey: quickBytes(cursor, base64, 1) };
}

function quickCsyncData(cursor: Cursor): CsyncData {
  return {
    serial: quickInteger(cursor, 4294967295),
    flags: quickInteger(cursor, 65535),
    types: quickTypes(cursor, qtypeTable),
  };
}

function quickZonemdData(cursor: Cursor): ZonemdData {
  return {
    serial: quickInteger(cursor, 4294967295),
    scheme: quickInteger(cursor, 255),
    hashAlgorithm: quickInteger(cursor, 255),
    digest: quickBytes(cursor, hex, 1),
  };
}

function quickDsyncData(cursor: Cursor): DsyncData {
  return {
    rrtype: quickType(cursor, qtypeTable),
    scheme: quickInteger(cursor, 255),
    port: quickInteger(cursor, 65535),
    target: quickName(cursor),
  };
}

function quickL32Data(cursor: Cursor): L32Data {
  return { preference: quickInteger(cursor, 65535), locator: quickIpv4(cursor) };
}

function quickLpData(cursor: Cursor): LpData {
  return { preference: quickInteger(cursor, 65535), fqdn: quickName(cursor) };
}

function quickUriData(cursor: Cursor): UriData {
  return {
    priority: quickInteger(cursor, 65535),
    weight: quickInteger(cursor, 65535),
    target: quickString(cursor),
  };
}

function quickCaaData(cursor: Cursor): CaaData {
  return {
    flags: quickInteger(cursor, 255),
    tag: quickString(cursor, 1),
    value: quickString(cursor),
  };
}
