// Generated from schema/message.ts. Do not edit.

import { MDNS_BIT } from "../runtime/wire/code-table.js";
import { readU16, readU32, readU8 } from "../runtime/wire/integers.js";
import { readOptions, readRdata } from "../runtime/wire/read-data.js";
import { readName } from "../runtime/wire/read-name.js";
import { readOpt } from "../runtime/wire/read-sections.js";
import { reader } from "../runtime/wire/reader.js";
import { OPT } from "./roles.js";
import { qclassTable, qtypeTable } from "./tables.js";
import type { DnsRecord, Question } from "./types.js";

export function readQuestion(): Question {
  const name = readName("name");
  const typeNumber = readU16("type");
  const classNumber = readU16("class");
  if (reader.mdns) {
    return {
      name,
      type: qtypeTable.name(typeNumber),
      class: qclassTable.name(classNumber & ~MDNS_BIT),
      unicastResponse: classNumber >= MDNS_BIT,
    };
  }

  return { name, type: qtypeTable.name(typeNumber), class: qclassTable.name(classNumber) };
}

/** Returns nothing for the OPT record. */
export function readRecord(): DnsRecord | undefined {
  const name = readName("name");
  const typeNumber = readU16("type");
  if (typeNumber === OPT && readOpt(name)) return undefined;
  const classNumber = readU16("class");
  const ttl = readU32("ttl");
  const data = readRdata(typeNumber, reader.mdns ? classNumber & ~MDNS_BIT : classNumber);
  const type = reader.raw ? qtypeTable.generic(typeNumber) : qtypeTable.name(typeNumber);
  if (reader.mdns) {
    return {
      name,
      type,
      class: qclassTable.name(classNumber & ~MDNS_BIT),
      ttl,
      cacheFlush: classNumber >= MDNS_BIT,
      data,
    } as DnsRecord;
  }

  return { name, type, class: qclassTable.name(classNumber), ttl, data } as DnsRecord;
}

/** Reads what follows the type of the OPT record. */
export function readEdns(): void {
  const udpSize = readU16("udpSize");
  const extendedRcode = readU8("extendedRcode");
  const version = readU8("version");
  const flags = readU16("flags");
  reader.edns = {
    udpSize,
    version,
    dnssecOk: (flags & 0x8000) !== 0,
    compactAnswersOk: (flags & 0x4000) !== 0,
    delegationExtensions: (flags & 0x2000) !== 0,
    z: flags & 0x1fff,
    options: readOptions(),
  };
  reader.extension = extendedRcode;
}
