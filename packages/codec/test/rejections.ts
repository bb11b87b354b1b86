import { expect } from "vitest";
import { DnsError } from "../src/message/index.js";

/** The DnsError that the promise must reject with. */
export async function rejectionOf(promise: Promise<unknown>): Promise<DnsError> {
  const error = await promise.then(
    () => expect.unreachable("expected a DnsError"),
    (error) => error,
  );
  expect(error).toBeInstanceOf(DnsError);
  return error;
}

/** The code of the DnsError, or "accepted". */
export function outcomeOf(promise: Promise<unknown>): Promise<string> {
  return promise.then(
    () => "accepted",
    async () => (await rejectionOf(promise)).code,
  );
}
