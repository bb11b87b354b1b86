/** A packet as the file has it. */
export interface Frame {
  bytes: Uint8Array;
  linkType: number;
  time: number;
  /** Its size on the wire, which is more than that of `bytes` if the snap length cut it. */
  wireSize: number;
}

/** A file header and the records that follow it. */
export interface Section {
  /** The size of the record that starts with these `MAGIC_SIZE` bytes. Fails if it has none. */
  sizeOf(start: Uint8Array): number;
  /** Gives a packet, or why the record's packet cannot be read, or nothing if it holds none. */
  read(record: Uint8Array): Frame | string | undefined;
}
