// The page in real Chromium, under its own Content-Security-Policy. SCREENSHOTS names a folder.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { entry, mo, po } from "../support/catalogs.js";
import { ROOT } from "../support/scratch.js";
import { launchChromium, visualOrder } from "./browser.js";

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
  page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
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
  await page.getByText("has 5 messages, and nothing is left to do").waitFor();
  expect(await previews()).toEqual(["۱ کالا", "۲ کالا"]);
  await page.getByLabel("Search the file").fill("ordered");
  await page.selectOption("#entries", { index: 0 });
  expect(await page.locator(".preview").first().getAttribute("dir")).toBe("rtl");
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

test("tags are previewed around their arguments, and a badly nested one is passed over", async () => {
  await page.fill("#source", "<b>%s</b>, accept the <link>terms</link>.");
  await page.fill("#form-0", "<link>AGB für <b>%s</b></link> annehmen.");
  expect(await previews()).toEqual(["AGB für Ada annehmen."]);
  expect(await page.locator("[data-tag=link] > [data-tag=b] > bdi").innerText()).toBe("Ada");
  await page.fill("#form-0", "<link>AGB für <b>%s</link></b> annehmen.");
  expect(await previews()).toEqual(["Ada, accept the terms."]);
});

test("a date is previewed with any of its fields", async () => {
  await page.fill("#context", "date fields");
  await page.fill("#source", "%(month)s %(day)d, %(hour12)d %(dayPeriod)s");
  await page.fill("#form-0", "%(weekday)s, %(day)d. %(month)s, %(hour)d Uhr");
  expect(await previews()).toEqual(["Sonntag, 3. Juli, 15 Uhr"]);
  await page.getByLabel("Date and time").fill("2024-02-29T09:00");
  expect(await previews()).toEqual(["Donnerstag, 29. Februar, 9 Uhr"]);
  expect(await check()).toBe("No problems found.");
});

test("a plural that prints a fraction is previewed with fractions", async () => {
  await page.fill("#locale", "ru");
  await page.fill("#source", "%g hour");
  await page.fill("#plural", "%g hours");
  for (const [form, text] of ["%g час", "%g часа", "%g часов"].entries()) {
    await page.fill(`#form-${form}`, text);
  }
  expect(await previews()).toEqual([
    "1 час",
    "2 часа",
    "5 часов",
    "0,5 часа",
    "1,5 часа",
    "2,5 часа",
  ]);
});

/** In Latin-1 with CRLF, and wrapped as no tool would wrap it. */
const unfinished = (swapped, fuzzyLine, untranslated) =>
  Buffer.from(
    po(
      [
        '# Größe\nmsgid   "Si" "ze"\nmsgstr ""\n"Grö"\n"ße"',
        entry("%d of %s", swapped, { flags: "c-format" }),
        `${fuzzyLine}${entry("Open", "Öffnen")}`,
        entry("Close", untranslated),
        entry("Later", "Vielleicht", { flags: "fuzzy" }),
        '#~ msgid "Gone"\n#~ msgstr "Fort"',
      ],
      { charset: "ISO-8859-1" },
    ).replaceAll("\n", "\r\n"),
    "latin1",
  );

async function listed(filter) {
  await page.selectOption("#filter", filter);
  return page.locator("#entries option").allTextContents();
}

test("unfinished messages are listed, and saving changes only those that were edited", async () => {
  await choose("de.po", unfinished("%s von %d", "#, fuzzy\n", ""));
  await page.getByRole("button", { name: "Use this fix" }).click();

  expect(await listed("Untranslated")).toEqual(["(untranslated) Close"]);
  await page.selectOption("#entries", { index: 0 });
  await page.fill("#form-0", "Schließen");

  expect(await listed("Fuzzy")).toEqual(["(fuzzy) Open", "(fuzzy) Later"]);
  await page.selectOption("#entries", { index: 0 });
  await page.getByRole("button", { name: "Accept as it is" }).click();
  expect(await page.locator("#filter option").allTextContents()).toEqual([
    "All (5)",
    "With problems (0)",
    "Untranslated (0)",
    "Fuzzy (1)",
  ]);

  // This is no longer a message of the file.
  await page.fill("#source", "Something else");
  await page.fill("#form-0", "Etwas anderes");

  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  expect(download.suggestedFilename()).toBe("de.po");
  expect(readFileSync(await download.path(), "latin1")).toBe(
    unfinished("%2$s von %1$d", "", "Schließen").toString("latin1"),
  );
});

test("a number under %'s is previewed as the locale writes it", async () => {
  await page.fill("#source", "%'s km");
  await page.fill("#form-0", "%s km");
  expect([await previews(), await check()]).toEqual([
    ["1234567.5 km"],
    expect.stringMatching(/^Warning/),
  ]);
  await page.getByRole("button", { name: "Use this fix" }).click();
  expect(await previews()).toEqual(["1.234.567,5 km"]);
  await page.fill("#plural", "%'s kms");
  await page.fill("#form-1", "%'s Kilometer");
  expect((await previews()).slice(0, 3)).toEqual(["1 km", "2 Kilometer", "0,5 Kilometer"]);
});

test("a date is previewed in the locale's own calendar", async () => {
  await page.fill("#locale", "th");
  await page.fill("#context", "date fields");
  await page.fill("#source", "%(year)d");
  await page.fill("#form-0", "%(localDay)d %(localMonth)s %(era)s %(localYear)d");
  expect(await previews()).toEqual(["3 กรกฎาคม พ.ศ. 2565"]);
  expect(await check()).toBe("No problems found.");
});

test("variants are previewed, and only those that the language needs are untranslated", async () => {
  const variant = (context, id, text) => entry(id, text, { context, flags: "c-format" });
  const entries = [
    variant("ordinal: one", "%dst place", ""),
    variant("select: female", "%s signed in", "%s è entrata"),
    variant("select: male", "%s signed in", ""),
    variant("select: other", "%s signed in", "%s è entrato"),
    variant("ordinal: many", "You are the %dth", ""),
  ];
  await choose("it.po", po(entries, { language: "it", rule: "nplurals=2; plural=n != 1;" }));
  expect(await page.locator("#previews").innerText()).toMatch(/never uses.* many \(8, 11, 80/);
  await page.selectOption("#entries", { index: 1 });
  expect(await previews()).toEqual(["Ada è entrata"]);
  await page.selectOption("#entries", { index: 2 });
  expect(await previews()).toEqual(["Ada è entrato"]);
  expect(await listed("Untranslated")).toEqual(["(untranslated) [ordinal: many] You are the %dth"]);
  await page.selectOption("#filter", "All");
  await page.selectOption("#entries", { index: 4 });
  await page.getByLabel("for numbers such as 8, 11, 80").fill("Sei l’%dº");
  expect((await previews()).slice(0, 3)).toEqual(["Sei l’8º", "Sei l’11º", "Sei l’80º"]);
});

test("unsaved edits are not dropped without asking", async () => {
  await choose("de.po", po([entry("Open", "")]));
  await page.fill("#form-0", "Öffnen");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await page.setInputFiles("#file", join(ROOT, "examples/shop/locale/fa/LC_MESSAGES/shop.po"));
  await asked;
  expect(await page.locator("#entries option").allTextContents()).toEqual(["Open"]);
  expect(await previews()).toEqual(["Öffnen"]);
});

test("right-to-left text is in the order that the application shows", async () => {
  await page.fill("#locale", "he");
  await page.fill("#source", "%s at %d:%d, %d");
  await page.fill("#form-0", "%s בשעה %d:%d, %d");
  await page.getByLabel("Argument 1").fill("C++");
  await page.getByLabel("Argument 4").fill("-5");
  expect(await visualOrder(page.locator(".preview"))).toBe("-5 ,13:14 העשב C++");
});

const status = () => page.locator("#file-status").innerText();

test("a file's summary counts what is left to do, as it gets done", async () => {
  await choose("blank.po", po([entry("Open", ""), entry("Close", "")]));
  expect(await status()).toBe("blank.po has 2 messages: 2 to translate.");
  await choose("de.po", unfinished("%s von %d", "#, fuzzy\n", ""));
  expect(await status()).toBe("de.po has 5 messages: 1 to translate, 2 to review, 1 to correct.");
  await page.getByRole("button", { name: "Use this fix" }).click();
  expect(await status()).toBe("de.po has 5 messages: 1 to translate, 2 to review.");
});

/** How many pixels of the page, and of each of its columns, are out of sight. */
const overflow = () =>
  page
    .locator("html, section")
    .evaluateAll((all) =>
      all.map((one) => one.scrollHeight - one.clientHeight + one.scrollWidth - one.clientWidth),
    );

// docs/playground.png is this test's picture. The translations are model-written.
test("a slip is seen beside what people will read, with no scrolling", async () => {
  const format = { flags: "c-format" };
  await choose(
    "de.po",
    po(
      [
        entry(
          "<b>%'.2f €</b> is due from %s. <link>Pay now</link>",
          "Für %s sind <b>%'.2f €</b> fällig. <link>Jetzt zahlen</link>",
          format,
        ),
        entry("Your cart", "Ihr Warenkorb"),
        entry("Welcome back, %s", "Willkommen zurück, %s", format),
        entry("Delivery address", "Adresse", { flags: "fuzzy" }),
        entry("Gift wrapping", ""),
        entry("Order again", ""),
        entry("%'dth order", "%'d. Bestellung", { ...format, context: "ordinal: other" }),
        entry("Sign out", "Abmelden"),
      ],
      { language: "de" },
    ),
  );
  const [field, preview] = await Promise.all(
    ["#form-0", "#previews"].map((id) => page.locator(id).boundingBox()),
  );
  expect(preview.x).toBeGreaterThan(field.x + field.width);
  expect(await overflow()).toEqual([0, 0, 0, 0]);
});

test("Arabic's six forms need no scrolling either", async () => {
  await page.setInputFiles("#file", join(ROOT, "examples/web/po/ar.po"));
  await page.getByText("nothing is left to do").waitFor();
  let plurals = 0;
  for (let index = 0; index < (await page.locator("#entries option").count()); index++) {
    await page.selectOption("#entries", { index });
    plurals += await page.locator("#form-5").count();
    expect(await overflow(), await page.inputValue("#source")).toEqual([0, 0, 0, 0]);
  }
  expect(plurals).toBeGreaterThan(0);
});
