import type { Value } from "@dnswire/schema";
import { a6Suffix, choice, hexGroups, ipv4, ipv6, subnet } from "./addresses.js";
import { bytes } from "./bytes.js";
import { type } from "./codes.js";
import { group } from "./groups.js";
import type { Kind } from "./kind.js";
import { flatTypeBitmap, list, portBitmap, typeBitmap } from "./lists.js";
import { name } from "./name.js";
import { bigInteger, duration, integer, time } from "./numbers.js";
import { aplItem, atmAddress, locAltitude, locAngle, locSize } from "./oddities.js";
import { paramKeys, params } from "./params.js";
import { string, strings } from "./strings.js";

/** The vocabulary of schema/fields.ts. */
export const KINDS: Record<Value["kind"], Kind> = {
  u8: integer,
  u16: integer,
  u32: integer,
  u48: integer,
  u64: bigInteger,
  duration,
  time,
  type,
  name,
  string,
  text: string,
  strings,
  hex: bytes,
  base64: bytes,
  base32: bytes,
  nsap: bytes,
  ipv4,
  ipv6,
  eui48: hexGroups(6, 1),
  eui64: hexGroups(8, 1),
  ilnp64: hexGroups(4, 2),
  list,
  group,
  typeBitmap,
  flatTypeBitmap,
  portBitmap,
  choice,
  params,
  paramKeys,
  locSize,
  locLatitude: locAngle(90, "NS"),
  locLongitude: locAngle(180, "EW"),
  locAltitude,
  aplItem,
  atmAddress,
  a6Suffix,
  subnet,
};
