import { hexText } from "./wording.js";

/** A message, and the rules to read it by. */
export interface Shown {
  bytes: Uint8Array;
  mdns: boolean;
}

/** The reference pages link their examples this way too. A fragment is never sent to the server. */
const FRAGMENT = /^#message-((?:[\da-f]{2})+)(-mdns)?$/i;

export function shownIn(fragment: string): Shown | undefined {
  const [, digits, mdns] = FRAGMENT.exec(fragment) ?? [];
  if (digits === undefined) return undefined;
  const bytes = Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  return { bytes, mdns: mdns !== undefined };
}

export function addressOf(shown: Shown | undefined): string {
  const url = new URL(location.href);
  url.hash = shown?.bytes.length
    ? `message-${hexText(shown.bytes).replaceAll(" ", "")}${shown.mdns ? "-mdns" : ""}`
    : "";
  return url.href;
}
