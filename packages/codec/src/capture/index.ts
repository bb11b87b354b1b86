export type { CapturedMessage, Endpoint } from "./messages.js";
export { type CaptureOptions, readCapture, readCaptureStream } from "./read-capture.js";
