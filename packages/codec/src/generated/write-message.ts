// Generated from schema/message.ts. Do not edit.

import { checkBoolean, type Unchecked } from "../runtime/checks.js";
import { refuse } from "../runtime/fault.js";
import { putU16, writeU16 } from "../runtime/wire/integers.js";
import { NO_ENTRIES, writeOptSection, writeSection } from "../runtime/wire/write-sections.js";
import { put, setU16, writer } from "../runtime/wire/writer.js";
import { opcodeTable, rcodeTable } from "./tables.js";
import type { MessageInput } from "./types.js";
import { optSectionWriter, writeQuestion, writeRecord } from "./write-entries.js";

export function writeMessage({
  id = 0,
  qr = false,
  opcode = "QUERY",
  aa = false,
  tc = false,
  rd = false,
  ra = false,
  z = false,
  ad = false,
  cd = false,
  rcode = "NOERROR",
  questions = NO_ENTRIES,
  answers = NO_ENTRIES,
  authorities = NO_ENTRIES,
  additionals = NO_ENTRIES,
  edns,
}: Unchecked<MessageInput>): void {
  const rcodeNumber = rcode === "NOERROR" ? 0 : rcodeTable.code(rcode, "rcode");
  const extension = rcodeNumber >> 4;
  if (extension > 0 && edns === undefined) {
    refuse(rcode, "rcode", "a code up to 15, because a higher one needs edns");
  }

  writeU16(id, "id");
  putU16(
    (checkBoolean(qr, "qr") ? 0x8000 : 0) |
      ((opcode === "QUERY" ? 0 : opcodeTable.code(opcode, "opcode")) << 11) |
      (checkBoolean(aa, "aa") ? 0x400 : 0) |
      (checkBoolean(tc, "tc") ? 0x200 : 0) |
      (checkBoolean(rd, "rd") ? 0x100 : 0) |
      (checkBoolean(ra, "ra") ? 0x80 : 0) |
      (checkBoolean(z, "z") ? 0x40 : 0) |
      (checkBoolean(ad, "ad") ? 0x20 : 0) |
      (checkBoolean(cd, "cd") ? 0x10 : 0) |
      (rcodeNumber & 0xf),
  );
  const qdcountAt = put(2);
  const ancountAt = put(2);
  const nscountAt = put(2);
  const arcountAt = put(2);
  writer.hasOpt = edns !== undefined;
  setU16(qdcountAt, writeSection(questions, "questions", writeQuestion));
  setU16(ancountAt, writeSection(answers, "answers", writeRecord));
  setU16(nscountAt, writeSection(authorities, "authorities", writeRecord));
  setU16(arcountAt, writeOptSection(additionals, "additionals", edns, extension, optSectionWriter));
}
