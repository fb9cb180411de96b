// A reader of a guide's shop, in Chromium, and what they should see.

import { afterAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../engines/browser.js";

export const SHOWN = {
  en: {
    lang: "en",
    dir: "ltr",
    title: "Tea shop",
    heading: "Green tea",
    cups: "1,200 cups",
    sentence: "Ada, please accept the terms.",
    link: "terms",
  },
  de: {
    lang: "de",
    dir: "ltr",
    title: "Teeladen",
    heading: "Grüner Tee",
    cups: "1.200 Tassen",
    sentence: "Bitte akzeptiere die Bedingungen, Ada.",
    link: "Bedingungen",
  },
  he: {
    lang: "he",
    dir: "rtl",
    title: "חנות תה",
    heading: "תה ירוק",
    cups: "1,200 כוסות",
    sentence: "\u2068Ada\u2069, נא לאשר את התנאים.",
    link: "התנאים",
  },
};
SHOWN["de-CH"] = { ...SHOWN.de, cups: "1'200 Tassen" };

/** A chunk is known by what it holds, whatever the framework has named it. */
const CHUNKS = {
  de: "Teeladen",
  he: "חנות תה",
  "de admin": "Offene Bestellungen",
  "he admin": "הזמנות פתוחות",
};

export function chunksIn(code: string) {
  const text = code.replace(/\\u([\da-f]{4})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return Object.keys(CHUNKS).filter((name) => text.includes(CHUNKS[name]));
}

const browser = await launchChromium();
afterAll(() => browser.close());

/** The test fails if the page logs a warning or an error, as a framework does of a mismatch. */
export async function newReader(locale = "en-US") {
  const page = await browser.newPage({ locale });
  page.setDefaultTimeout(60_000);
  const complaints: string[] = [];
  const requested: string[] = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    const isIcon = message.location().url.endsWith("/favicon.ico");
    if (!isIcon && /warning|error/.test(message.type())) complaints.push(message.text());
  });
  page.on("request", (request) => {
    if (request.resourceType() !== "document") requested.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });

  /** What the page says, or else the given HTML. */
  const content = (html?: string) =>
    page.evaluate((html) => {
      const root = html ? new DOMParser().parseFromString(html, "text/html") : document;
      const textOf = (selector) => root.querySelector(selector)?.textContent.trim();
      return {
        lang: root.documentElement.lang,
        dir: root.documentElement.dir,
        title: root.title,
        heading: textOf("h1"),
        cups: textOf("h1 + button"),
        sentence: textOf("p"),
        link: textOf('p a[href="/terms"]'),
      };
    }, html);

  /** The chunks of translations that the page has asked for, by a script, a preload or a prefetch. */
  async function chunks() {
    await page.waitForLoadState("networkidle");
    const scripts = [...new Set(requested)].filter((url) => /\.m?js$|\.pot\?/.test(url));
    const codes = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
    return codes.flatMap(chunksIn).sort();
  }

  const shows = (expected) =>
    expect.poll(() => content(), { timeout: 60_000 }).toMatchObject(expected);

  /** Presses the button until the page has started, and answers. */
  async function addCup() {
    const button = page.locator("h1 + button");
    const before = await button.textContent();
    const press = async () => {
      await button.click();
      return button.textContent();
    };
    await expect.poll(press, { timeout: 60_000, interval: 500 }).not.toBe(before);
  }

  const choose = (tag: string) => page.getByText(tag, { exact: true }).click();
  return { page, complaints, content, chunks, shows, addCup, choose };
}
