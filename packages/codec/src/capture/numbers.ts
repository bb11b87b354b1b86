// Bytes beyond the end count as zeros, so a caller checks the length once, after reading a header.

export function u16(bytes: Uint8Array, at: number, littleEndian = false): number {
  return littleEndian ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1];
}

export function u32(bytes: Uint8Array, at: number, littleEndian = false): number {
  const first = u16(bytes, at, littleEndian);
  const second = u16(bytes, at + 2, littleEndian);
  return littleEndian ? second * 0x10000 + first : first * 0x10000 + second;
}
