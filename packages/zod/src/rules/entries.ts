import {
  closesMessage,
  isMetaType,
  isUpdateClass,
  qclassTable,
  qtypeTable,
  typeTable,
} from "@dnswire/codec/internal";
import { entryBreach, type Rule } from "./rule.js";

// The rules for a record or an option as a whole.

export function lastRule(spec: string): Rule {
  return (_, { record, isLast }) =>
    isLast ? [] : [entryBreach(`${record?.type} must be the last record of the additionals`, spec)];
}

export function onceRule(spec: string): Rule {
  return (_, { isRepeat }) =>
    isRepeat ? [entryBreach("a message must have at most one of this type", spec)] : [];
}

export function neverRule(spec: string): Rule {
  return () => [entryBreach("this type must not be sent", spec)];
}

export function dataCodesRule(spec: string, unlessOpcode: string): Rule {
  return (record, { header }) => {
    if (header?.opcode === unlessOpcode) return [];
    const type = qtypeTable.code(record.type, "type");
    const isQtype = qtypeTable.mnemonic(type) !== typeTable.mnemonic(type);
    const isQclass =
      isUpdateClass(qclassTable.code(record.class, "class")) &&
      !isMetaType(record.type) &&
      !closesMessage(record);
    const found = [
      ...(isQtype ? [["type", qtypeTable.name(type)]] : []),
      ...(isQclass ? [["class", String(record.class)]] : []),
    ];
    return found.map(([field, code]) => ({
      path: [field],
      reason: `${code} is a ${field} for questions and for ${unlessOpcode} only`,
      spec,
    }));
  };
}

export function typedRule(spec: string, expected: string): Rule {
  return ({ raw }) => (raw ? [{ path: ["raw"], reason: `expected ${expected}`, spec }] : []);
}

/** RFC 3123 §4: each item is a family, a prefix length, a flag with a byte count, and those bytes. */
export function trimmedPrefixesRule(spec: string): Rule {
  const untrimmed = typedRule(spec, "no IP address that ends in a zero byte");
  return (data, around) => {
    const raw = (data.raw ?? []) as ArrayLike<number>;
    for (let at = 0; at < raw.length; ) {
      const isIp = raw[at] === 0 && (raw[at + 1] === 1 || raw[at + 1] === 2);
      const length = raw[at + 3] & 0x7f;
      at += 4 + length;
      if (isIp && length > 0 && raw[at - 1] === 0) return untrimmed(data, around);
    }
    return [];
  };
}
