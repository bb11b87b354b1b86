import { packetIpv6, writeAddress } from "../adapter/addresses.js";
import {
  checkInteger,
  checkObject,
  checkString,
  enter,
  input,
  ipv4Text,
  MAX_MESSAGE,
  put,
  reader,
  readList,
  readU8,
  readU16,
  refuse,
  remaining,
  type Step,
  setLength,
  type Unchecked,
  within,
  writeBytes,
  writeIpv4,
  writeIpv6,
  writeList,
  writer,
  writeU8,
  writeU16,
} from "../adapter/codec.js";
import type { Format } from "../adapter/encoder.js";
import { OPTIONS, optionCode } from "../adapter/mnemonics.js";
import { readView } from "../adapter/reading.js";
import { whole } from "../adapter/values.js";
import type { DecodedOption } from "../options.js";

// dns-packet gives every option as bytes, and takes a few apart without the codec's checks.

const CLIENT_SUBNET = optionCode("CLIENT_SUBNET");
const TCP_KEEPALIVE = optionCode("TCP_KEEPALIVE");
const PADDING = optionCode("PADDING");
const KEY_TAG = optionCode("KEY_TAG");

/** Room for a subnet's address, of which only the prefix is sent (RFC 7871 §6). */
const address = new Uint8Array(16);

function readFields(option: DecodedOption): void {
  if (option.code === CLIENT_SUBNET) {
    option.family = readU16("family");
    option.sourcePrefixLength = readU8("sourcePrefixLength");
    option.scopePrefixLength = readU8("scopePrefixLength");
    for (let i = 0; i < 16; i++) address[i] = i < remaining() ? input[reader.pos + i] : 0;
    option.ip = option.family === 1 ? ipv4Text(address, 0) : packetIpv6(address, 0);
  } else if (option.code === TCP_KEEPALIVE) {
    if (remaining() > 0) option.timeout = readU16("timeout");
  } else if (option.code === KEY_TAG) {
    option.tags = readList("tags", readU16);
  }
}

function readOption(index: Step): DecodedOption {
  try {
    const code = readU16("code");
    const outer = enter(readU16("data"), "data");
    const start = reader.pos;
    const option = { code, type: OPTIONS.name(code), data: readView(remaining(), "data") };
    reader.pos = start;
    readFields(option);
    reader.pos = reader.end;
    reader.end = outer;
    return option;
  } catch (error) {
    throw within(error, index);
  }
}

function writeSubnet({ ip, family, sourcePrefixLength, scopePrefixLength }: Unchecked): void {
  const isIpv6 = checkString(ip, "ip").includes(":");
  const bits = checkInteger(whole(sourcePrefixLength), "sourcePrefixLength", isIpv6 ? 128 : 32);
  writeU16(whole(family) || (isIpv6 ? 2 : 1), "family");
  writeU8(bits, "sourcePrefixLength");
  writeU8(whole(scopePrefixLength), "scopePrefixLength");
  const start = writer.pos;
  writeAddress(ip, "ip", isIpv6 ? writeIpv6 : writeIpv4);
  writer.pos = start + Math.ceil(bits / 8);
}

function writeFields(code: unknown, option: Unchecked): void {
  if (code === CLIENT_SUBNET) {
    writeSubnet(option);
  } else if (code === TCP_KEEPALIVE) {
    if (option.timeout || option.timeout === 0) writeU16(whole(option.timeout), "timeout");
  } else if (code === PADDING) {
    writeBytes(new Uint8Array(checkInteger(whole(option.length), "length", MAX_MESSAGE)), "length");
  } else if (code === KEY_TAG) {
    writeList(option.tags, "tags", (tag, index) => writeU16(whole(tag), index));
  } else {
    refuse(option.data, "data", "a Buffer, since this option has no other form");
  }
}

function writeOption(value: unknown, index: Step): void {
  try {
    const option = checkObject(value, "");
    const code = typeof option.code === "string" ? optionCode(option.code) : option.code;
    if (code === -1) refuse(option.code, "code", "an option's name or number", "unknown-code");
    writeU16(code, "code");
    const at = put(2);
    if (option.data) writeBytes(option.data, "data");
    else writeFields(code, option);
    setLength(at, "");
  } catch (error) {
    throw within(error, index);
  }
}

export const option: Format<DecodedOption> = {
  read: () => readOption(""),
  write: (value) => writeOption(value, ""),
};

export const options: Format<DecodedOption[]> = {
  read: () => readList("", readOption),
  write: (value) => writeList(value ?? [], "", writeOption),
};
