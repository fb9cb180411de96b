// examples/web in real Chromium, under its own Content-Security-Policy: built, hydrated, and under
// the dev server. SCREENSHOTS names a folder.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { launchChromium, visualOrder } from "./browser.js";

// A copy, with the build in its node_modules, as in a user's project.
const { folder, write } = scratchFolder();
cpSync(join(ROOT, "examples/web"), folder, { recursive: true });
for (const name of ["package.json", "dist"]) {
  cpSync(join(ROOT, name), join(folder, "node_modules/intl-printf", name), { recursive: true });
}
for (const name of ["react", "react-dom", "vite"]) {
  symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
}
write("package.json", '{ "type": "module" }');

const PROJECT = { root: folder, logLevel: "error" };
const LOOPBACK = { host: "127.0.0.1", port: 0 };
const read = (path) => readFileSync(join(folder, path), "utf8");

vi.stubEnv("NODE_ENV", "production");
await build(PROJECT);
const assets = readdirSync(join(folder, "dist/assets"));
const server = await preview({ ...PROJECT, preview: LOOPBACK });
const [address] = server.resolvedUrls.local;
const browser = await launchChromium();
afterAll(() => Promise.all([server.close(), browser.close()]));

let page: Awaited<ReturnType<typeof browser.newPage>>;
let complaints: string[];
let chunks: string[];

beforeEach(async () => {
  complaints = [];
  chunks = [];
  page = await browser.newPage({ viewport: { width: 720, height: 600 }, locale: "en-US" });
  page.setDefaultTimeout(30_000);
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  page.on("request", (request) => {
    const language = /\/assets\/.*_(de|ru|ar|en-XA)-/.exec(request.url())?.[1];
    if (language) chunks.push(language);
  });
});
afterEach(async ({ task }) => {
  const { SCREENSHOTS } = process.env;
  if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${task.name}.png`) });
  await page.close();
  expect(complaints).toEqual([]);
});

const click = (name) => page.getByRole("button", { name }).click();
const shownIn = (language, dir = "ltr") =>
  page.locator(`html[lang="${language}"][dir="${dir}"] main`).waitFor();
const withoutIsolates = (text) => text.replace(/[\u2068\u2069]/g, "");
const textOf = async (selector) => withoutIsolates(await page.locator(selector).textContent());

test("each language loads its own chunk, only when it is chosen, and only once", async () => {
  await page.goto(address);
  await shownIn("en");
  expect(chunks).toEqual([]);
  await click("Deutsch");
  await shownIn("de");
  expect(chunks).toEqual(["de"]);
  await click("العربية");
  await shownIn("ar", "rtl");
  await click("Deutsch");
  await shownIn("de");
  expect(chunks).toEqual(["de", "ar"]);
  expect(await page.title()).toBe("Proberaum buchen");
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toBe("default-src 'self'; img-src data:");
});

test.each([
  ["en", "ltr", "Sunday, July 4, 4:30 PM", "1.5 hours", "-€16.75", "terms of use"],
  [
    "de",
    "ltr",
    "Sonntag, 4. Juli, 16:30 Uhr",
    "1,5 Stunden",
    "-16,75\u00a0€",
    "Nutzungsbedingungen",
  ],
  ["ru", "ltr", "воскресенье, 4 июля, 16:30", "1,5 часа", "-16,75\u00a0€", "условия использования"],
  [
    "ar",
    "rtl",
    "الأحد، 4 يوليو، 4:30 م",
    "1.5 ساعة",
    "\u200f\u200e-16.75\u00a0€",
    "شروط الاستخدام",
  ],
])("the page in %s", async (language, dir, ...texts) => {
  await page.goto(`${address}?lang=${language}`);
  await shownIn(language, dir);
  const selectors = ["#start", "#duration", "#balance", "#consent a"];
  expect(await Promise.all(selectors.map(textOf))).toEqual(texts);
  expect(await page.locator("#consent strong").count()).toBe(1);
});

test.each([
  ["en", "2nd place", "Mira has set up the room."],
  ["de", "2. Platz", "Mira hat den Raum vorbereitet."],
  ["ru", "2-е место", "Зал подготовила Mira."],
  ["ar", "المركز 2", "جهّزت Mira الغرفة."],
])("the rank and the gender in %s", async (language, ...texts) => {
  await page.goto(`${address}?lang=${language}`);
  expect(await Promise.all(["#rank", "#technician"].map(textOf))).toEqual(texts);
});

test("the switcher offers the source's language and each catalog's", async () => {
  await page.goto(address);
  await shownIn("en");
  const tags = await page.getByRole("button").evaluateAll((all) => all.map(({ lang }) => lang));
  expect(tags.sort()).toEqual(["ar", "de", "en", "en-XA", "ru"]);
});

test("in Arabic, a sign stays with its number, and hours stay left of minutes", async () => {
  await page.goto(`${address}?lang=ar`);
  await shownIn("ar", "rtl");
  expect(await visualOrder(page.locator("#balance"))).toContain("-16.75");
  expect(await visualOrder(page.locator("#start"))).toContain("4:30");
});

test("the pseudo-locale reaches every text, and fits a phone", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.goto(`${address}?lang=en-XA`);
  await shownIn("en-XA");
  const texts = await page.locator("h1, dt, dd:not(#balance), p").allTextContents();
  expect(texts).toHaveLength(11);
  expect(texts.filter((text) => !text.startsWith("["))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
});

test("the browser's language is the first one, and the plural follows the slider", async () => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "languages", { value: ["ru-RU"] }),
  );
  await page.goto(address);
  await shownIn("ru");
  for (const text of ["1 час", "2,5 часа", "5 часов"]) {
    await page.getByRole("slider").fill(text.split(" ")[0].replace(",", "."));
    expect(await textOf("#duration")).toBe(text);
  }
});

test("a failed chunk leaves the source language, is reported, and is tried again", async () => {
  await page.route("**/assets/*_de-*", (route) => route.abort(), { times: 1 });
  await page.goto(`${address}?lang=de`);
  await shownIn("en");
  expect(await textOf("#duration")).toBe("1.5 hours");
  expect(complaints.splice(0).join("\n")).toMatch(/intl-printf: .*de of messages\.pot/);
  await click("Deutsch");
  await shownIn("de");
  expect(chunks).toEqual(["de", "de"]);
});

test("a failed chunk leaves a page that has a language in it, and its address too", async () => {
  await page.goto(`${address}?lang=ru`);
  await shownIn("ru");
  await page.route("**/assets/*_de-*", (route) => route.abort());
  await click("Deutsch");
  await expect.poll(() => complaints.join(), { timeout: 30_000 }).toContain("is not used");
  expect([await textOf("#duration"), page.url()]).toEqual(["1,5 часа", `${address}?lang=ru`]);
  complaints = [];
});

test("the app ships no PO or MO reader, and no checker", () => {
  const scripts = assets.filter((name) => name.endsWith(".js"));
  const code = scripts.map((name) => read(`dist/assets/${name}`)).join("");
  const library = readdirSync(join(ROOT, "dist/chunks")).map((name) =>
    read(`node_modules/intl-printf/dist/chunks/${name}`),
  );
  const marks = ["msgid_plural", "the MO file", "TextDecoder", "changed-type"];
  const foundIn = (text) => marks.filter((mark) => text.includes(mark));
  expect(foundIn(library.join(""))).toEqual(marks);
  expect(foundIn(code)).toEqual([]);
});

const TREE = `import { TranslatorProvider } from "intl-printf/react";
  import { Booking } from "./booking.js";
  const tree = (translator) => (
    <TranslatorProvider translator={translator}><Booking customer="<b>Ada</b>" /></TranslatorProvider>
  );`;

/** The server reads the PO files, and the browser gets them through the plug-in. */
async function buildBothSides() {
  const serverEntry = write(
    "src/server.tsx",
    `import { loadLocalizer } from "intl-printf/node";
    import { renderToString } from "react-dom/server";
    ${TREE}
    const localizer = loadLocalizer({ directory: "po", timeZone: "Europe/Berlin" });
    process.stdout.write(renderToString(tree(localizer.translator(process.argv[2]))));`,
  );
  const input = write(
    "src/client.tsx",
    `import { useEffect } from "react";
    import { hydrateRoot } from "react-dom/client";
    import { localizer } from "./localizer.js";
    ${TREE}
    function Page({ translator }) {
      useEffect(() => document.body.classList.add("hydrated"));
      return tree(translator);
    }
    localizer.translator(document.documentElement.lang).then((translator) => {
      hydrateRoot(document.getElementById("root"), <Page translator={translator} />);
    });`,
  );
  await build({ ...PROJECT, build: { ssr: serverEntry, outDir: "server" } });
  const rolldownOptions = { input, output: { entryFileNames: "client.js" } };
  await build({ ...PROJECT, build: { emptyOutDir: false, rolldownOptions } });
}

test("server and client render the same text", async () => {
  await buildBothSides();
  const hydrate = async (serverLanguage, language) => {
    const options = { cwd: folder, encoding: "utf8" };
    const html = execFileSync(process.execPath, ["server/server.js", serverLanguage], options);
    write(
      `dist/${language}.html`,
      `<!doctype html><html lang="${language}"><meta charset="utf-8"><link rel="icon" href="data:,">
      <script type="module" src="/client.js"></script><div id="root">${html}</div>`,
    );
    await page.goto(`${address}${language}.html`);
    await page.locator(".hydrated").waitFor();
  };
  for (const language of ["en", "de", "de-CH", "ru", "ar", "ar-EG", "en-XA"]) {
    await hydrate(language, language);
    expect(await textOf("#consent")).toContain("<b>Ada</b>");
    expect({ language, complaints }).toEqual({ language, complaints: [] });
  }
  // React does complain when the two differ.
  await hydrate("de", "de-CH");
  expect(complaints.splice(0).join()).toContain("#418");
});

test("editing a PO file under the dev server updates the page, and a fault shows on it", async () => {
  vi.stubEnv("NODE_ENV", "development");
  const dev = await createServer({ ...PROJECT, logLevel: "silent", server: LOOPBACK });
  onTestFinished(() => dev.close());
  await dev.listen();
  await page.goto(`${dev.resolvedUrls.local[0]}?lang=de`);
  await page.getByRole("heading", { name: "Proberaum buchen" }).waitFor();
  const original = read("po/de.po");
  write("po/de.po", original.replace("Proberaum", "Übungsraum"));
  await page.getByRole("heading", { name: "Übungsraum buchen" }).waitFor();
  // Only React's development build would warn of a missing key.
  expect(complaints).toEqual([]);

  write("po/de.po", original.replace("%'s Stunden", "%d Stunden"));
  await page
    .locator("vite-error-overlay")
    .getByText(/de\.po:\d+/)
    .first()
    .waitFor();
  write("po/de.po", original);
  await page.getByRole("heading", { name: "Proberaum buchen" }).waitFor();
  complaints = [];
});
