import type { Model, RecordModel, Registry } from "../model/model.js";

// A schema example's `wire` as a whole message, so that the codec itself can read it.

function u16(value: number): string {
  return value.toString(16).padStart(4, "0");
}

function withLength(wire: string): string {
  return u16(wire.length / 2) + wire;
}

export const ENVELOPE = "example.com. 3600 IN";

/** A reply whose one answer has that envelope, with this type and RDATA. */
export function recordMessage(code: number, wire: string): Uint8Array {
  const owner = "076578616d706c6503636f6d00";
  return Buffer.from(
    `000080000000000100000000${owner}${u16(code)}000100000e10${withLength(wire)}`,
    "hex",
  );
}

/** A query with nothing but this option. */
export function optionMessage({ message }: Model, code: number, wire: string): Uint8Array {
  const opt = `00${u16(message.edns.code)}04d000000000`;
  return Buffer.from(
    `000000000000000000000001${opt}${withLength(u16(code) + withLength(wire))}`,
    "hex",
  );
}

/** A parameter as it stands in a `params` field. */
export function paramWire(code: number, wire: string): string {
  return u16(code) + withLength(wire);
}

/** The first record type whose last field holds the keys of a registry, and that field's name. */
export function carrierOf(
  records: RecordModel[],
  { name }: Registry,
): { record: RecordModel; field: string } | undefined {
  for (const record of records) {
    const last = record.fields?.at(-1);
    if (last?.kind === "params" && (last.registry ?? "") === name)
      return { record, field: last.name };
  }
  return undefined;
}
