/** An unsigned big-endian integer. */
export interface IntegerValue {
  kind: "u8" | "u16" | "u32" | "u48";
  /** The largest value, where that is less than the width allows. */
  max?: number;
  /** A table whose mnemonics zone text may use. The value stays a number. */
  table?: string;
  /** Print the mnemonic, not the number. */
  print?: "mnemonic";
}

/** A `bigint`, and a decimal string in JSON. Zone text may also give two halves, as `1.2`. */
export interface BigIntegerValue {
  kind: "u64";
}

/** 32 bits of seconds. In zone text a `duration` may be `1h30m`; a `time` is `YYYYMMDDHHmmSS`. */
export interface SecondsValue {
  kind: "duration" | "time";
}

/** A 16-bit type code, as its mnemonic. */
export interface TypeValue {
  kind: "type";
  /** Print a code that has no mnemonic as a bare number. */
  unnamed?: "number";
}

/** A domain name, as a string with no final dot. A reader follows pointers in any name. */
export interface NameValue {
  kind: "name";
  /**
   * When a writer may compress it: `always`, only in `unicast` DNS, only in `mdns` (RFC 6762
   * §18.14), or `never`, which is the default (RFC 3597 §4).
   */
  compress?: "always" | "unicast" | "mdns" | "never";
  /**
   * DNSSEC signs it in lower case (RFC 4034 §6.2, RFC 6840 §5.1). A new type leaves this out
   * (RFC 3597 §7).
   */
  lowerCase?: true;
}

/** A `string` has a length byte. A `text` is the remaining bytes. */
export interface StringValue {
  kind: "string" | "text";
  /** The fewest bytes. */
  min?: number;
  /** The most bytes. */
  max?: number;
  /** Print it without quotes. */
  bare?: true;
  /** In zone text, `-` is the empty value. */
  dash?: true;
}

/** One or more character-strings, to the end. */
export interface StringsValue {
  kind: "strings";
}

/**
 * A `Uint8Array`, named after its text form; `nsap` is hex after `0x`. It takes the remaining bytes
 * unless it has a `prefix`, a `size` or a `length` field.
 */
export interface BytesValue {
  kind: "hex" | "base64" | "base32" | "nsap";
  /** The byte count comes first on the wire, as an integer of this kind. */
  prefix?: "u8" | "u16";
  /** Exactly this many bytes. */
  size?: number;
  /** The fewest bytes. */
  min?: number;
  /** The most bytes. */
  max?: number;
  /** In zone text, `-` is the empty value. That is always so unless it takes the remaining bytes. */
  dash?: true;
  /** In zone text, the number of bytes comes first. */
  counted?: true;
}

/** An address as a string. `ilnp64` is four hex groups (RFC 6742 §2.3). */
export interface AddressValue {
  kind: "ipv4" | "ipv6" | "eui48" | "eui64" | "ilnp64";
}

/** Items, to the end unless it has a `count`. */
export interface ListValue {
  kind: "list";
  /** The kind of one item, with that kind's keys. */
  of: Value;
  /** The fewest items. */
  min?: number;
  /**
   * The number of items comes first, on the wire as an integer of this kind, and in zone text too.
   * It is derived, so it is not in the data. Other fields may follow such a list.
   */
  count?: "u8" | "u16" | "u32";
}

/** Several fields as one object, such as an item of a list. Zone text gives them in turn. */
export interface GroupValue {
  kind: "group";
  /** Its fields, in wire order. They can refer to each other, but to none outside the group. */
  fields: Field[];
}

/** A set, to the end: types in windows (RFC 4034 §4.1.2), or types 1 to 127 (RFC 2535 §5.2). */
export interface TypeBitmapValue {
  kind: "typeBitmap" | "flatTypeBitmap";
}

/** A set of ports, to the end (RFC 1035 §3.4.2). */
export interface PortBitmapValue {
  kind: "portBitmap";
  /** The table of service names that zone text may use for ports. */
  table: string;
}

/** A string whose kind an earlier number selects. `none` takes no bytes and is `"."`. */
export interface ChoiceValue {
  kind: "choice";
  /** The name of the earlier field that selects. */
  on: string;
  /** The kind for each value of that field. */
  cases: Record<number, "none" | "ipv4" | "ipv6" | "name">;
}

/** The keyed values of `params/`, or a set of their keys, to the end (RFC 9460 §2.2, §8). */
export interface ParamsValue {
  kind: "params" | "paramKeys";
  /**
   * The folder in `params/` that holds the keys. Without it they are those of service bindings, or,
   * in a parameter's own file, those of its folder.
   */
  registry?: string;
}

/** Oddities with a written runtime function: the parts of LOC, an APL item and an ATM address. */
export interface OddValue {
  kind: "locSize" | "locLatitude" | "locLongitude" | "locAltitude" | "aplItem" | "atmAddress";
}

/** The address bits after (`a6Suffix`) or within (`subnet`) the prefix length that `on` names. */
export interface PartialAddressValue {
  kind: "a6Suffix" | "subnet";
  /** The name of the earlier field that counts the prefix's bits. */
  on: string;
}

export type Value =
  | IntegerValue
  | BigIntegerValue
  | SecondsValue
  | TypeValue
  | NameValue
  | StringValue
  | StringsValue
  | BytesValue
  | AddressValue
  | ListValue
  | GroupValue
  | TypeBitmapValue
  | PortBitmapValue
  | ChoiceValue
  | ParamsValue
  | OddValue
  | PartialAddressValue;

export interface Named {
  /** The RFC's name, in camelCase. */
  name: string;
  /** A sentence for its doc comment, zod description and reference page. */
  doc: string;
}

export type ValueField = Named &
  Value & {
    /**
     * The data may end before it, and only optional fields may follow. With `together` it is there
     * exactly when the field before it is.
     */
    optional?: true | "together";
    /** It is there exactly when this earlier number is not 0. Nothing may follow. */
    presentIf?: string;
    /**
     * Input may leave it out, and so may the end of a line of zone text. `[]` is no bytes or no
     * items, and `{}` is no parameters.
     */
    default?: number | string | never[] | Record<string, never>;
    /** In the header and EDNS only: a reply copies it from the query. */
    echo?: true;
  };

/** One bit is a boolean; more are a number. */
export interface Bit extends Named {
  /** Its width. */
  bits: number;
  /** In the header only: the value is a mnemonic of this table. */
  table?: string;
  /** Its value when input leaves it out. */
  default?: boolean | number | string;
  /** In the header and EDNS only: a reply copies it from the query. */
  echo?: true;
  /** In the header and EDNS only: dig's word for it, where that is not `name`. */
  dig?: string;
}

/** Bit fields, the highest first, that fill a word. Each becomes a property of the data. */
export interface BitsField extends Named {
  kind: "bits";
  /** The width of the word, in bits. */
  size: 8 | 16 | 32;
  /** Its parts, whose `bits` add up to `size`. */
  fields: Bit[];
}

/** The byte count of a later bytes field, where it does not stand right before that field. */
export interface LengthField extends Named {
  kind: "length";
  /** The width of the count, in bits. */
  size: 8 | 16;
  /** The name of the field whose bytes it counts. */
  of: string;
}

/** The 16-bit address family of a later `subnet` field. */
export interface FamilyField extends Named {
  kind: "family";
  /** The name of the `subnet` field. */
  of: string;
}

/** A byte that must have this value for the layout to hold. Any other leaves the data raw. */
export interface VersionField extends Named {
  kind: "version";
  /** The one version that the fields describe. */
  value: number;
}

/** `length`, `family` and `version` fields are derived and never appear in user data. */
export type Field = ValueField | BitsField | LengthField | FamilyField | VersionField;
