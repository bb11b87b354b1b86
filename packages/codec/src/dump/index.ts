export { DUMP_FORMATS, type Dump, type DumpFormat, type DumpOptions } from "./formats.js";
export { isCapture } from "./packets.js";
export { readDump } from "./read-dump.js";
export { decodeTextFile } from "./source-text.js";
