// Opens a built app in Chromium, as one reader. A page with any other text than the expected throws.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { type App, expectedText } from "./apps.js";

/** Every request is answered from the build's folder, so nothing listens there. */
const ORIGIN = "http://localhost";
const NOW = new Date("2022-07-03T10:02Z");

/** Goes to a route, or stays if the page is opening on it, and compares what it then shows. */
async function checkRoute(page: Page, app: App, route: string, language: string): Promise<void> {
  await page.goto(`${ORIGIN}/#${route}`);
  await page.waitForFunction(() => document.body.textContent?.trim());
  const { text, count } = await page.evaluate(() => {
    const shown = { text: document.body.textContent ?? "", count: history.length };
    document.body.textContent = "";
    return shown;
  });
  const values = { name: `#${route}`, count, now: NOW };
  const messages = [...app.shell, ...(app.routes[route] ?? [])];
  const expected = messages.map((message) => expectedText(message, language, values));
  if (text === expected.join("\n")) return;
  const lines = text.split("\n");
  const first = expected.findIndex((line, index) => line !== lines[index]);
  throw new Error(`${route} in ${language} shows "${lines[first]}" for "${expected[first]}"`);
}

/** The bytes of the scripts that the first route loads, each gzipped. It then checks every route. */
export async function visit(
  browser: Browser,
  built: string,
  app: App,
  language: string,
): Promise<number> {
  const page = await browser.newPage({ locale: language, timezoneId: "UTC" });
  page.on("pageerror", (error) => console.error(error));
  await page.clock.setFixedTime(NOW);
  const scripts = new Set<string>();
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ path: join(built, "index.html") });
    scripts.add(join(built, pathname));
    return route.fulfill({ path: join(built, pathname) });
  });

  const [first = "home", ...others] = Object.keys(app.routes);
  await checkRoute(page, app, first, language);
  const sizes = [...scripts].map((path) => gzipSync(readFileSync(path), { level: 9 }).length);
  for (const route of others) await checkRoute(page, app, route, language);
  await page.close();
  return sizes.reduce((sum, size) => sum + size, 0);
}
