interface Coded<Code extends number, Name extends string> {
  code: Code;
  type?: Name | undefined;
  /** If given, these bytes are written and the other fields are ignored. */
  data?: Buffer | undefined;
}

interface Subnet extends Coded<8, "CLIENT_SUBNET"> {
  family?: number | undefined;
  sourcePrefixLength?: number | undefined;
  scopePrefixLength?: number | undefined;
  ip: string | undefined;
}

interface Keepalive extends Coded<11, "TCP_KEEPALIVE"> {
  timeout?: number | undefined;
}

interface Padding extends Coded<12, "PADDING"> {
  length?: number | undefined;
}

interface KeyTags extends Coded<14, "KEY_TAG"> {
  tags: number[];
}

/** The options that @types/dns-packet allows in a packet. */
export type PacketOpt = Subnet | Keepalive | Padding | KeyTags;

interface OptionFields {
  family?: number | undefined;
  sourcePrefixLength?: number | undefined;
  scopePrefixLength?: number | undefined;
  ip?: string | undefined;
  timeout?: number | undefined;
  tags?: number[] | undefined;
}

/** Any option, for the encoders `option` and `opt`. */
export interface OptionInput extends OptionFields {
  code: number | string;
  type?: string | undefined;
  data?: Buffer | undefined;
  length?: number | undefined;
}

export interface DecodedOption extends OptionFields {
  code: number;
  type: string;
  data: Buffer;
}
