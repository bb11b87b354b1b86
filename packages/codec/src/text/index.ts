export { expandZone } from "./expand-zone.js";
export { formatMessage } from "./format-message.js";
export { formatRecord } from "./format-record.js";
export type {
  FormatMessageOptions,
  FormatRecordOptions,
  ParseRecordOptions,
  RecordIssue,
  ZoneChunks,
  ZoneOptions,
  ZoneSource,
  ZoneStreamOptions,
} from "./options.js";
export { parseRecord } from "./parse-record.js";
export { parseZone, parseZoneStream } from "./parse-zone.js";
