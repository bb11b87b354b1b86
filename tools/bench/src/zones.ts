import { createHash } from "node:crypto";

/** A delegation with the root zone's mix: five NS, their glue, a DS, an NSEC and two signatures. */
function delegation(number: number): string {
  const noise = (size: number): Buffer =>
    createHash("shake256", { outputLength: size }).update(`${number}`).digest();
  const zone = `tld${number.toString(36)}.`;
  const servers = [..."abcde"].map((letter) => `${letter}.nic.${zone}`);
  const signature = (type: string): string =>
    `${zone}\t86400\tIN\tRRSIG\t${type} 8 1 86400 20270102000000 20261220230000 40926 . ${noise(128).toString("base64")}`;
  const lines = [
    ...servers.map((server) => `${zone}\t172800\tIN\tNS\t${server}`),
    `${zone}\t86400\tIN\tDS\t${number & 0xffff} 8 2 ${noise(32).toString("hex").toUpperCase()}`,
    signature("DS"),
    `${zone}\t86400\tIN\tNSEC\ttld${(number + 1).toString(36)}. NS DS RRSIG NSEC`,
    signature("NSEC"),
    ...servers
      .slice(2)
      .map((server, i) => `${server}\t172800\tIN\tA\t198.51.${number & 0xff}.${i + 1}`),
    ...servers
      .slice(3)
      .map(
        (server, i) =>
          `${server}\t172800\tIN\tAAAA\t2001:db8:${(1 + (number & 0xfff)).toString(16)}:0:0:0:0:${i + 1}`,
      ),
  ];
  return `${lines.join("\n")}\n`;
}

export const RECORDS_PER_DELEGATION = 14;

export function delegations(count: number, first = 0): string {
  return Array.from({ length: count }, (_, i) => delegation(first + i)).join("");
}
