import { expect, onTestFinished, test } from "vitest";
import { launchChromium, serveFolder } from "../src/browser.js";
import { inCheckout } from "../src/checkout.js";

// As text, because vitest would rewrite an import() in a function.
const SCRIPT = `(async () => {
  const [dnssec, text, tsig] = await Promise.all(
    ["dnssec", "text", "tsig"].map((entry) => import("/dist/" + entry + "/index.js")));
  const { vectorChecks } = await import("/test/dnssec/rfc-vectors.js");
  const checks = vectorChecks(dnssec, text);

  const { now, secret, exchanges } = await (await fetch("/test/tsig/dnspython.json")).json();
  for (const { algorithm, request } of exchanges) {
    const bytes = Uint8Array.from(request.match(/../g), (pair) => parseInt(pair, 16));
    checks[algorithm] = () => tsig.verifyTsig(bytes, { name: "key.example", algorithm, secret }, { now });
  }

  const outcomes = [];
  for (const [title, check] of Object.entries(checks)) {
    outcomes.push([title, await check().then(() => "passed", (error) => error.code ?? error.message)]);
  }
  const hasEd448 = await crypto.subtle.generateKey("Ed448", false, ["sign"]).then(() => true, () => false);
  return { outcomes, hasEd448 };
})()`;

test("in Chromium the RFCs' vectors pass, and an algorithm that it lacks is unsupported", async () => {
  const site = await serveFolder(inCheckout("packages/codec"));
  onTestFinished(site.close);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${site.url}package.json`);

  const { outcomes, hasEd448 } = await page.evaluate<{ outcomes: string[][]; hasEd448: boolean }>(
    SCRIPT,
  );
  const isLacking = (title: string) => !hasEd448 && title.includes("algorithm 16");
  expect(outcomes.length).toBeGreaterThan(20);
  expect(outcomes).toEqual(
    outcomes.map(([title]) => [title, isLacking(title) ? "unsupported-algorithm" : "passed"]),
  );
});
