// What holds for each shop that a server renders, with the language in its address.

import { expect, onTestFinished, test } from "vitest";
import { chunksIn, newReader, SHOWN } from "./reader.js";
import { CATALOGS } from "./shop.js";

type Site = () => { address: string; output: () => string };

const ORDER = "Your order is on its way.";
const ANY_COUNT = (cups: string) => expect.stringMatching(cups.replace("200", "2\\d\\d"));
export const afterPress = (shown) => ({ ...shown, cups: ANY_COUNT(shown.cups) });

const htmlOf = async (address: string) => (await fetch(address)).text();

export function testPages(site: Site, tags: string[]) {
  test.each(tags)("/%s comes translated, stays so, and loads no other language", async (tag) => {
    const { address } = site();
    const shown = SHOWN[tag];
    // The browser's own language is not that of the address.
    const { page, content, chunks, addCup } = await newReader("he-IL");
    expect(await content(await htmlOf(`${address}/${tag}`))).toEqual(shown);

    const { promise: released, resolve: release } = Promise.withResolvers();
    await page.route("**/*.js", (route) => released.then(() => route.continue()));
    await page.goto(`${address}/${tag}`, { waitUntil: "commit" });
    const link = await page.locator("p a").elementHandle();
    release();
    await addCup();
    expect(await link.evaluate((element) => element.isConnected)).toBe(true);
    expect(await content()).toEqual(afterPress(shown));
    expect(await chunks()).toEqual(tag === "en" ? [] : [shown.lang]);
  });

  test("a link switches the language, and so does going back", async () => {
    const { page, shows, choose } = await newReader();
    await page.goto(`${site().address}/de`, { waitUntil: "networkidle" });
    await choose("he");
    await shows(SHOWN.he);
    await choose("en");
    await shows(SHOWN.en);
    await page.goBack();
    await page.waitForURL("**/he");
    await shows(SHOWN.he);
  });
}

/** A page that runs in the browser needs its chunks there. */
export function testPart(site: Site, { isHydrated }) {
  test.each(["de", "he"])("/%s/admin has its part, and loads no other language's", async (tag) => {
    const { page, content, chunks } = await newReader();
    const shown = { lang: tag, heading: CATALOGS[tag]["Open orders"] };
    const address = `${site().address}/${tag}/admin`;
    expect(await content(await htmlOf(address))).toMatchObject(shown);
    await page.goto(address);
    await expect.poll(chunks, { timeout: 60_000 }).toEqual(isHydrated ? [tag, `${tag} admin`] : []);
    expect(await content()).toMatchObject(shown);
    expect(site().output()).not.toContain("intl-printf");
  });
}

export function testServerRoutes(site: Site) {
  test("/ leads to the reader's language", async () => {
    const headers = { "Accept-Language": "it, he-IL;q=0.8" };
    const response = await fetch(site().address, { headers, redirect: "manual" });
    expect([response.status, response.headers.get("location")]).toEqual([302, "/he"]);
    expect(response.headers.get("vary")).toMatch(/Accept-Language/i);
  });

  test("a server route answers in the language of the header", async () => {
    const statuses = ["de-CH", "he", "it"].map(async (wanted) => {
      const headers = { "Accept-Language": wanted };
      return (await (await fetch(`${site().address}/api/order`, { headers })).json()).status;
    });
    expect(await Promise.all(statuses)).toEqual([CATALOGS.de[ORDER], CATALOGS.he[ORDER], ORDER]);
  });
}

/** It must be the first test, so that the server has loaded no other language than German yet. */
export function testRequestsAtOnce(site: Site) {
  test("200 requests at once each get their own language", async () => {
    const tags = Array.from({ length: 50 }, () => ["he", "de", "en", "de-CH"]).flat();
    const answers = await Promise.all(tags.map((tag) => htmlOf(`${site().address}/${tag}`)));
    const { content } = await newReader();
    const contents = await Promise.all(answers.map((html) => content(html)));
    expect(contents).toEqual(tags.map((tag) => SHOWN[tag]));
    expect(site().output()).not.toMatch(/warn|error|intl-printf/i);
  });
}

/** The chunks of translations that a page's HTML names, as in "modulepreload de". */
export async function chunksNamedBy(address: string) {
  const links = (await htmlOf(address)).match(/<link [^>]*\.js"[^>]*>/g);
  const named = links.map(async (link) => {
    const code = await htmlOf(new URL(/href="(.*?)"/.exec(link)[1], address).href);
    return chunksIn(code).map((name) => `${/rel="(.*?)"/.exec(link)[1]} ${name}`);
  });
  return (await Promise.all(named)).flat().sort();
}

export function testHead(site: Site) {
  test.each([
    ["de", ["modulepreload de"]],
    ["de-CH", ["modulepreload de"]],
    ["he", ["modulepreload he"]],
    ["en", []],
  ])("the head of /%s names %j", async (tag, expected) => {
    expect(await chunksNamedBy(`${site().address}/${tag}`)).toEqual(expected);
  });
}

export function testSwitchInPlace(site: Site) {
  test("a slow load does not undo a later link, and the page is not loaded again", async () => {
    const { page, shows, choose, addCup, content } = await newReader();
    await page.goto(`${site().address}/en`);
    await addCup();
    await page.evaluate(() => {
      for (const nav of document.querySelectorAll("nav")) delete nav.dataset.sveltekitReload;
      window.isSamePage = true;
    });
    const { promise: held, resolve: hold } = Promise.withResolvers();
    await page.route("**/*.js", async (route) => {
      const code = await htmlOf(route.request().url());
      return chunksIn(code).includes("de") ? hold(route) : route.continue();
    });
    await choose("de");
    const route = await held;
    await choose("he");
    await shows(afterPress(SHOWN.he));
    await route.continue();
    await page.evaluate(`import("${route.request().url()}").then(() => new Promise(setTimeout))`);
    expect(await content()).toEqual(afterPress(SHOWN.he));
    expect(await page.evaluate("[location.pathname, isSamePage]")).toEqual(["/he", true]);
  });
}

/** The frameworks warn of more there. */
export function testDevServer(shop, command: string) {
  test("under the dev server, the page starts, switches, and follows a translator's edit", async () => {
    const { address, stop } = await shop.serve(command);
    onTestFinished(stop);
    const { page, addCup, shows, choose } = await newReader();
    await page.goto(`${address}/de`);
    await addCup();
    await shows(afterPress(SHOWN.de));
    await choose("he");
    await shows(afterPress(SHOWN.he));
    const headers = { "Accept-Language": "de" };
    const answer = await fetch(`${address}/api/order`, { headers });
    expect(await answer.json()).toEqual({ status: CATALOGS.de[ORDER] });

    shop.write("po/he.po", shop.read("po/he.po").replace(SHOWN.he.heading, "תה שחור"));
    await page.getByRole("heading", { name: "תה שחור" }).waitFor();
    expect(await htmlOf(`${address}/he`)).toContain("תה שחור");
  });
}
