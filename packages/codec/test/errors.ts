import { expect } from "vitest";
import { DnsError } from "../src/message/index.js";

/** The DnsError that the action must throw. */
export function errorOf(action: () => unknown): DnsError {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(DnsError);
    return error as DnsError;
  }
  return expect.unreachable("expected a DnsError");
}
