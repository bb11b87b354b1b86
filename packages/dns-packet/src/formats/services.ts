import {
  checkObject,
  type Native,
  readString,
  readText,
  readU8,
  remaining,
  writeString,
  writeText,
  writeU8,
} from "../adapter/codec.js";
import type { Format } from "../adapter/encoder.js";
import { nativeName, packetName } from "../adapter/names.js";
import { nativeText, packetText, whole } from "../adapter/values.js";
import { changeInput } from "../adapter/writing.js";
import type { CaaData, HInfoData, MxData, NaptrData, RpData, SoaData, SrvData } from "../data.js";
import { mapped } from "./mapped.js";

// Data that is made of names, text and numbers.

export const soa: Format<SoaData> = mapped<Native.SoaData, SoaData>(
  "SOA",
  (data) => {
    data.mname = packetName(data.mname);
    data.rname = packetName(data.rname, true);
    return data;
  },
  (data) => ({
    mname: nativeName(data.mname, "mname"),
    rname: nativeName(data.rname, "rname", true),
    serial: whole(data.serial),
    refresh: whole(data.refresh),
    retry: whole(data.retry),
    expire: whole(data.expire),
    minimum: whole(data.minimum),
  }),
);

export const mx: Format<MxData> = mapped<Native.MxData, MxData>(
  "MX",
  ({ preference, exchange }) => ({ preference, exchange: packetName(exchange) }),
  (data) => ({
    preference: whole(data.preference),
    exchange: nativeName(data.exchange, "exchange"),
  }),
);

export const srv: Format<SrvData> = mapped<Native.SrvData, SrvData>(
  "SRV",
  ({ priority, weight, port, target }) => ({ priority, weight, port, target: packetName(target) }),
  (data) => ({
    priority: whole(data.priority),
    weight: whole(data.weight),
    port: whole(data.port),
    target: nativeName(data.target, "target"),
  }),
);

export const rp: Format<RpData> = mapped<Native.RpData, RpData>(
  "RP",
  (data) => ({ mbox: packetName(data.mailbox, true), txt: packetName(data.txtDomainName) }),
  (data) => ({
    mailbox: nativeName(data.mbox || ".", "mbox", true),
    txtDomainName: nativeName(data.txt || ".", "txt"),
  }),
);

export const hinfo: Format<HInfoData> = mapped<Native.HinfoData, HInfoData>(
  "HINFO",
  ({ cpu, os }) => ({ cpu: packetText(cpu), os: packetText(os) }),
  ({ cpu, os }) => ({ cpu: nativeText(cpu, "cpu"), os: nativeText(os, "os") }),
);

export const naptr: Format<NaptrData> = mapped<Native.NaptrData, NaptrData>(
  "NAPTR",
  (data) => {
    data.flags = packetText(data.flags);
    data.services = packetText(data.services);
    data.regexp = packetText(data.regexp);
    data.replacement = packetName(data.replacement);
    return data;
  },
  (data) => ({
    order: whole(data.order),
    preference: whole(data.preference),
    flags: nativeText(data.flags, "flags"),
    services: nativeText(data.services, "services"),
    regexp: nativeText(data.regexp, "regexp"),
    replacement: nativeName(data.replacement, "replacement"),
  }),
);

export const ISSUER_CRITICAL = 0x80;

/** Field by field, because the codec's CAA refuses an empty tag. */
export const caa: Format<CaaData> = {
  read() {
    const flags = readU8("flags");
    return {
      flags,
      tag: packetText(readString("tag")) as CaaData["tag"],
      value: packetText(readText(remaining(), "value")),
      issuerCritical: (flags & ISSUER_CRITICAL) !== 0,
    };
  },
  write(value) {
    const data = checkObject(value, "");
    if (data.issuerCritical) changeInput(data, "flags", ISSUER_CRITICAL);
    writeU8(data.issuerCritical ? ISSUER_CRITICAL : whole(data.flags), "flags");
    writeString(nativeText(data.tag, "tag"), "tag");
    writeText(nativeText(data.value, "value"), "value");
  },
};
