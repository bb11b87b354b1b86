export type { TsigAlgorithm, TsigKey } from "./key.js";
export { parseTsigKey } from "./parse-key.js";
export { refuseTsig } from "./refuse.js";
export { type SignedMessage, type SignTsigOptions, signTsig, tsigSize } from "./sign.js";
export { TsigTransfer } from "./transfer.js";
export { type VerifiedTsig, type VerifyTsigOptions, verifyTsig } from "./verify.js";
