import type { DnsError } from "../runtime/error.js";
import { Fault, toDnsError } from "../runtime/fault.js";
import type { Scope } from "../runtime/text/tokens.js";
import type { TextSettings } from "./options.js";

export function errorInFile(fault: Fault, file: string | undefined): DnsError {
  if (file !== undefined) fault.place = { file, ...fault.place };
  return toDnsError(fault);
}

/** The scope with which a file starts. */
export function scopeOf({ origin, file, onWarning }: TextSettings, rootByDefault: boolean): Scope {
  const warn: Scope["warn"] =
    onWarning &&
    ((code, reason, { place }) => onWarning(errorInFile(new Fault(code, "", reason, place), file)));
  return { origin, rootByDefault, warn };
}
