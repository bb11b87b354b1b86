// Generated from schema/records/, schema/options/, schema/params/. Do not edit.

import { paramTable, qtypeTable } from "../../src/generated/tables.js";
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
  ChainOptionData,
  ClientSubnetOptionData,
  ClientTagOptionData,
  CookieOptionData,
  CsyncData,
  DauOptionData,
  DhcidData,
  DhuOptionData,
  DnameData,
  DnskeyData,
  DoaData,
  DsData,
  DsyncData,
  EdeOptionData,
  EidData,
  Eui48Data,
  Eui64Data,
  ExpireOptionData,
  GposData,
  HinfoData,
  HipData,
  IpnData,
  IpseckeyData,
  IsdnData,
  IsoData,
  KeyData,
  KeyTagOptionData,
  KxData,
  L32Data,
  L64Data,
  LlqOptionData,
  LocData,
  LpData,
  MdData,
  MinfoData,
  MqtypeQueryOptionData,
  MxData,
  N3uOptionData,
  NaptrData,
  NidData,
  NimlocData,
  NsapData,
  NsapPtrData,
  NsData,
  Nsec3Data,
  Nsec3paramData,
  NsecData,
  NsidOptionData,
  NxtData,
  OpenpgpkeyData,
  PaddingOptionData,
  PxData,
  ReportChannelOptionData,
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
  TcpKeepaliveOptionData,
  TkeyData,
  TlsaData,
  TsigData,
  TxtData,
  UneceData,
  UpdateLeaseOptionData,
  UriData,
  WksData,
  X25Data,
  ZonemdData,
  ZoneversionOptionData,
} from "../../src/generated/types.js";
import {
  anyA6Suffix,
  anyAplItem,
  anyAtmAddress,
  anyHexGroups,
  anyIpv4,
  anyIpv6,
  anyLocSize,
  anySubnet,
} from "../arbitraries/addresses.js";
import {
  anyCode,
  anyFlatTypeBitmap,
  anyParamKeys,
  anyParams,
  anyPortBitmap,
  anyTypeBitmap,
} from "../arbitraries/sets.js";
import {
  anyBigint,
  anyBoolean,
  anyBytes,
  anyInteger,
  anyList,
  anyName,
  anyOf,
  anyRawData,
  anyString,
  type Gen,
  type ParamSubject,
  type Subject,
} from "../arbitraries/values.js";

/** Every record type. */
export const RECORD_SUBJECTS: Subject[] = [
  {
    name: "A",
    code: 1,
    examples: [{ text: "192.0.2.1", wire: "c0000201" }],
    openEnded: false,
    required: ["address"],
    arbitrary: anyAData,
  },
  {
    name: "NS",
    code: 2,
    examples: [{ text: "ns1.example.com.", wire: "036e7331076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyNsData,
  },
  {
    name: "MD",
    code: 3,
    examples: [{ text: "mail.example.com.", wire: "046d61696c076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyMdData,
  },
  {
    name: "MF",
    code: 4,
    examples: [{ text: "relay.example.com.", wire: "0572656c6179076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyMdData,
  },
  {
    name: "CNAME",
    code: 5,
    examples: [{ text: "www.example.com.", wire: "03777777076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyNsData,
  },
  {
    name: "SOA",
    code: 6,
    examples: [
      {
        text: "ns1.example.com. hostmaster.example.com. 2026010101 7200 3600 1209600 300",
        wire: "036e7331076578616d706c6503636f6d000a686f73746d6173746572076578616d706c6503636f6d0078c275f500001c2000000e10001275000000012c",
      },
    ],
    openEnded: false,
    required: ["mname", "rname", "serial", "refresh", "retry", "expire", "minimum"],
    arbitrary: anySoaData,
  },
  {
    name: "MB",
    code: 7,
    examples: [{ text: "mail.example.com.", wire: "046d61696c076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyMdData,
  },
  {
    name: "MG",
    code: 8,
    examples: [{ text: "alice.example.com.", wire: "05616c696365076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyMdData,
  },
  {
    name: "MR",
    code: 9,
    examples: [{ text: "bob.example.com.", wire: "03626f62076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyMdData,
  },
  {
    name: "NULL",
    code: 10,
    examples: [{ text: "\\# 2 abcd", wire: "abcd" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "WKS",
    code: 11,
    examples: [
      { text: "192.0.2.1 6 22 25 80", wire: "c0000201060000024000000000000080" },
      { text: "192.0.2.1 17 53", wire: "c00002011100000000000004" },
    ],
    openEnded: true,
    required: ["address", "protocol", "ports"],
    arbitrary: anyWksData,
  },
  {
    name: "PTR",
    code: 12,
    examples: [{ text: "host.example.com.", wire: "04686f7374076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyNsData,
  },
  {
    name: "HINFO",
    code: 13,
    examples: [
      { text: '"ARM64" "Linux"', wire: "0541524d3634054c696e7578" },
      { text: '"RFC8482" ""', wire: "075246433834383200" },
    ],
    openEnded: false,
    required: ["cpu", "os"],
    arbitrary: anyHinfoData,
  },
  {
    name: "MINFO",
    code: 14,
    examples: [
      {
        text: "list-request.example.com. list-errors.example.com.",
        wire: "0c6c6973742d72657175657374076578616d706c6503636f6d000b6c6973742d6572726f7273076578616d706c6503636f6d00",
      },
    ],
    openEnded: false,
    required: ["responsibleMailbox", "errorMailbox"],
    arbitrary: anyMinfoData,
  },
  {
    name: "MX",
    code: 15,
    examples: [{ text: "10 mail.example.com.", wire: "000a046d61696c076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["preference", "exchange"],
    arbitrary: anyMxData,
  },
  {
    name: "TXT",
    code: 16,
    examples: [
      { text: '"v=spf1 mx -all"', wire: "0e763d73706631206d78202d616c6c" },
      {
        text: '"txtvers=1" "path=/printer"',
        wire: "09747874766572733d310d706174683d2f7072696e746572",
      },
    ],
    openEnded: true,
    required: ["strings"],
    arbitrary: anyTxtData,
  },
  {
    name: "RP",
    code: 17,
    examples: [
      {
        text: "alice.example.com. contact.example.com.",
        wire: "05616c696365076578616d706c6503636f6d0007636f6e74616374076578616d706c6503636f6d00",
      },
    ],
    openEnded: false,
    required: ["mailbox", "txtDomainName"],
    arbitrary: anyRpData,
  },
  {
    name: "AFSDB",
    code: 18,
    examples: [
      { text: "1 afsdb.example.com.", wire: "0001056166736462076578616d706c6503636f6d00" },
    ],
    openEnded: false,
    required: ["subtype", "hostname"],
    arbitrary: anyAfsdbData,
  },
  {
    name: "X25",
    code: 19,
    examples: [{ text: '"311061700956"', wire: "0c333131303631373030393536" }],
    openEnded: false,
    required: ["psdnAddress"],
    arbitrary: anyX25Data,
  },
  {
    name: "ISDN",
    code: 20,
    examples: [
      { text: '"12025550123"', wire: "0b3132303235353530313233" },
      { text: '"12025550123" "004"', wire: "0b313230323535353031323303303034" },
    ],
    openEnded: true,
    required: ["address"],
    arbitrary: anyIsdnData,
  },
  {
    name: "RT",
    code: 21,
    examples: [
      { text: "10 relay.example.com.", wire: "000a0572656c6179076578616d706c6503636f6d00" },
    ],
    openEnded: false,
    required: ["preference", "intermediateHost"],
    arbitrary: anyRtData,
  },
  {
    name: "NSAP",
    code: 22,
    examples: [
      {
        text: "0x47000580005a0000000001e133ffffff00016100",
        wire: "47000580005a0000000001e133ffffff00016100",
      },
    ],
    openEnded: true,
    required: ["address"],
    arbitrary: anyNsapData,
  },
  {
    name: "NSAP-PTR",
    code: 23,
    examples: [{ text: "host.example.com.", wire: "04686f7374076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyNsapPtrData,
  },
  {
    name: "SIG",
    code: 24,
    examples: [
      {
        text: "0 15 0 0 20260101000500 20251231235500 3613 host.example.com. m7ZJyX9O0PrM9aQAMBNfqvKtJnTAi0rNHzQqCSvFYrAZ3MhmLTeJgfsJ +Jvtn4vAPnez01XDQVhc/HzliG089g==",
        wire: "00000f00000000006955ba2c6955b7d40e1d04686f7374076578616d706c6503636f6d009bb649c97f4ed0faccf5a40030135faaf2ad2674c08b4acd1f342a092bc562b019dcc8662d378981fb09f89bed9f8bc03e77b3d355c341585cfc7ce5886d3cf6",
      },
    ],
    openEnded: true,
    required: [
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
    arbitrary: anySigData,
  },
  {
    name: "KEY",
    code: 25,
    examples: [
      {
        text: "512 3 15 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0200030f974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
      { text: "49152 3 0", wire: "c0000300" },
    ],
    openEnded: true,
    required: ["flags", "protocol", "algorithm"],
    arbitrary: anyKeyData,
  },
  {
    name: "PX",
    code: 26,
    examples: [
      {
        text: "10 example.com. PRMD-example.ADMD-mail.C-us.",
        wire: "000a076578616d706c6503636f6d000c50524d442d6578616d706c650941444d442d6d61696c04432d757300",
      },
    ],
    openEnded: false,
    required: ["preference", "map822", "mapX400"],
    arbitrary: anyPxData,
  },
  {
    name: "GPOS",
    code: 27,
    examples: [
      { text: '"52.3731" "4.8922" "2.0"', wire: "0735322e3337333106342e3839323203322e30" },
    ],
    openEnded: false,
    required: ["latitude", "longitude", "altitude"],
    arbitrary: anyGposData,
  },
  {
    name: "AAAA",
    code: 28,
    examples: [{ text: "2001:db8::1", wire: "20010db8000000000000000000000001" }],
    openEnded: false,
    required: ["address"],
    arbitrary: anyAaaaData,
  },
  {
    name: "LOC",
    code: 29,
    examples: [
      {
        text: "52 22 23.000 N 4 53 32.000 E -2.00m 1m 10000m 10m",
        wire: "001216138b3cf018810cbce0009895b8",
      },
      {
        text: "33 26 16.500 S 70 39 1.250 W 570.50m 30m 10m 2m",
        wire: "0033132278d3334c70d70f7e0099755a",
      },
    ],
    openEnded: false,
    required: ["latitude", "longitude", "altitude"],
    arbitrary: anyLocData,
  },
  {
    name: "NXT",
    code: 30,
    examples: [
      { text: "www.example.com. A MX SIG NXT", wire: "03777777076578616d706c6503636f6d0040010082" },
    ],
    openEnded: true,
    required: ["nextDomainName", "types"],
    arbitrary: anyNxtData,
  },
  {
    name: "EID",
    code: 31,
    examples: [{ text: "C96B4BE0BC1F3076", wire: "c96b4be0bc1f3076" }],
    openEnded: true,
    required: ["identifier"],
    arbitrary: anyEidData,
  },
  {
    name: "NIMLOC",
    code: 32,
    examples: [{ text: "8EE1ECF76558", wire: "8ee1ecf76558" }],
    openEnded: true,
    required: ["locator"],
    arbitrary: anyNimlocData,
  },
  {
    name: "SRV",
    code: 33,
    examples: [
      {
        text: "10 60 5060 sip.example.com.",
        wire: "000a003c13c403736970076578616d706c6503636f6d00",
      },
    ],
    openEnded: false,
    required: ["priority", "weight", "port", "target"],
    arbitrary: anySrvData,
  },
  {
    name: "ATMA",
    code: 34,
    examples: [
      { text: "+12025550123", wire: "013132303235353530313233" },
      {
        text: "39246f000e7c9c03120001000100001234567800",
        wire: "0039246f000e7c9c03120001000100001234567800",
      },
    ],
    openEnded: true,
    required: ["address"],
    arbitrary: anyAtmaData,
  },
  {
    name: "NAPTR",
    code: 35,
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
    openEnded: false,
    required: ["order", "preference", "flags", "services", "regexp", "replacement"],
    arbitrary: anyNaptrData,
  },
  {
    name: "KX",
    code: 36,
    examples: [
      { text: "10 gateway.example.com.", wire: "000a0767617465776179076578616d706c6503636f6d00" },
    ],
    openEnded: false,
    required: ["preference", "exchanger"],
    arbitrary: anyKxData,
  },
  {
    name: "CERT",
    code: 37,
    examples: [
      {
        text: "IPKIX 3613 ED25519 aHR0cHM6Ly9leGFtcGxlLmNvbS9ob3N0LmNlcg==",
        wire: "00040e1d0f68747470733a2f2f6578616d706c652e636f6d2f686f73742e636572",
      },
      {
        text: "IPGP 0 0 FMpC8O7TroixT2WAnYjzWxQT1wqa",
        wire: "000600000014ca42f0eed3ae88b14f65809d88f35b1413d70a9a",
      },
    ],
    openEnded: true,
    required: ["certificateType", "keyTag", "algorithm", "certificate"],
    arbitrary: anyCertData,
  },
  {
    name: "A6",
    code: 38,
    examples: [
      { text: "0 2001:db8::1", wire: "0020010db8000000000000000000000001" },
      {
        text: "64 ::1:2:3:4 subnet.example.com.",
        wire: "400001000200030004067375626e6574076578616d706c6503636f6d00",
      },
    ],
    openEnded: false,
    required: ["prefixLength", "addressSuffix"],
    arbitrary: anyA6Data,
  },
  {
    name: "DNAME",
    code: 39,
    examples: [{ text: "example.net.", wire: "076578616d706c65036e657400" }],
    openEnded: false,
    required: ["target"],
    arbitrary: anyDnameData,
  },
  {
    name: "SINK",
    code: 40,
    examples: [
      { text: "1 2 3 ZXhhbXBsZQ==", wire: "0102036578616d706c65" },
      { text: "1 0 0", wire: "010000" },
    ],
    openEnded: true,
    required: ["meaning", "coding", "subcoding"],
    arbitrary: anySinkData,
  },
  {
    name: "APL",
    code: 42,
    examples: [
      { text: "1:192.0.2.0/24 !1:192.0.2.128/25", wire: "00011803c0000200011984c0000280" },
      { text: "2:2001:db8::/32", wire: "0002200420010db8" },
    ],
    openEnded: true,
    required: ["prefixes"],
    arbitrary: anyAplData,
  },
  {
    name: "DS",
    code: 43,
    examples: [
      {
        text: "3613 15 2 3AA5AB37EFCE57F737FC1627013FEE07BDF241BD10F3B1964AB55C78 E79A304B",
        wire: "0e1d0f023aa5ab37efce57f737fc1627013fee07bdf241bd10f3b1964ab55c78e79a304b",
      },
    ],
    openEnded: true,
    required: ["keyTag", "algorithm", "digestType", "digest"],
    arbitrary: anyDsData,
  },
  {
    name: "SSHFP",
    code: 44,
    examples: [
      {
        text: "4 2 EF9BDF074A60902FB8641A311C4E9BD3AB393FAB1208C6B5BA732317 A8FA2844",
        wire: "0402ef9bdf074a60902fb8641a311c4e9bd3ab393fab1208c6b5ba732317a8fa2844",
      },
    ],
    openEnded: true,
    required: ["algorithm", "fingerprintType"],
    arbitrary: anySshfpData,
  },
  {
    name: "IPSECKEY",
    code: 45,
    examples: [
      {
        text: "10 0 4 . l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0a0004974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
      {
        text: "10 1 4 192.0.2.38 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0a0104c0000226974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
      {
        text: "10 2 4 2001:db8::38 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0a020420010db8000000000000000000000038974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
      {
        text: "10 3 4 gateway.example.com. l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0a03040767617465776179076578616d706c6503636f6d00974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
    ],
    openEnded: true,
    required: ["precedence", "gatewayType", "algorithm", "gateway"],
    arbitrary: anyIpseckeyData,
  },
  {
    name: "RRSIG",
    code: 46,
    examples: [
      {
        text: "A 15 3 3600 20260201000000 20260101000000 3613 example.com. vFrEo31gm+R00xIa9UbiF375r08a0qD17ybSXeHiezD86JZ0o0UMNg9d 2wSJR0fnoYPxMPcpz91eMnI2sXQRlQ==",
        wire: "00010f0300000e10697e97806955b9000e1d076578616d706c6503636f6d00bc5ac4a37d609be474d3121af546e2177ef9af4f1ad2a0f5ef26d25de1e27b30fce89674a3450c360f5ddb04894747e7a183f130f729cfdd5e327236b1741195",
      },
    ],
    openEnded: true,
    required: [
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
    arbitrary: anyRrsigData,
  },
  {
    name: "NSEC",
    code: 47,
    examples: [
      {
        text: "www.example.com. A MX RRSIG NSEC CAA",
        wire: "03777777076578616d706c6503636f6d000006400100000003010140",
      },
    ],
    openEnded: true,
    required: ["nextDomainName", "types"],
    arbitrary: anyNsecData,
  },
  {
    name: "DNSKEY",
    code: 48,
    examples: [
      {
        text: "257 3 15 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0101030f974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
    ],
    openEnded: true,
    required: ["flags", "protocol", "algorithm", "publicKey"],
    arbitrary: anyDnskeyData,
  },
  {
    name: "DHCID",
    code: 49,
    examples: [
      {
        text: "AAIB1b+k6+5daHARVz77RzB37Da88b98ad9CAFpieGQ8FUE=",
        wire: "000201d5bfa4ebee5d687011573efb473077ec36bcf1bf7c69df42005a6278643c1541",
      },
    ],
    openEnded: true,
    required: ["data"],
    arbitrary: anyDhcidData,
  },
  {
    name: "NSEC3",
    code: 50,
    examples: [
      {
        text: "1 0 0 - BP5PRJEBHV8GB95EDALUUP2NQQABAK6T A AAAA RRSIG",
        wire: "0100000000145e4b9dcdcb8fd105a4ae6aabef6457d694b550dd0006400000080002",
      },
      {
        text: "1 1 10 AABBCCDD BP5PRJEBHV8GB95EDALUUP2NQQABAK6T",
        wire: "0101000a04aabbccdd145e4b9dcdcb8fd105a4ae6aabef6457d694b550dd",
      },
    ],
    openEnded: true,
    required: ["hashAlgorithm", "flags", "iterations", "salt", "nextHashedOwnerName", "types"],
    arbitrary: anyNsec3Data,
  },
  {
    name: "NSEC3PARAM",
    code: 51,
    examples: [
      { text: "1 0 0 -", wire: "0100000000" },
      { text: "1 0 10 AABBCCDD", wire: "0100000a04aabbccdd" },
    ],
    openEnded: false,
    required: ["hashAlgorithm", "flags", "iterations", "salt"],
    arbitrary: anyNsec3paramData,
  },
  {
    name: "TLSA",
    code: 52,
    examples: [
      {
        text: "3 1 1 5B512233435FD021A54C1B83186BA8234722293E20124ED9B8F82B0C 970C7344",
        wire: "0301015b512233435fd021a54c1b83186ba8234722293e20124ed9b8f82b0c970c7344",
      },
    ],
    openEnded: true,
    required: ["usage", "selector", "matchingType", "associationData"],
    arbitrary: anyTlsaData,
  },
  {
    name: "SMIMEA",
    code: 53,
    examples: [
      {
        text: "3 0 1 0D43FA894D261BD3225E8CB40FC82BDECBF2412BB60A8A75F2F1F7D1 F24DDA9C",
        wire: "0300010d43fa894d261bd3225e8cb40fc82bdecbf2412bb60a8a75f2f1f7d1f24dda9c",
      },
    ],
    openEnded: true,
    required: ["usage", "selector", "matchingType", "associationData"],
    arbitrary: anyTlsaData,
  },
  {
    name: "HIP",
    code: 55,
    examples: [
      {
        text: "2 200100212D91E68300B3000006564A5D AwEAAdCs8sAt98LWUqcerVVwy7UqNEqADMM5lhYpmtSzHyoN",
        wire: "10020024200100212d91e68300b3000006564a5d03010001d0acf2c02df7c2d652a71ead5570cbb52a344a800cc3399616299ad4b31f2a0d",
      },
      {
        text: "2 200100212D91E68300B3000006564A5D AwEAAdCs8sAt98LWUqcerVVwy7UqNEqADMM5lhYpmtSzHyoN rvs1.example.com. rvs2.example.com.",
        wire: "10020024200100212d91e68300b3000006564a5d03010001d0acf2c02df7c2d652a71ead5570cbb52a344a800cc3399616299ad4b31f2a0d0472767331076578616d706c6503636f6d000472767332076578616d706c6503636f6d00",
      },
    ],
    openEnded: true,
    required: ["algorithm", "hit", "publicKey"],
    arbitrary: anyHipData,
  },
  {
    name: "NINFO",
    code: 56,
    examples: [
      {
        text: '"Maintenance until 06:00 UTC"',
        wire: "1b4d61696e74656e616e636520756e74696c2030363a303020555443",
      },
    ],
    openEnded: true,
    required: ["strings"],
    arbitrary: anyTxtData,
  },
  {
    name: "RKEY",
    code: 57,
    examples: [
      {
        text: "0 1 15 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0000010f974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
    ],
    openEnded: true,
    required: ["flags", "protocol", "algorithm", "publicKey"],
    arbitrary: anyRkeyData,
  },
  {
    name: "TALINK",
    code: 58,
    examples: [
      {
        text: "h0.example.com. h2.example.com.",
        wire: "026830076578616d706c6503636f6d00026832076578616d706c6503636f6d00",
      },
    ],
    openEnded: false,
    required: ["previousName", "nextName"],
    arbitrary: anyTalinkData,
  },
  {
    name: "CDS",
    code: 59,
    examples: [
      {
        text: "3613 15 2 3AA5AB37EFCE57F737FC1627013FEE07BDF241BD10F3B1964AB55C78 E79A304B",
        wire: "0e1d0f023aa5ab37efce57f737fc1627013fee07bdf241bd10f3b1964ab55c78e79a304b",
      },
      { text: "0 0 0 00", wire: "0000000000" },
    ],
    openEnded: true,
    required: ["keyTag", "algorithm", "digestType", "digest"],
    arbitrary: anyDsData,
  },
  {
    name: "CDNSKEY",
    code: 60,
    examples: [
      {
        text: "257 3 15 l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
        wire: "0101030f974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
      { text: "0 3 0 AA==", wire: "0000030000" },
    ],
    openEnded: true,
    required: ["flags", "protocol", "algorithm", "publicKey"],
    arbitrary: anyDnskeyData,
  },
  {
    name: "OPENPGPKEY",
    code: 61,
    examples: [
      {
        text: "mDMEaVW5ABYJKwYBBAHaRw8BAQdAl02Woi0iS8Aa25FQkUd9RMzZHJpB oRQwAQEX1SxZJA4=",
        wire: "9833046955b90016092b06010401da470f01010740974d96a22d224bc01adb915091477d44ccd91c9a41a11430010117d52c59240e",
      },
    ],
    openEnded: true,
    required: ["publicKey"],
    arbitrary: anyOpenpgpkeyData,
  },
  {
    name: "CSYNC",
    code: 62,
    examples: [{ text: "2026010101 3 A NS AAAA", wire: "78c275f50003000460000008" }],
    openEnded: true,
    required: ["serial", "flags", "types"],
    arbitrary: anyCsyncData,
  },
  {
    name: "ZONEMD",
    code: 63,
    examples: [
      {
        text: "2026010101 1 1 E78E135F054989D716ADDC2E3CDE177D3B2BF5513C73DF434083901C 95E3033FCDD7F23B58B7DA97C6CCD6DECA82EA52",
        wire: "78c275f50101e78e135f054989d716addc2e3cde177d3b2bf5513c73df434083901c95e3033fcdd7f23b58b7da97c6ccd6deca82ea52",
      },
    ],
    openEnded: true,
    required: ["serial", "scheme", "hashAlgorithm", "digest"],
    arbitrary: anyZonemdData,
  },
  {
    name: "SVCB",
    code: 64,
    examples: [
      { text: "0 svc.example.com.", wire: "000003737663076578616d706c6503636f6d00" },
      {
        text: '1 dns.example.com. alpn="dot" port=853',
        wire: "000103646e73076578616d706c6503636f6d000001000403646f74000300020355",
      },
      {
        text: '16 svc.example.com. mandatory=alpn,ipv4hint alpn="h2" ipv4hint=192.0.2.1 key65400="hello"',
        wire: "001003737663076578616d706c6503636f6d0000000004000100040001000302683200040004c0000201ff78000568656c6c6f",
      },
    ],
    openEnded: true,
    required: ["priority", "target"],
    arbitrary: anySvcbData,
  },
  {
    name: "HTTPS",
    code: 65,
    examples: [
      {
        text: '1 . alpn="h3,h2" ipv4hint=192.0.2.1,192.0.2.2 ipv6hint=2001:db8::1',
        wire: "0001000001000602683302683200040008c0000201c00002020006001020010db8000000000000000000000001",
      },
      { text: "0 cdn.example.net.", wire: "00000363646e076578616d706c65036e657400" },
      {
        text: '2 h3.example.com. alpn="h3" no-default-alpn port=8443',
        wire: "0002026833076578616d706c6503636f6d0000010003026833000200000003000220fb",
      },
    ],
    openEnded: true,
    required: ["priority", "target"],
    arbitrary: anySvcbData,
  },
  {
    name: "DSYNC",
    code: 66,
    examples: [
      {
        text: "CDS NOTIFY 5359 scanner.example.com.",
        wire: "003b0114ef077363616e6e6572076578616d706c6503636f6d00",
      },
    ],
    openEnded: false,
    required: ["rrtype", "scheme", "port", "target"],
    arbitrary: anyDsyncData,
  },
  {
    name: "HHIT",
    code: 67,
    examples: [
      {
        text: "gxJpM2ZmOCAwMDBhUEyaEqOLaXZ058SqfieSrf0=",
        wire: "831269336666382030303061504c9a12a38b697674e7c4aa7e2792adfd",
      },
    ],
    openEnded: true,
    required: ["data"],
    arbitrary: anyDhcidData,
  },
  {
    name: "BRID",
    code: 68,
    examples: [
      {
        text: "ogAAAYIEVAEgAQA/oVCy3yY3n5htKBj2AAAA",
        wire: "a2000001820454012001003fa150b2df26379f986d2818f6000000",
      },
    ],
    openEnded: true,
    required: ["data"],
    arbitrary: anyDhcidData,
  },
  {
    name: "UNECE",
    code: 69,
    examples: [
      {
        text: '20 1250 KGM "gross weight"',
        wire: "0232300431323530034b474d67726f737320776569676874",
      },
      {
        text: '16 - NLRTM "port of loading"',
        wire: "02313600054e4c52544d706f7274206f66206c6f6164696e67",
      },
    ],
    openEnded: true,
    required: ["recommendation", "value", "code"],
    arbitrary: anyUneceData,
  },
  {
    name: "ISO",
    code: 70,
    examples: [
      {
        text: '4217 990 EUR "insured value"',
        wire: "04343231370339393003455552696e73757265642076616c7565",
      },
      {
        text: '3166-1 - NL "country of origin"',
        wire: "06333136362d3100024e4c636f756e747279206f66206f726967696e",
      },
    ],
    openEnded: true,
    required: ["standard", "value", "code"],
    arbitrary: anyIsoData,
  },
  {
    name: "SPF",
    code: 99,
    examples: [
      {
        text: '"v=spf1 ip4:192.0.2.0/24 -all"',
        wire: "1c763d73706631206970343a3139322e302e322e302f3234202d616c6c",
      },
    ],
    openEnded: true,
    required: ["strings"],
    arbitrary: anyTxtData,
  },
  {
    name: "UINFO",
    code: 100,
    examples: [{ text: "\\# 2 abcd", wire: "abcd" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "UID",
    code: 101,
    examples: [{ text: "\\# 2 abcd", wire: "abcd" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "GID",
    code: 102,
    examples: [{ text: "\\# 2 abcd", wire: "abcd" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "UNSPEC",
    code: 103,
    examples: [{ text: "\\# 2 abcd", wire: "abcd" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "NID",
    code: 104,
    examples: [{ text: "10 14:4fff:ff20:ee64", wire: "000a00144fffff20ee64" }],
    openEnded: false,
    required: ["preference", "nodeId"],
    arbitrary: anyNidData,
  },
  {
    name: "L32",
    code: 105,
    examples: [{ text: "10 192.0.2.0", wire: "000ac0000200" }],
    openEnded: false,
    required: ["preference", "locator"],
    arbitrary: anyL32Data,
  },
  {
    name: "L64",
    code: 106,
    examples: [{ text: "10 2001:db8:1140:1000", wire: "000a20010db811401000" }],
    openEnded: false,
    required: ["preference", "locator"],
    arbitrary: anyL64Data,
  },
  {
    name: "LP",
    code: 107,
    examples: [
      { text: "10 subnet.example.com.", wire: "000a067375626e6574076578616d706c6503636f6d00" },
    ],
    openEnded: false,
    required: ["preference", "fqdn"],
    arbitrary: anyLpData,
  },
  {
    name: "EUI48",
    code: 108,
    examples: [{ text: "00-00-5e-00-53-2a", wire: "00005e00532a" }],
    openEnded: false,
    required: ["address"],
    arbitrary: anyEui48Data,
  },
  {
    name: "EUI64",
    code: 109,
    examples: [{ text: "00-00-5e-ef-10-00-00-2a", wire: "00005eef1000002a" }],
    openEnded: false,
    required: ["address"],
    arbitrary: anyEui64Data,
  },
  {
    name: "TKEY",
    code: 249,
    examples: [
      {
        text: "gss-tsig. 1767225600 1767312000 3 NOERROR 18 y9KcMDQ5Q28FXhx3R4TtevCT 0",
        wire: "086773732d74736967006955b90069570a80000300000012cbd29c303439436f055e1c774784ed7af0930000",
      },
    ],
    openEnded: false,
    required: ["algorithm", "inception", "expiration", "mode", "error", "keyData", "otherData"],
    arbitrary: anyTkeyData,
  },
  {
    name: "TSIG",
    code: 250,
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
    openEnded: false,
    required: ["algorithm", "timeSigned", "fudge", "mac", "originalId", "error", "otherData"],
    arbitrary: anyTsigData,
  },
  {
    name: "URI",
    code: 256,
    examples: [
      {
        text: '10 1 "https://www.example.com/path"',
        wire: "000a000168747470733a2f2f7777772e6578616d706c652e636f6d2f70617468",
      },
    ],
    openEnded: true,
    required: ["priority", "weight", "target"],
    arbitrary: anyUriData,
  },
  {
    name: "CAA",
    code: 257,
    examples: [
      { text: '0 issue "ca.example.net"', wire: "0005697373756563612e6578616d706c652e6e6574" },
      {
        text: '128 iodef "mailto:security@example.com"',
        wire: "8005696f6465666d61696c746f3a7365637572697479406578616d706c652e636f6d",
      },
    ],
    openEnded: true,
    required: ["flags", "tag", "value"],
    arbitrary: anyCaaData,
  },
  {
    name: "AVC",
    code: 258,
    examples: [
      {
        text: '"app-name:backup|app-class:bulk-data"',
        wire: "236170702d6e616d653a6261636b75707c6170702d636c6173733a62756c6b2d64617461",
      },
    ],
    openEnded: true,
    required: ["strings"],
    arbitrary: anyTxtData,
  },
  {
    name: "DOA",
    code: 259,
    examples: [
      {
        text: '0 1 2 "text/html" aHR0cHM6Ly9leGFtcGxlLmNvbS8=',
        wire: "00000000000000010209746578742f68746d6c68747470733a2f2f6578616d706c652e636f6d2f",
      },
      { text: '0 1 1 "" -', wire: "00000000000000010100" },
    ],
    openEnded: true,
    required: ["enterprise", "type", "location", "mediaType", "data"],
    arbitrary: anyDoaData,
  },
  {
    name: "AMTRELAY",
    code: 260,
    examples: [
      { text: "10 0 1 203.0.113.15", wire: "0a01cb00710f" },
      { text: "10 0 2 2001:db8::15", wire: "0a0220010db8000000000000000000000015" },
      { text: "128 1 3 relay.example.com.", wire: "80830572656c6179076578616d706c6503636f6d00" },
      { text: "0 0 0 .", wire: "0000" },
    ],
    openEnded: false,
    required: ["precedence", "discoveryOptional", "relayType", "relay"],
    arbitrary: anyAmtrelayData,
  },
  {
    name: "RESINFO",
    code: 261,
    examples: [
      {
        text: '"qnamemin" "exterr=15-17" "infourl=https://resolver.example.com/"',
        wire: "08716e616d656d696e0c6578746572723d31352d313725696e666f75726c3d68747470733a2f2f7265736f6c7665722e6578616d706c652e636f6d2f",
      },
    ],
    openEnded: true,
    required: ["strings"],
    arbitrary: anyTxtData,
  },
  {
    name: "WALLET",
    code: 262,
    examples: [
      {
        text: '"ETH" "0x1e332829e1b27a670aee5b0c0495b2293e0e2d80"',
        wire: "034554482a307831653333323832396531623237613637306165653562306330343935623232393365306532643830",
      },
    ],
    openEnded: true,
    required: ["strings"],
    arbitrary: anyTxtData,
  },
  {
    name: "CLA",
    code: 263,
    examples: [
      { text: '"TCP-v4-v7" "LTP-v6-v7"', wire: "095443502d76342d7637094c54502d76362d7637" },
    ],
    openEnded: true,
    required: ["strings"],
    arbitrary: anyTxtData,
  },
  {
    name: "IPN",
    code: 264,
    examples: [{ text: "977000", wire: "00000000000ee868" }],
    openEnded: false,
    required: ["nodeNumber"],
    arbitrary: anyIpnData,
  },
  {
    name: "TA",
    code: 32768,
    examples: [
      {
        text: "3613 15 2 3AA5AB37EFCE57F737FC1627013FEE07BDF241BD10F3B1964AB55C78 E79A304B",
        wire: "0e1d0f023aa5ab37efce57f737fc1627013fee07bdf241bd10f3b1964ab55c78e79a304b",
      },
    ],
    openEnded: true,
    required: ["keyTag", "algorithm", "digestType", "digest"],
    arbitrary: anyDsData,
  },
  {
    name: "DLV",
    code: 32769,
    examples: [
      {
        text: "3613 15 2 3AA5AB37EFCE57F737FC1627013FEE07BDF241BD10F3B1964AB55C78 E79A304B",
        wire: "0e1d0f023aa5ab37efce57f737fc1627013fee07bdf241bd10f3b1964ab55c78e79a304b",
      },
    ],
    openEnded: true,
    required: ["keyTag", "algorithm", "digestType", "digest"],
    arbitrary: anyDsData,
  },
];

/** Every EDNS option. */
export const OPTION_SUBJECTS: Subject[] = [
  {
    name: "LLQ",
    code: 1,
    examples: [
      {
        text: "Version: 1, Opcode: 1, Error: 0, Identifier: 0, Lifetime: 3600",
        wire: "000100010000000000000000000000000e10",
      },
    ],
    openEnded: false,
    required: ["version", "opcode", "error", "id", "lease"],
    arbitrary: anyLlqOptionData,
  },
  {
    name: "UPDATE-LEASE",
    code: 2,
    examples: [
      { text: "3600", wire: "00000e10" },
      { text: "3600 604800", wire: "00000e1000093a80" },
    ],
    openEnded: true,
    required: ["lease"],
    arbitrary: anyUpdateLeaseOptionData,
  },
  {
    name: "NSID",
    code: 3,
    examples: [
      { text: '6e 73 31 ("ns1")', wire: "6e7331" },
      { text: "", wire: "" },
    ],
    openEnded: true,
    required: [],
    arbitrary: anyNsidOptionData,
  },
  {
    name: "DAU",
    code: 5,
    examples: [{ text: "8 13 15", wire: "080d0f" }],
    openEnded: true,
    required: ["algorithms"],
    arbitrary: anyDauOptionData,
  },
  {
    name: "DHU",
    code: 6,
    examples: [{ text: "2 4", wire: "0204" }],
    openEnded: true,
    required: ["algorithms"],
    arbitrary: anyDhuOptionData,
  },
  {
    name: "N3U",
    code: 7,
    examples: [{ text: "1", wire: "01" }],
    openEnded: true,
    required: ["algorithms"],
    arbitrary: anyN3uOptionData,
  },
  {
    name: "CLIENT-SUBNET",
    code: 8,
    examples: [
      { text: "192.0.2.0/24/0", wire: "00011800c00002" },
      { text: "2001:db8::/56/48", wire: "0002383020010db8000000" },
    ],
    openEnded: false,
    required: ["sourcePrefixLength", "address"],
    arbitrary: anyClientSubnetOptionData,
  },
  {
    name: "EXPIRE",
    code: 9,
    examples: [
      { text: "604800", wire: "00093a80" },
      { text: "", wire: "" },
    ],
    openEnded: true,
    required: [],
    arbitrary: anyExpireOptionData,
  },
  {
    name: "COOKIE",
    code: 10,
    examples: [
      { text: "a5c1009bf9fce98b", wire: "a5c1009bf9fce98b" },
      {
        text: "a5c1009bf9fce98b010000006955b900d602d84f5f3a2286",
        wire: "a5c1009bf9fce98b010000006955b900d602d84f5f3a2286",
      },
    ],
    openEnded: true,
    required: ["clientCookie"],
    arbitrary: anyCookieOptionData,
  },
  {
    name: "TCP-KEEPALIVE",
    code: 11,
    examples: [
      { text: "12.3 secs", wire: "007b" },
      { text: "", wire: "" },
    ],
    openEnded: true,
    required: [],
    arbitrary: anyTcpKeepaliveOptionData,
  },
  {
    name: "PADDING",
    code: 12,
    examples: [{ text: "(4 bytes)", wire: "00000000" }],
    openEnded: true,
    required: [],
    arbitrary: anyPaddingOptionData,
  },
  {
    name: "CHAIN",
    code: 13,
    examples: [
      { text: "com.", wire: "03636f6d00" },
      { text: "", wire: "" },
    ],
    openEnded: true,
    required: [],
    arbitrary: anyChainOptionData,
  },
  {
    name: "KEY-TAG",
    code: 14,
    examples: [{ text: "20326", wire: "4f66" }],
    openEnded: true,
    required: ["keyTags"],
    arbitrary: anyKeyTagOptionData,
  },
  {
    name: "EDE",
    code: 15,
    examples: [
      {
        text: "6 (DNSSEC Bogus): (no valid signature)",
        wire: "00066e6f2076616c6964207369676e6174757265",
      },
      { text: "18 (Prohibited)", wire: "0012" },
    ],
    openEnded: true,
    required: ["infoCode"],
    arbitrary: anyEdeOptionData,
  },
  {
    name: "CLIENT-TAG",
    code: 16,
    examples: [{ text: "258", wire: "0102" }],
    openEnded: false,
    required: ["tag"],
    arbitrary: anyClientTagOptionData,
  },
  {
    name: "SERVER-TAG",
    code: 17,
    examples: [{ text: "258", wire: "0102" }],
    openEnded: false,
    required: ["tag"],
    arbitrary: anyClientTagOptionData,
  },
  {
    name: "REPORT-CHANNEL",
    code: 18,
    examples: [{ text: "agent.example.com.", wire: "056167656e74076578616d706c6503636f6d00" }],
    openEnded: false,
    required: ["agentDomain"],
    arbitrary: anyReportChannelOptionData,
  },
  {
    name: "ZONEVERSION",
    code: 19,
    examples: [
      { text: "2 0 78C275F5", wire: "020078c275f5" },
      { text: "", wire: "" },
    ],
    openEnded: true,
    required: [],
    arbitrary: anyZoneversionOptionData,
  },
  {
    name: "MQTYPE-QUERY",
    code: 20,
    examples: [{ text: "AAAA HTTPS", wire: "001c0041" }],
    openEnded: true,
    required: ["types"],
    arbitrary: anyMqtypeQueryOptionData,
  },
  {
    name: "MQTYPE-RESPONSE",
    code: 21,
    examples: [{ text: "AAAA", wire: "001c" }],
    openEnded: true,
    required: ["types"],
    arbitrary: anyMqtypeQueryOptionData,
  },
  {
    name: "EDE-EXTRA-TEXT-LANGUAGE",
    code: 22,
    examples: [{ text: '65 6e ("en")', wire: "656e" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "FILTERING-CONTACT",
    code: 23,
    examples: [
      {
        text: '6d 61 69 6c 74 6f 3a 64 6e 73 40 65 78 61 6d 70 6c 65 2e 63 6f 6d ("mailto:dns@example.com")',
        wire: "6d61696c746f3a646e73406578616d706c652e636f6d",
      },
    ],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "FILTERING-ORGANIZATION",
    code: 24,
    examples: [{ text: '45 78 61 6d 70 6c 65 ("Example")', wire: "4578616d706c65" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "FILTERING-DB",
    code: 25,
    examples: [{ text: '6d 61 6c 77 61 72 65 ("malware")', wire: "6d616c77617265" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "STRUCTURED-DNS-ERROR",
    code: 26,
    examples: [{ text: "", wire: "" }],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "UMBRELLA-IDENT",
    code: 20292,
    examples: [
      {
        text: '4f 44 4e 53 01 00 00 10 c0 00 02 01 ("ODNS........")',
        wire: "4f444e5301000010c0000201",
      },
    ],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
  {
    name: "DEVICEID",
    code: 26946,
    examples: [
      {
        text: '4f 70 65 6e 44 4e 53 01 02 03 04 05 06 07 08 ("OpenDNS........")',
        wire: "4f70656e444e530102030405060708",
      },
    ],
    openEnded: true,
    required: ["raw"],
    arbitrary: anyRawData,
  },
];

/** Service parameters. */
export const PARAM_SUBJECTS: ParamSubject[] = [
  {
    name: "mandatory",
    code: 0,
    examples: [{ text: "mandatory=alpn,port", wire: "00010003" }],
    arbitrary: (gen) => anyParamKeys(gen, paramTable),
  },
  {
    name: "alpn",
    code: 1,
    examples: [{ text: 'alpn="h3,h2"', wire: "026833026832" }],
    arbitrary: (gen) => anyList(gen, 1, () => anyString(gen, 1, 255)),
  },
  {
    name: "noDefaultAlpn",
    code: 2,
    examples: [{ text: "no-default-alpn", wire: "" }],
    arbitrary: () => true,
  },
  {
    name: "port",
    code: 3,
    examples: [{ text: "port=8443", wire: "20fb" }],
    arbitrary: (gen) => anyInteger(gen, 65535),
  },
  {
    name: "ipv4hint",
    code: 4,
    examples: [{ text: "ipv4hint=192.0.2.1,192.0.2.2", wire: "c0000201c0000202" }],
    arbitrary: (gen) => anyList(gen, 1, () => anyIpv4(gen)),
  },
  {
    name: "ech",
    code: 5,
    examples: [
      {
        text: "ech=AD7+DQA6AQAgACCzaPshTpP0/sCys7FNY0aLj3aMHdQe9axxEpkBPhs0VAAEAAEAAQALZXhhbXBsZS5jb20AAA==",
        wire: "003efe0d003a0100200020b368fb214e93f4fec0b2b3b14d63468b8f768c1dd41ef5ac711299013e1b3454000400010001000b6578616d706c652e636f6d0000",
      },
    ],
    arbitrary: (gen) => anyBytes(gen, 0, 65535),
  },
  {
    name: "ipv6hint",
    code: 6,
    examples: [
      {
        text: "ipv6hint=2001:db8::1,2001:db8::53:1",
        wire: "20010db800000000000000000000000120010db8000000000000000000530001",
      },
    ],
    arbitrary: (gen) => anyList(gen, 1, () => anyIpv6(gen)),
  },
  {
    name: "dohpath",
    code: 7,
    examples: [{ text: 'dohpath="/dns-query{?dns}"', wire: "2f646e732d71756572797b3f646e737d" }],
    arbitrary: (gen) => anyString(gen, 0, 65535),
  },
  { name: "ohttp", code: 8, examples: [{ text: "ohttp", wire: "" }], arbitrary: () => true },
  {
    name: "tlsSupportedGroups",
    code: 9,
    examples: [{ text: "tls-supported-groups=29,23", wire: "001d0017" }],
    arbitrary: (gen) => anyList(gen, 1, () => anyInteger(gen, 65535)),
  },
  {
    name: "docpath",
    code: 10,
    examples: [
      { text: 'docpath="dns,v1"', wire: "03646e73027631" },
      { text: "docpath", wire: "" },
    ],
    arbitrary: (gen) => anyList(gen, 0, () => anyString(gen, 1, 255)),
  },
];

function anyAData(gen: Gen): AData {
  return { address: anyIpv4(gen) };
}

function anyNsData(gen: Gen): NsData {
  return { target: anyName(gen) };
}

function anyMdData(gen: Gen): MdData {
  return { target: anyName(gen) };
}

function anySoaData(gen: Gen): SoaData {
  return {
    mname: anyName(gen),
    rname: anyName(gen),
    serial: anyInteger(gen, 4294967295),
    refresh: anyInteger(gen, 4294967295),
    retry: anyInteger(gen, 4294967295),
    expire: anyInteger(gen, 4294967295),
    minimum: anyInteger(gen, 4294967295),
  };
}

function anyWksData(gen: Gen): WksData {
  return { address: anyIpv4(gen), protocol: anyInteger(gen, 255), ports: anyPortBitmap(gen) };
}

function anyHinfoData(gen: Gen): HinfoData {
  return { cpu: anyString(gen, 0, 255), os: anyString(gen, 0, 255) };
}

function anyMinfoData(gen: Gen): MinfoData {
  return { responsibleMailbox: anyName(gen), errorMailbox: anyName(gen) };
}

function anyMxData(gen: Gen): MxData {
  return { preference: anyInteger(gen, 65535), exchange: anyName(gen) };
}

function anyTxtData(gen: Gen): TxtData {
  return { strings: anyList(gen, 1, () => anyString(gen, 0, 255)) };
}

function anyRpData(gen: Gen): RpData {
  return { mailbox: anyName(gen), txtDomainName: anyName(gen) };
}

function anyAfsdbData(gen: Gen): AfsdbData {
  return { subtype: anyInteger(gen, 65535), hostname: anyName(gen) };
}

function anyX25Data(gen: Gen): X25Data {
  return { psdnAddress: anyString(gen, 0, 255) };
}

function anyIsdnData(gen: Gen): IsdnData {
  const address = anyString(gen, 0, 255);
  if (anyBoolean(gen)) return { address };
  const subaddress = anyString(gen, 0, 255);
  return { address, subaddress };
}

function anyRtData(gen: Gen): RtData {
  return { preference: anyInteger(gen, 65535), intermediateHost: anyName(gen) };
}

function anyNsapData(gen: Gen): NsapData {
  return { address: anyBytes(gen, 1, 65535) };
}

function anyNsapPtrData(gen: Gen): NsapPtrData {
  return { target: anyName(gen) };
}

function anySigData(gen: Gen): SigData {
  return {
    typeCovered: anyCode(gen, qtypeTable, 65535),
    algorithm: anyInteger(gen, 255),
    labels: anyInteger(gen, 255),
    originalTtl: anyInteger(gen, 4294967295),
    expiration: anyInteger(gen, 4294967295),
    inception: anyInteger(gen, 4294967295),
    keyTag: anyInteger(gen, 65535),
    signerName: anyName(gen),
    signature: anyBytes(gen, 1, 65535),
  };
}

function anyKeyData(gen: Gen): KeyData {
  return {
    flags: anyInteger(gen, 65535),
    protocol: anyInteger(gen, 255),
    algorithm: anyInteger(gen, 255),
    publicKey: anyBytes(gen, 0, 65535),
  };
}

function anyPxData(gen: Gen): PxData {
  return { preference: anyInteger(gen, 65535), map822: anyName(gen), mapX400: anyName(gen) };
}

function anyGposData(gen: Gen): GposData {
  return {
    latitude: anyString(gen, 0, 255),
    longitude: anyString(gen, 0, 255),
    altitude: anyString(gen, 0, 255),
  };
}

function anyAaaaData(gen: Gen): AaaaData {
  return { address: anyIpv6(gen) };
}

function anyLocData(gen: Gen): LocData {
  return {
    size: anyLocSize(gen),
    horizontalPrecision: anyLocSize(gen),
    verticalPrecision: anyLocSize(gen),
    latitude: anyInteger(gen, 324000000, -324000000),
    longitude: anyInteger(gen, 648000000, -648000000),
    altitude: anyInteger(gen, 4284967295, -10000000),
  };
}

function anyNxtData(gen: Gen): NxtData {
  return { nextDomainName: anyName(gen), types: anyFlatTypeBitmap(gen) };
}

function anyEidData(gen: Gen): EidData {
  return { identifier: anyBytes(gen, 1, 65535) };
}

function anyNimlocData(gen: Gen): NimlocData {
  return { locator: anyBytes(gen, 1, 65535) };
}

function anySrvData(gen: Gen): SrvData {
  return {
    priority: anyInteger(gen, 65535),
    weight: anyInteger(gen, 65535),
    port: anyInteger(gen, 65535),
    target: anyName(gen),
  };
}

function anyAtmaData(gen: Gen): AtmaData {
  return { address: anyAtmAddress(gen) };
}

function anyNaptrData(gen: Gen): NaptrData {
  return {
    order: anyInteger(gen, 65535),
    preference: anyInteger(gen, 65535),
    flags: anyString(gen, 0, 255),
    services: anyString(gen, 0, 255),
    regexp: anyString(gen, 0, 255),
    replacement: anyName(gen),
  };
}

function anyKxData(gen: Gen): KxData {
  return { preference: anyInteger(gen, 65535), exchanger: anyName(gen) };
}

function anyCertData(gen: Gen): CertData {
  return {
    certificateType: anyInteger(gen, 65535),
    keyTag: anyInteger(gen, 65535),
    algorithm: anyInteger(gen, 255),
    certificate: anyBytes(gen, 1, 65535),
  };
}

function anyA6Data(gen: Gen): A6Data {
  const prefixLength = anyInteger(gen, 128);
  const addressSuffix = anyA6Suffix(gen, prefixLength);
  if (prefixLength === 0) return { prefixLength, addressSuffix };
  const prefixName = anyName(gen);
  return { prefixLength, addressSuffix, prefixName };
}

function anyDnameData(gen: Gen): DnameData {
  return { target: anyName(gen) };
}

function anySinkData(gen: Gen): SinkData {
  return {
    meaning: anyInteger(gen, 255),
    coding: anyInteger(gen, 255),
    subcoding: anyInteger(gen, 255),
    data: anyBytes(gen, 0, 65535),
  };
}

function anyAplData(gen: Gen): AplData {
  return { prefixes: anyList(gen, 0, () => anyAplItem(gen)) };
}

function anyDsData(gen: Gen): DsData {
  return {
    keyTag: anyInteger(gen, 65535),
    algorithm: anyInteger(gen, 255),
    digestType: anyInteger(gen, 255),
    digest: anyBytes(gen, 1, 65535),
  };
}

function anySshfpData(gen: Gen): SshfpData {
  return {
    algorithm: anyInteger(gen, 255),
    fingerprintType: anyInteger(gen, 255),
    fingerprint: anyBytes(gen, 0, 65535),
  };
}

function anyIpseckeyData(gen: Gen): IpseckeyData {
  const precedence = anyInteger(gen, 255);
  const gatewayType = anyOf(gen, [0, 1, 2, 3]);
  const algorithm = anyInteger(gen, 255);
  const gateway =
    gatewayType === 0
      ? "."
      : gatewayType === 1
        ? anyIpv4(gen)
        : gatewayType === 2
          ? anyIpv6(gen)
          : gatewayType === 3
            ? anyName(gen)
            : ".";
  const publicKey = anyBytes(gen, 0, 65535);
  return { precedence, gatewayType, algorithm, gateway, publicKey };
}

function anyRrsigData(gen: Gen): RrsigData {
  return {
    typeCovered: anyCode(gen, qtypeTable, 65535),
    algorithm: anyInteger(gen, 255),
    labels: anyInteger(gen, 255),
    originalTtl: anyInteger(gen, 4294967295),
    expiration: anyInteger(gen, 4294967295),
    inception: anyInteger(gen, 4294967295),
    keyTag: anyInteger(gen, 65535),
    signerName: anyName(gen),
    signature: anyBytes(gen, 1, 65535),
  };
}

function anyNsecData(gen: Gen): NsecData {
  return { nextDomainName: anyName(gen), types: anyTypeBitmap(gen) };
}

function anyDnskeyData(gen: Gen): DnskeyData {
  return {
    flags: anyInteger(gen, 65535),
    protocol: anyInteger(gen, 255),
    algorithm: anyInteger(gen, 255),
    publicKey: anyBytes(gen, 1, 65535),
  };
}

function anyDhcidData(gen: Gen): DhcidData {
  return { data: anyBytes(gen, 1, 65535) };
}

function anyNsec3Data(gen: Gen): Nsec3Data {
  return {
    hashAlgorithm: anyInteger(gen, 255),
    flags: anyInteger(gen, 255),
    iterations: anyInteger(gen, 65535),
    salt: anyBytes(gen, 0, 255),
    nextHashedOwnerName: anyBytes(gen, 1, 255),
    types: anyTypeBitmap(gen),
  };
}

function anyNsec3paramData(gen: Gen): Nsec3paramData {
  return {
    hashAlgorithm: anyInteger(gen, 255),
    flags: anyInteger(gen, 255),
    iterations: anyInteger(gen, 65535),
    salt: anyBytes(gen, 0, 255),
  };
}

function anyTlsaData(gen: Gen): TlsaData {
  return {
    usage: anyInteger(gen, 255),
    selector: anyInteger(gen, 255),
    matchingType: anyInteger(gen, 255),
    associationData: anyBytes(gen, 1, 65535),
  };
}

function anyHipData(gen: Gen): HipData {
  return {
    algorithm: anyInteger(gen, 255),
    hit: anyBytes(gen, 1, 255),
    publicKey: anyBytes(gen, 1, 65535),
    rendezvousServers: anyList(gen, 0, () => anyName(gen)),
  };
}

function anyRkeyData(gen: Gen): RkeyData {
  return {
    flags: anyInteger(gen, 65535),
    protocol: anyInteger(gen, 255),
    algorithm: anyInteger(gen, 255),
    publicKey: anyBytes(gen, 1, 65535),
  };
}

function anyTalinkData(gen: Gen): TalinkData {
  return { previousName: anyName(gen), nextName: anyName(gen) };
}

function anyOpenpgpkeyData(gen: Gen): OpenpgpkeyData {
  return { publicKey: anyBytes(gen, 1, 65535) };
}

function anyCsyncData(gen: Gen): CsyncData {
  return {
    serial: anyInteger(gen, 4294967295),
    flags: anyInteger(gen, 65535),
    types: anyTypeBitmap(gen),
  };
}

function anyZonemdData(gen: Gen): ZonemdData {
  return {
    serial: anyInteger(gen, 4294967295),
    scheme: anyInteger(gen, 255),
    hashAlgorithm: anyInteger(gen, 255),
    digest: anyBytes(gen, 1, 65535),
  };
}

function anySvcbData(gen: Gen): SvcbData {
  return {
    priority: anyInteger(gen, 65535),
    target: anyName(gen),
    params: anyParams<SvcParams>(gen, PARAM_SUBJECTS),
  };
}

function anyDsyncData(gen: Gen): DsyncData {
  return {
    rrtype: anyCode(gen, qtypeTable, 65535),
    scheme: anyInteger(gen, 255),
    port: anyInteger(gen, 65535),
    target: anyName(gen),
  };
}

function anyUneceData(gen: Gen): UneceData {
  return {
    recommendation: anyString(gen, 1, 255),
    value: anyString(gen, 0, 255),
    code: anyString(gen, 1, 255),
    descriptor: anyString(gen, 0, 65535),
  };
}

function anyIsoData(gen: Gen): IsoData {
  return {
    standard: anyString(gen, 1, 255),
    value: anyString(gen, 0, 255),
    code: anyString(gen, 1, 255),
    descriptor: anyString(gen, 0, 65535),
  };
}

function anyNidData(gen: Gen): NidData {
  return { preference: anyInteger(gen, 65535), nodeId: anyHexGroups(gen, 4, 2) };
}

function anyL32Data(gen: Gen): L32Data {
  return { preference: anyInteger(gen, 65535), locator: anyIpv4(gen) };
}

function anyL64Data(gen: Gen): L64Data {
  return { preference: anyInteger(gen, 65535), locator: anyHexGroups(gen, 4, 2) };
}

function anyLpData(gen: Gen): LpData {
  return { preference: anyInteger(gen, 65535), fqdn: anyName(gen) };
}

function anyEui48Data(gen: Gen): Eui48Data {
  return { address: anyHexGroups(gen, 6, 1) };
}

function anyEui64Data(gen: Gen): Eui64Data {
  return { address: anyHexGroups(gen, 8, 1) };
}

function anyTkeyData(gen: Gen): TkeyData {
  return {
    algorithm: anyName(gen),
    inception: anyInteger(gen, 4294967295),
    expiration: anyInteger(gen, 4294967295),
    mode: anyInteger(gen, 65535),
    error: anyInteger(gen, 65535),
    keyData: anyBytes(gen, 0, 65535),
    otherData: anyBytes(gen, 0, 65535),
  };
}

function anyTsigData(gen: Gen): TsigData {
  return {
    algorithm: anyName(gen),
    timeSigned: anyInteger(gen, 281474976710655),
    fudge: anyInteger(gen, 65535),
    mac: anyBytes(gen, 0, 65535),
    originalId: anyInteger(gen, 65535),
    error: anyInteger(gen, 65535),
    otherData: anyBytes(gen, 0, 65535),
  };
}

function anyUriData(gen: Gen): UriData {
  return {
    priority: anyInteger(gen, 65535),
    weight: anyInteger(gen, 65535),
    target: anyString(gen, 0, 65535),
  };
}

function anyCaaData(gen: Gen): CaaData {
  return {
    flags: anyInteger(gen, 255),
    tag: anyString(gen, 1, 255),
    value: anyString(gen, 0, 65535),
  };
}

function anyDoaData(gen: Gen): DoaData {
  return {
    enterprise: anyInteger(gen, 4294967295),
    type: anyInteger(gen, 4294967295),
    location: anyInteger(gen, 255),
    mediaType: anyString(gen, 0, 255),
    data: anyBytes(gen, 0, 65535),
  };
}

function anyAmtrelayData(gen: Gen): AmtrelayData {
  const precedence = anyInteger(gen, 255);
  const discoveryOptional = anyBoolean(gen);
  const relayType = anyOf(gen, [0, 1, 2, 3]);
  const relay =
    relayType === 0
      ? "."
      : relayType === 1
        ? anyIpv4(gen)
        : relayType === 2
          ? anyIpv6(gen)
          : relayType === 3
            ? anyName(gen)
            : ".";
  return { precedence, discoveryOptional, relayType, relay };
}

function anyIpnData(gen: Gen): IpnData {
  return { nodeNumber: anyBigint(gen) };
}

function anyLlqOptionData(gen: Gen): LlqOptionData {
  return {
    version: anyInteger(gen, 65535),
    opcode: anyInteger(gen, 65535),
    error: anyInteger(gen, 65535),
    id: anyBigint(gen),
    lease: anyInteger(gen, 4294967295),
  };
}

function anyUpdateLeaseOptionData(gen: Gen): UpdateLeaseOptionData {
  const lease = anyInteger(gen, 4294967295);
  if (anyBoolean(gen)) return { lease };
  const keyLease = anyInteger(gen, 4294967295);
  return { lease, keyLease };
}

function anyNsidOptionData(gen: Gen): NsidOptionData {
  return { identifier: anyBytes(gen, 0, 65535) };
}

function anyDauOptionData(gen: Gen): DauOptionData {
  return { algorithms: anyList(gen, 0, () => anyInteger(gen, 255)) };
}

function anyDhuOptionData(gen: Gen): DhuOptionData {
  return { algorithms: anyList(gen, 0, () => anyInteger(gen, 255)) };
}

function anyN3uOptionData(gen: Gen): N3uOptionData {
  return { algorithms: anyList(gen, 0, () => anyInteger(gen, 255)) };
}

function anyClientSubnetOptionData(gen: Gen): ClientSubnetOptionData {
  const sourcePrefixLength = anyInteger(gen, 128);
  const scopePrefixLength = anyInteger(gen, 255);
  const address = anySubnet(gen, sourcePrefixLength);
  return { sourcePrefixLength, scopePrefixLength, address };
}

function anyExpireOptionData(gen: Gen): ExpireOptionData {
  if (anyBoolean(gen)) return {};
  const expire = anyInteger(gen, 4294967295);
  return { expire };
}

function anyCookieOptionData(gen: Gen): CookieOptionData {
  const clientCookie = anyBytes(gen, 8, 8);
  if (anyBoolean(gen)) return { clientCookie };
  const serverCookie = anyBytes(gen, 8, 32);
  return { clientCookie, serverCookie };
}

function anyTcpKeepaliveOptionData(gen: Gen): TcpKeepaliveOptionData {
  if (anyBoolean(gen)) return {};
  const timeout = anyInteger(gen, 65535);
  return { timeout };
}

function anyPaddingOptionData(gen: Gen): PaddingOptionData {
  return { padding: anyBytes(gen, 0, 65535) };
}

function anyChainOptionData(gen: Gen): ChainOptionData {
  if (anyBoolean(gen)) return {};
  const closestTrustPoint = anyName(gen);
  return { closestTrustPoint };
}

function anyKeyTagOptionData(gen: Gen): KeyTagOptionData {
  return { keyTags: anyList(gen, 1, () => anyInteger(gen, 65535)) };
}

function anyEdeOptionData(gen: Gen): EdeOptionData {
  return { infoCode: anyInteger(gen, 65535), extraText: anyString(gen, 0, 65535) };
}

function anyClientTagOptionData(gen: Gen): ClientTagOptionData {
  return { tag: anyInteger(gen, 65535) };
}

function anyReportChannelOptionData(gen: Gen): ReportChannelOptionData {
  return { agentDomain: anyName(gen) };
}

function anyZoneversionOptionData(gen: Gen): ZoneversionOptionData {
  if (anyBoolean(gen)) return {};
  const labelCount = anyInteger(gen, 255);
  const type = anyInteger(gen, 255);
  const version = anyBytes(gen, 0, 65535);
  return { labelCount, type, version };
}

function anyMqtypeQueryOptionData(gen: Gen): MqtypeQueryOptionData {
  return { types: anyList(gen, 0, () => anyCode(gen, qtypeTable, 65535)) };
}
