import { hasMdnsFlags } from "../generated/roles.js";
import { checkMdns, type ModeOptions, type Unchecked } from "../runtime/checks.js";

/** The `mdns` option, or without it, whether the message has the flags that `mdns` gives. */
export function isMdns(message: Unchecked, options: ModeOptions | undefined): boolean {
  return checkMdns(options) || (options?.mdns === undefined && hasMdnsFlags(message));
}
