import { checkArray, checkMdns, checkString, type ModeOptions } from "../runtime/checks.js";
import { publicly, refuse } from "../runtime/fault.js";
import { foldedName } from "../runtime/wire/folded-name.js";
import { writeIpv4 } from "../runtime/wire/ipv4.js";
import { writeIpv6 } from "../runtime/wire/ipv6.js";
import { LABEL } from "../runtime/wire/name-escapes.js";
import { writeName } from "../runtime/wire/write-name.js";
import { output, scratch, writer } from "../runtime/wire/writer.js";

/** Whether two names are the same, ASCII case, escapes and a final dot aside (RFC 4343). */
export function namesEqual(a: string, b: string, options?: ModeOptions): boolean {
  return publicly(() =>
    scratch(checkMdns(options), () => foldedName(a, "a") === foldedName(b, "b")),
  );
}

/** The labels of a name, each still escaped: `a\.b.example` gives `a\.b` and `example`. */
export function splitName(name: string): string[] {
  publicly(() => checkAnyName(name));
  return name.match(LABEL) ?? [];
}

/** The inverse of `splitName`. A bare dot in a label is escaped, so each item stays one label. */
export function joinName(labels: readonly string[]): string {
  return publicly(() => {
    const escaped = Array.from(checkArray(labels, "labels"), (item, index) => {
      const label = checkString(item, index).replace(/\\?./gs, (char) =>
        char === "." ? "\\." : char,
      );
      checkAnyName(label, index);
      return label;
    });
    const name = escaped.join(".") || ".";
    checkAnyName(name);
    return name;
  });
}

/** Labels are only cut apart or joined here, so non-ASCII ones need not be fit for IDNA. */
function checkAnyName(name: unknown, field: string | number = "name"): void {
  const ascii = typeof name === "string" ? name.replace(/[^\0-\x7f]/gu, "x") : name;
  scratch(false, () => writeName(ascii, field));
}

/** The name under in-addr.arpa or ip6.arpa whose PTR record names an address. */
export function reverseName(address: string): string {
  return publicly(() =>
    scratch(false, () => {
      if (typeof address !== "string") refuse(address, "address", "an IPv4 or IPv6 address");
      const isIpv6 = address.includes(":");
      (isIpv6 ? writeIpv6 : writeIpv4)(address, "address");
      const bytes = [...output.subarray(0, writer.pos)].reverse();
      if (!isIpv6) return `${bytes.join(".")}.in-addr.arpa`;
      const digits = bytes.flatMap((byte) => [byte & 0xf, byte >> 4]);
      return `${digits.map((digit) => digit.toString(16)).join(".")}.ip6.arpa`;
    }),
  );
}
