import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { launchChromium, serveFolder } from "./browser.js";
import { inCheckout } from "./checkout.js";

type Open = (path: string, options?: BrowserContextOptions) => Promise<Page>;

/**
 * Serves the built site to a browser for one file of tests. A test that opens a page also fails on a
 * script error, a missing file, or a request to another host.
 */
export async function openSite(): Promise<Open> {
  const site = await serveFolder(inCheckout("packages/docs/dist"));
  const browser = await launchChromium();
  afterAll(() => Promise.all([browser.close(), site.close()]));

  return async (path, options) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, ...options });
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.route(
      (url) => !url.href.startsWith(site.url),
      (route) => {
        faults.push(`a request to ${route.request().url()}`);
        return route.abort();
      },
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(new URL(path, site.url).href);
    return page;
  };
}

export function panel(page: Page, name: string): Promise<string> {
  return page.getByRole("region", { name }).innerText();
}
