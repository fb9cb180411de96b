// The page in real Chromium, under its own Content-Security-Policy. SCREENSHOTS names a folder.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { entry, mo, po } from "../support/catalogs.js";
import { ROOT } from "../support/scratch.js";
import { launchChromium } from "./browser.js";

const server = spawn(process.execPath, ["--import", "tsx", "examples/playground/server.ts"], {
  cwd: ROOT,
});
const address = once(server.stdout, "data").then(([line]) => /http\S+/.exec(line)[0]);
const browser = await launchChromium();
let page: Awaited<ReturnType<typeof browser.newPage>>;
let complaints: string[];

beforeAll(() => address.then(() => {}), 30_000);
afterAll(async () => {
  server.kill();
  await browser.close();
});

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage({ viewport: { width: 1100, height: 660 } });
  page.setDefaultTimeout(10_000);
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => complaints.push(message.text()));
  await page.goto(await address);
  await page.context().setOffline(true);
});
afterEach(async ({ task }) => {
  const { SCREENSHOTS } = process.env;
  if (SCREENSHOTS)
    await page.screenshot({ path: join(SCREENSHOTS, `${task.name}.png`), fullPage: true });
  await page.close();
  expect(complaints).toEqual([]);
});

const previews = () => page.locator(".preview").allTextContents();
const check = () => page.locator("#diagnostics").innerText();

async function choose(name, content) {
  await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await page.getByText(name).waitFor();
}

test("a swap falls back to the source and gets a fix", async () => {
  expect(await previews()).toEqual(["1.234,50 € is due from Linus"]);
  expect(await page.locator("code").innerText()).toBe("Für %2$s sind %1$'.2f € fällig");
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
});

test("the keyboard alone applies the fix and edits a sample", async () => {
  const onButton = () => page.evaluate(() => document.activeElement.tagName === "BUTTON");
  for (let presses = 0; presses < 10 && !(await onButton()); presses++)
    await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.type("9876543.21");
  expect(await previews()).toEqual(["Für Linus sind 9.876.543,21 € fällig"]);
  expect(
    await page.locator("bdi").evaluateAll((chips) => chips.map((chip) => chip.dataset.name)),
  ).toEqual(["2", "1"]);
  expect(await check()).toBe("No problems found.");
});

test("each plural form shows with a number that picks it", async () => {
  await page.getByLabel("Language and region").fill("ru");
  await page.fill("#source", "One file in %2$s");
  await page.fill("#plural", "%d files in %s");
  for (const [form, text] of [
    "Один файл в папке %2$s",
    "%d файла в папке %s",
    "В папке %2$s %1$d файлов",
  ].entries()) {
    await page.fill(`#form-${form}`, text);
  }
  expect(await previews()).toEqual([
    "Один файл в папке Linus",
    "2 файла в папке Linus",
    "В папке Linus 5 файлов",
  ]);
  expect(await check()).toMatch(/^Error in form 0: argument 1.* 1, 21, 31/);
});

test("named arguments, a bad sample and an unknown locale are handled", async () => {
  await page.fill("#locale", "xx");
  await page.fill("#source", "%(who)s owes %(sum).1f");
  await page.fill("#form-0", "%(sum).1f: %(who)s");
  expect(await previews()).toEqual(["1234.5: Ada"]);
  await page.getByLabel("Argument sum").fill("1,5");
  expect(await page.locator("#previews").innerText()).toContain('not "1,5"');
});

test("a right-to-left file fits a phone", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.setInputFiles("#file", join(ROOT, "examples/shop/locale/fa/LC_MESSAGES/shop.po"));
  await page.getByText("has 5 messages and no problems").waitFor();
  expect(await previews()).toEqual(["۱ کالا", "۲ کالا"]);
  await page.getByLabel("Search the file").fill("ordered");
  await page.selectOption("#entries", { index: 0 });
  expect(await page.locator(".preview").getAttribute("dir")).toBe("rtl");
  expect(await page.locator("#form-0").getAttribute("dir")).toBe("rtl");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
});

test("an MO file can be dropped", async () => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "dropped.mo"));
      return transfer;
    },
    [...mo([["Hi %s", "Hallo %s"]])],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await page.getByText("dropped.mo").waitFor();
  expect(await previews()).toEqual(["Hallo Ada"]);
});

test("catalog text is never markup, and a broken file names its line", async () => {
  const markup = "<img src=x onerror=alert(1)><b>";
  await choose(
    "<i>.po",
    po([entry(`${markup} %s %d`, `${markup} %d %s`, { flags: "c-format", context: markup })]),
  );
  expect((await previews())[0]).toContain(markup);
  expect(await check()).toContain(markup);
  await choose("broken.po", `msgid "a"\n${markup}`);
  expect(await page.locator("#file-status").innerText()).toContain("line 2");
  expect(await page.locator("img, b, i").count()).toBe(0);
});
