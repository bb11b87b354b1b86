export * from "../generated/codes.js";
export type * from "../generated/types.js";
export type { ModeOptions } from "../runtime/checks.js";
export { DnsError, type DnsErrorCode, type ErrorPlace, type Remedy } from "../runtime/error.js";
export type { AddressPrefix } from "../runtime/wire/prefixes.js";
export { type DecodeOptions, decode, decodeLenient, type LenientResult } from "./decode.js";
export { type EncodeOptions, encode, encodeInto } from "./encode.js";
export { FrameReader, frame } from "./framing.js";
export { fromJson, type Json, toJson } from "./json.js";
export { joinText, splitText } from "./long-text.js";
export { joinName, namesEqual, reverseName, splitName } from "./names.js";
export {
  createQuery,
  createReply,
  type QueryOptions,
  type Reply,
  type ReplyParts,
} from "./query.js";
export { typeCode, typeName } from "./type-codes.js";
