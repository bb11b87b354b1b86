import { expect } from "vitest";
import { messageSchema, strictMessageSchema } from "../src/index.js";

/** The paths and citations of the rules that an encodable message breaks. */
export function breachesOf(message) {
  expect(messageSchema.safeParse(message).error).toBeUndefined();
  const issues = strictMessageSchema.safeParse(message).error?.issues ?? [];
  return issues.map(({ path, message: text, params }) => {
    expect(text.endsWith(` (${params.spec})`)).toBe(true);
    return `${path.join(".")}: ${params.spec}`;
  });
}

/** The first message keeps every rule. The second breaks just one, which `spec` sets. */
export function expectRule(right, wrong, path, spec) {
  expect(breachesOf(right)).toEqual([]);
  expect(breachesOf(wrong)).toEqual([expect.stringContaining(`${path}: ${spec}`)]);
}
