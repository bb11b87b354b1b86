import type * as Data from "./data.js";
import type { PacketOpt } from "./options.js";

// These take the place of @types/dns-packet, so each allows exactly the values that it does there.

/** The types whose data is a string. */
export type StringRecordType = "A" | "AAAA" | "CNAME" | "DNAME" | "NS" | "PTR";

/** The types whose data is a Buffer. */
export type OtherRecordType =
  | "AFSDB"
  | "APL"
  | "AXFR"
  | "CDNSKEY"
  | "CDS"
  | "CERT"
  | "DHCID"
  | "DLV"
  | "HIP"
  | "IPSECKEY"
  | "IXFR"
  | "KEY"
  | "KX"
  | "LOC"
  | "NSEC3PARAM"
  | "NULL"
  | "SIG"
  | "TA"
  | "TKEY"
  | "TSIG"
  | "URI";

export type RecordType = Answer["type"];
export type RecordClass = "IN" | "CS" | "CH" | "HS" | "ANY";

export interface Question {
  name: string;
  type: RecordType;
  class?: RecordClass | undefined;
}

export interface GenericAnswer<Type> {
  name: string;
  type: Type;
}

/** `flush` is the cache-flush bit of mDNS. */
export interface BaseAnswer<Type, Value> extends GenericAnswer<Type> {
  ttl?: number | undefined;
  class?: RecordClass | undefined;
  flush?: boolean | undefined;
  data: Value;
}

/** Encoding ignores `flag_do`: put `DNSSEC_OK` in `flags`. */
export interface OptAnswer extends GenericAnswer<"OPT"> {
  udpPayloadSize: number;
  extendedRcode: number;
  ednsVersion: number;
  flags: number;
  flag_do: boolean;
  options: PacketOpt[];
}

export type StringAnswer = BaseAnswer<StringRecordType, string>;
export type BufferAnswer = BaseAnswer<OtherRecordType, Buffer>;
export type CaaAnswer = BaseAnswer<"CAA", Data.CaaData>;
export type DnskeyAnswer = BaseAnswer<"DNSKEY", Data.DnskeyData>;
export type DSAnswer = BaseAnswer<"DS", Data.DsData>;
export type HInfoAnswer = BaseAnswer<"HINFO", Data.HInfoData>;
export type MxAnswer = BaseAnswer<"MX", Data.MxData>;
export type NaptrAnswer = BaseAnswer<"NAPTR", Data.NaptrData>;
export type NsecAnswer = BaseAnswer<"NSEC", Data.NsecData>;
export type Nsec3Answer = BaseAnswer<"NSEC3", Data.Nsec3Data>;
export type RpAnswer = BaseAnswer<"RP", Data.RpData>;
export type RrsigAnswer = BaseAnswer<"RRSIG", Data.RrsigData>;
export type SoaAnswer = BaseAnswer<"SOA", Data.SoaData>;
export type SrvAnswer = BaseAnswer<"SRV", Data.SrvData>;
export type SshfpAnswer = BaseAnswer<"SSHFP", Data.SshfpData>;
export type TlsaAnswer = BaseAnswer<"TLSA", Data.TlsaData>;
export type TxtAnswer = BaseAnswer<"TXT", Data.TxtData>;

export type Answer =
  | OptAnswer
  | StringAnswer
  | BufferAnswer
  | CaaAnswer
  | DnskeyAnswer
  | DSAnswer
  | HInfoAnswer
  | MxAnswer
  | NaptrAnswer
  | NsecAnswer
  | Nsec3Answer
  | RpAnswer
  | RrsigAnswer
  | SoaAnswer
  | SrvAnswer
  | SshfpAnswer
  | TlsaAnswer
  | TxtAnswer;

/** `flags` holds the opcode and the response code too. */
export interface Packet {
  id?: number | undefined;
  type?: "query" | "response" | undefined;
  flags?: number | undefined;
  questions?: Question[] | undefined;
  answers?: Answer[] | undefined;
  authorities?: Answer[] | undefined;
  additionals?: Answer[] | undefined;
}

/** Encoding ignores these, and takes `type` and `flags`. */
export interface DecodedPacket extends Packet {
  flag_qr: boolean;
  flag_aa: boolean;
  flag_tc: boolean;
  flag_rd: boolean;
  flag_ra: boolean;
  flag_z: boolean;
  flag_ad: boolean;
  flag_cd: boolean;
}
