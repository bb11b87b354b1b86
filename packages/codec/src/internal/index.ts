// What @dnswire/zod needs in order to apply the codec's own rules. Any release may change it.

export * from "../generated/json.js";
export * from "../generated/roles.js";
export * from "../generated/tables.js";
export * from "../generated/write-data.js";
export * from "../generated/write-entries.js";
export * from "../generated/write-message.js";
export * from "../message/canonical.js";
export * from "../runtime/checks.js";
export { printable } from "../runtime/error.js";
export * from "../runtime/fault.js";
export * from "../runtime/json/entries.js";
export * from "../runtime/json/values.js";
export * from "../runtime/wire/atm-address.js";
export * from "../runtime/wire/bitmaps.js";
export * from "../runtime/wire/bytes.js";
export * from "../runtime/wire/code-table.js";
export * from "../runtime/wire/hex-groups.js";
export * from "../runtime/wire/integers.js";
export * from "../runtime/wire/ipv4.js";
export * from "../runtime/wire/ipv6.js";
export * from "../runtime/wire/location.js";
export * from "../runtime/wire/params.js";
export * from "../runtime/wire/prefixes.js";
export * from "../runtime/wire/strings.js";
export * from "../runtime/wire/write-data.js";
export * from "../runtime/wire/write-name.js";
export * from "../runtime/wire/writer.js";
