import { hasMdnsFlag } from "../generated/roles.js";
import { checkMdns, type ModeOptions, type Unchecked } from "../runtime/checks.js";
import { Fault } from "../runtime/fault.js";

/**
 * Runs `action` under the `mdns` option. Without the option, a flag of multicast DNS that is set
 * stands for it. Flags that are all false change no result: they only let through a message that
 * unicast DNS would refuse, such as one that was decoded with a space in an accented name.
 */
export function inMode<T>(
  message: Unchecked,
  options: ModeOptions | undefined,
  action: (mdns: boolean) => T,
): T {
  const mdns = checkMdns(options);
  if (options?.mdns !== undefined) return action(mdns);
  if (hasMdnsFlag(message, true)) return action(true);
  try {
    return action(false);
  } catch (error) {
    const isName = error instanceof Fault && error.code === "bad-name";
    if (isName && hasMdnsFlag(message, false)) return action(true);
    throw error;
  }
}
