import { encode, frame, type RecordInput } from "@dnswire/codec";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { openSite, panel } from "../src/site.js";

const open = await openSite();

/** One MX answer. Its owner is the pointer at byte 29, and its preference is at byte 41. */
const REPLY =
  "123481800001000100000000076578616d706c6503636f6d00000f0001" +
  "c00c000f000100000e100009000a046d61696cc00c";

const hexOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

async function inspect(source: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await open("inspector.html", options);
  await page.getByRole("textbox", { name: "Message" }).fill(source);
  return page;
}

const row = (page: Page, name: RegExp): Locator => page.getByRole("treeitem", { name });
const byte = (page: Page, offset: number): Locator =>
  page.locator(`.hex [data-offset="${offset}"]`);
const selected = (page: Page): Promise<string> =>
  page.locator('[aria-selected="true"] .label').innerText();

async function bytesThatAre(page: Page, state: "lit" | "target" | "failed"): Promise<string> {
  return (await page.locator(`.hex .${state}`).allInnerTexts()).join("");
}

describe("pasting", () => {
  test.each([
    ["hex", REPLY],
    ["base64", Buffer.from(REPLY, "hex").toString("base64")],
    ["a list", `[${Buffer.from(REPLY, "hex").join(" ")}]`],
    ["a string", JSON.stringify(Buffer.from(REPLY, "hex").toString("latin1"))],
    [
      "a hex dump",
      REPLY.match(/.{1,32}/g)
        ?.map((line, i) => `00${i}0  ${line.replace(/../g, "$& ")}`)
        .join("\n") ?? "",
    ],
  ])("%s gives dig's text and the JSON", async (_, source) => {
    const page = await inspect(source);
    expect(await panel(page, "As dig prints it")).toMatch(
      /3600\s+IN\s+MX\s+10 mail\.example\.com\./,
    );
    expect(await panel(page, "JSON")).toContain('"id": 4660');
  });

  test("what is no message gives the reason, and no stale tree", async () => {
    const page = await inspect("12 34 ?!");
    expect(await page.locator("output.failed").innerText()).not.toBe("");
    expect(await page.getByRole("tree").count()).toBe(0);
  });

  test("a TCP stream offers each of its messages", async () => {
    const page = await inspect(
      [1, 2]
        .map((id) => hexOf(frame(encode({ id, questions: [{ name: "example.com", type: "A" }] }))))
        .join(""),
    );
    await page.getByLabel("Message of the stream").selectOption({ label: "Message 2 of 2" });
    expect(await panel(page, "JSON")).toContain('"id": 2');
  });
});

test("each sample is damaged only if it says so", async () => {
  const page = await open("inspector.html");
  const picker = page.getByLabel("Sample");
  await picker.waitFor();
  const titles = await picker.locator("option:enabled").allTextContents();
  expect(titles.length).toBeGreaterThan(3);
  for (const title of titles) {
    await picker.selectOption(title);
    expect([title, await page.getByRole("alert").count()]).toEqual([
      title,
      Number(title.startsWith("Damaged")),
    ]);
  }
});

test("the mDNS switch reads the class's top bit as a flag", async () => {
  const page = await inspect(REPLY.replace("c00c000f0001", "c00c000f8001"));
  expect(await panel(page, "JSON")).toContain('"class": "CLASS32769"');
  await page.getByLabel("Multicast DNS").check();
  expect(await panel(page, "JSON")).toContain('"cacheFlush": true');
});

describe("the mouse", () => {
  test("on a field lights up its bytes", async () => {
    const page = await inspect(REPLY);
    await row(page, /^ttl/).hover();
    expect(await bytesThatAre(page, "lit")).toBe("00000e10");
  });

  test("on a byte lights up its field", async () => {
    const page = await inspect(REPLY);
    await byte(page, 42).hover();
    expect(await page.locator('[role="treeitem"].lit .label').innerText()).toBe("preference");
    expect(await panel(page, "Details")).toContain("answers[0].data.preference");
  });

  test("on a pointer shows where it leads, and can follow it", async () => {
    const page = await inspect(REPLY);
    await byte(page, 29).click();
    expect(await selected(page)).toBe("pointer");
    expect(await bytesThatAre(page, "target")).toBe("076578616d706c6503636f6d00");
    await page.getByRole("button", { name: "Follow the pointer to byte 12" }).click();
    expect(await panel(page, "Details")).toContain("questions[0].name");
  });
});

test("the keyboard reaches the tree, walks it, and follows a pointer", async () => {
  const page = await inspect(REPLY);
  const tree = page.getByRole("tree");
  const press = async (...keys: string[]): Promise<string> => {
    for (const key of keys) await page.keyboard.press(key);
    return selected(page);
  };
  const hasFocus = (): Promise<boolean> =>
    tree.evaluate((element) => element === document.activeElement);
  for (let stops = 0; stops < 5 && !(await hasFocus()); stops++) await press("Tab");

  expect(await press("ArrowDown", "ArrowDown")).toBe("flags");
  expect(await row(page, /^flags/).getAttribute("aria-expanded")).toBe("false");
  expect(await press("ArrowRight", "ArrowRight")).toBe("qr");
  expect(await panel(page, "Details")).toContain("1... .... .... ....");
  expect(await bytesThatAre(page, "lit")).toBe("81");
  expect(await tree.getAttribute("aria-activedescendant")).toBe(
    await row(page, /^qr/).getAttribute("id"),
  );
  expect(await press("ArrowLeft", "ArrowLeft", "ArrowDown")).toBe("qdcount");
  expect(await press("End")).toBe("exchange");
  await press("Enter");
  expect(await panel(page, "Details")).toContain("1 byte, at 12");
  expect(await press("Home", "t")).toBe("type");
});

test("a damaged message shows what was read, and where and why it stopped", async () => {
  const page = await inspect(REPLY.replace("0001c00c", "0001c0ff"));
  expect(await page.getByRole("alert").innerText()).toMatch(
    /bad-pointer answers\[0]\.name at byte 29: a pointer to byte 255/,
  );
  expect(await row(page, /^questions\[0]/).innerText()).toContain("example.com. IN MX");
  expect(await page.locator('[role="treeitem"].failed').innerText()).toContain(
    "must lead to an earlier name",
  );
  expect(await bytesThatAre(page, "failed")).not.toBe("");
});

test("markup in a message stays text", async () => {
  const markup = "<script>document.title=1</script><img src=x onerror=alert(1)>{{1+1}}";
  const page = await inspect(
    hexOf(encode({ answers: [{ name: "<b>.test", type: "TXT", data: { strings: [markup] } }] })),
  );
  await row(page, /^strings/).hover();
  for (const name of ["Details", "As dig prints it", "JSON"])
    expect(await panel(page, name)).toContain(markup);
  expect(await row(page, /^strings/).innerText()).toContain(markup);
  expect(await page.locator(".inspector :is(script, img, b)").count()).toBe(0);
  expect(await page.title()).toBe("Inspector | dnswire");
});

test("of a 64 KB message only the rows in view are drawn, and its end is in reach", async () => {
  const record: RecordInput = { name: "example.com", type: "A", data: { address: "192.0.2.1" } };
  const bytes = encode({ answers: new Array(4094).fill(record) });
  const page = await inspect(hexOf(bytes));
  await page.getByRole("tree").press("End");
  expect(await selected(page)).toBe("answers[4093]");
  expect(await page.locator(".hex .lit").last().getAttribute("data-offset")).toBe(
    String(bytes.length - 1),
  );
  expect(await page.locator(".inspector *").count()).toBeLessThan(3000);
});

test.each(["", "inspector.html", "reference/records/mx.html"])("/%s fits a phone", async (path) => {
  const page = await open(path, { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  await page.waitForLoadState("networkidle");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("search finds a reference page, whose example opens in the inspector", async () => {
  const page = await open("");
  await page.waitForLoadState("networkidle");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("SSHFP");
  await page.locator('.VPLocalSearchBox a[href$="/records/sshfp.html#sshfp"]').click();
  await page.getByRole("link", { name: "Open in the inspector" }).first().click();
  expect(await panel(page, "As dig prints it")).toMatch(/IN\s+SSHFP/);
});
