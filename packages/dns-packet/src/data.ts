// The data of records, under the names that @types/dns-packet uses.

/** In `rname`, `\.` is a dot inside a label. */
export interface SoaData {
  mname: string;
  rname: string;
  serial?: number | undefined;
  refresh?: number | undefined;
  retry?: number | undefined;
  expire?: number | undefined;
  minimum?: number | undefined;
}

export interface MxData {
  preference?: number | undefined;
  exchange: string;
}

export interface SrvData {
  priority?: number | undefined;
  weight?: number | undefined;
  port: number;
  target: string;
}

/** In `mbox`, `\.` is a dot inside a label. */
export interface RpData {
  mbox: string;
  txt: string;
}

export interface HInfoData {
  cpu: string;
  os: string;
}

export interface NaptrData {
  order: number;
  preference: number;
  flags: string;
  services: string;
  regexp: string;
  replacement: string;
}

/** When encoding, `issuerCritical` replaces `flags` with 128. */
export interface CaaData {
  flags?: number | undefined;
  tag: "issue" | "issuewild" | "iodef";
  value: string;
  issuerCritical?: boolean | undefined;
}

/** Each string holds at most 255 bytes. Decoding gives an array of Buffers. */
export type TxtData = Buffer | string | (Buffer | string)[];

export interface DnskeyData {
  flags: number;
  algorithm: number;
  key: Buffer;
}

export interface DsData {
  keyTag: number;
  algorithm: number;
  digestType: number;
  digest: Buffer;
}

export interface RrsigData {
  typeCovered: string;
  algorithm: number;
  labels: number;
  originalTTL: number;
  expiration: number;
  inception: number;
  keyTag: number;
  signersName: string;
  signature: Buffer;
}

export interface TlsaData {
  usage: number;
  selector: number;
  matchingType: number;
  certificate: Buffer;
}

/** `fingerprint` is hexadecimal. */
export interface SshfpData {
  algorithm: number;
  hash: number;
  fingerprint: string;
}

export interface NsecData {
  nextDomain: string;
  rrtypes: string[];
}

export interface Nsec3Data {
  algorithm: number;
  flags: number;
  iterations: number;
  salt: Buffer;
  nextDomain: Buffer;
  rrtypes: string[];
}
