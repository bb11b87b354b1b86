// Generated from schema/message.ts, schema/records/. Do not edit.

import { joinWords } from "../../runtime/text/lists.js";
import { qtypeTable } from "../tables.js";
import type { Edns, Header } from "../types.js";

/** The sections, with dig's heading and its word in the line of counts. */
export const DIG_SECTIONS = [
  {
    name: "questions",
    holds: "question",
    dig: { heading: "QUESTION", count: "QUERY" },
    digUpdate: { heading: "ZONE", count: "ZONE" },
  },
  {
    name: "answers",
    holds: "record",
    dig: { heading: "ANSWER", count: "ANSWER" },
    digUpdate: { heading: "PREREQUISITE", count: "PREREQ" },
  },
  {
    name: "authorities",
    holds: "record",
    dig: { heading: "AUTHORITY", count: "AUTHORITY" },
    digUpdate: { heading: "UPDATE", count: "UPDATE" },
  },
  {
    name: "additionals",
    holds: "record",
    dig: { heading: "ADDITIONAL", count: "ADDITIONAL" },
    digUpdate: { heading: "ADDITIONAL", count: "ADDITIONAL" },
  },
] as const;

export function formatHeaderFlags({ qr, aa, tc, rd, ra, ad, cd }: Header): string {
  return joinWords(
    qr ? "qr" : "",
    aa ? "aa" : "",
    tc ? "tc" : "",
    rd ? "rd" : "",
    ra ? "ra" : "",
    ad ? "ad" : "",
    cd ? "cd" : "",
  );
}

/** The bits that must be zero, in their places. */
export function reservedHeaderBits({ z }: Header): number {
  return z ? 0x40 : 0;
}

export function formatEdnsFlags({
  dnssecOk,
  compactAnswersOk,
  delegationExtensions,
}: Edns): string {
  return joinWords(
    dnssecOk ? "do" : "",
    compactAnswersOk ? "co" : "",
    delegationExtensions ? "de" : "",
  );
}

/** The bits that must be zero, in their places. */
export function reservedEdnsBits({ z }: Edns): number {
  return z;
}

/** What dig calls the pseudo-section of a record that closes a message. */
export function signatureHeading(code: number): string {
  switch (code) {
    case 24: // SIG
      return "SIG0";
    default:
      return qtypeTable.name(code);
  }
}
