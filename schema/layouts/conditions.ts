import type { Condition } from "../types.js";

export const inQuery = {
  field: "header.qr",
  is: [false],
  meaning: "the message is a query",
} satisfies Condition;

export const inReply = {
  field: "header.qr",
  is: [true],
  meaning: "the message is a reply",
} satisfies Condition;
