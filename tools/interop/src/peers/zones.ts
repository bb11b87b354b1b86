import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Outcome, outputOf, run } from "../run.js";
import { type Example, RECORD_EXAMPLES } from "./examples.js";
import { peer } from "./programs.js";
import { BIND_TYPES } from "./rrchecker.js";

/** Signed with NSEC. It holds the schema's examples, and enough hosts for a long transfer. */
export const SIGNED = "signed.test";
/** Signed with NSEC3. */
export const HASHED = "hashed.test";
/** Takes updates. */
export const DYNAMIC = "dynamic.test";
/** Takes only signed updates. */
export const KEYED = "keyed.test";
/** Refuses every query. */
export const CLOSED = "closed.test";

export const HOST_COUNT = 500;
/** `big` has this many TXT records of 200 bytes: too many for UDP. */
export const BIG_COUNT = 20;

/** They have one place in a zone, where the zone's head or the signer puts real ones. */
export const STRUCTURAL_TYPES = [
  "SOA",
  "NS",
  "DS",
  "DNSKEY",
  "RRSIG",
  "NSEC",
  "NSEC3",
  "NSEC3PARAM",
];
/** RFC 1035 §3.3.4 and §3.3.5 advise refusing them in a zone, and named does. */
export const OBSOLETE_TYPES = ["MD", "MF"];

export const ZONE_EXAMPLES = RECORD_EXAMPLES.filter(
  ({ type }) => !STRUCTURAL_TYPES.includes(type) && !OBSOLETE_TYPES.includes(type),
);

/** The text comes from the schema, so that the codec has no part in what named loads. */
function exampleLine({ label, type, code, text, wire }: Example): string {
  return BIND_TYPES.has(type)
    ? `${label} ${type} ${text}`
    : `${label} TYPE${code} \\# ${wire.length / 2} ${wire}`;
}

const HEAD = [
  "$TTL 300",
  "@ SOA ns hostmaster 1 7200 3600 1209600 60",
  "@ NS ns",
  "ns A 127.0.0.1",
];

const DELEGATION = [
  "child NS ns.child",
  `child DS 3613 15 2 ${"AB".repeat(32)}`,
  "ns.child A 127.0.0.1",
];

const SIGNED_BODY = [
  ...ZONE_EXAMPLES.map(exampleLine),
  ...DELEGATION,
  String.raw`Dot\.Space\032\255 TXT "caf\195\169" "\255\000"`,
  `$GENERATE 1-${BIG_COUNT} big TXT \${0,100}${"x".repeat(100)}`,
  `$GENERATE 1-${HOST_COUNT} host$ AAAA 2001:db8::$`,
];

/** Names in upper case, a wildcard and the schema's examples: what tests the canonical form. */
export const VARIED_ZONE = [
  ...HEAD,
  ...ZONE_EXAMPLES.map(exampleLine),
  ...DELEGATION,
  "*.Wild MX 10 Mail.Example.",
  "*.Wild MX 10 a.example.",
  "Upper SRV 0 0 1 Target",
  "Upper HTTPS 1 Target",
  "Upper RP Box Text",
];

function writeLines(folder: string, file: string, lines: string[]): Promise<void> {
  return writeFile(join(folder, file), `${lines.join("\n")}\n`);
}

/** Has BIND make a key, and sign the zone into a file of its name. */
export async function writeSigned(
  folder: string,
  zone: string,
  lines: string[],
  algorithm = "ED25519",
  flags: string[] = [],
): Promise<void> {
  await writeLines(folder, `${zone}.unsigned`, lines);
  await outputOf(peer("dnssec-keygen"), ["-a", algorithm, "-f", "KSK", zone], { cwd: folder });
  const args = ["-S", "-z", ...flags, "-o", zone, "-f", zone, `${zone}.unsigned`];
  await outputOf(peer("dnssec-signzone"), args, { cwd: folder });
}

/** What dnssec-verify says of a zone. */
export async function verifyWithBind(
  folder: string,
  zone: string,
  lines: string[],
): Promise<Outcome> {
  await writeLines(folder, "verified", lines);
  return run(peer("dnssec-verify"), ["-q", "-z", "-o", zone, "verified"], { cwd: folder });
}

/** Writes each zone to a file of its name. */
export async function writeZones(folder: string): Promise<void> {
  await writeSigned(folder, SIGNED, [...HEAD, ...SIGNED_BODY]);
  await writeSigned(folder, HASHED, HEAD, "ED25519", ["-3", "aabbccdd", "-H", "0"]);
  for (const zone of [DYNAMIC, KEYED, CLOSED]) await writeLines(folder, zone, HEAD);
}
