// The recipes for Vue and Svelte that an earlier release's manual gave, and that users have copied:
// built with the tarball and run in Chromium. The translations are model-written.

import { createRequire } from "node:module";
import { join } from "node:path";
import { preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { installForRecipes } from "../package/recipe-project.js";
import { recipeOf } from "../support/recipes.js";
import { scratchFolder } from "../support/scratch.js";
import { launchChromium } from "./browser.js";

const PAGE = "test/engines/released/399ef0c/vue-and-svelte.md";
const COMMON = recipeOf(PAGE, "Vue and Svelte");
const SERVER = recipeOf(PAGE, "Rendering on a server");

const TERMS = "%s, please accept the <link>terms</link>.";
const CATALOGS = {
  de: {
    "Your name": "Dein Name",
    "%'s point": ["%'s Punkt", "%'s Punkte"],
    "select: other|%s signed in": "%s ist angemeldet",
    "ordinal: other|%dth place": "%d. Platz",
    [TERMS]: "Bitte akzeptiere die <link>Bedingungen</link>, %s.",
  },
  he: {
    "Your name": "השם שלך",
    "%'s point": ["%'s נקודה", "%'s נקודות", "%'s נקודות"],
    "select: female|%s signed in": "%s נכנסה",
    "select: other|%s signed in": "%s נכנס",
    "ordinal: other|%dth place": "מקום %d",
    [TERMS]: "%s, נא לאשר את <link>התנאים</link>.",
  },
};

const ENGLISH = {
  lang: "en",
  dir: "ltr",
  label: "Your name",
  lines: ["1,234.5 points", "Ada signed in", "2nd place", "Ada, please accept the terms."],
  link: "terms",
};
const GERMAN = {
  lang: "de",
  dir: "ltr",
  label: "Dein Name",
  lines: [
    "1.234,5 Punkte",
    "Ada ist angemeldet",
    "2. Platz",
    "Bitte akzeptiere die Bedingungen, Ada.",
  ],
  link: "Bedingungen",
};
const SWISS = { ...GERMAN, lines: GERMAN.lines.with(0, "1'234.5 Punkte") };
const AUSTRIAN = { ...GERMAN, lines: GERMAN.lines.with(0, "1\u00a0234,5 Punkte") };
const HEBREW = {
  lang: "he",
  dir: "rtl",
  label: "השם שלך",
  lines: ["1,234.5 נקודות", "Ada נכנסה", "מקום 2", "Ada, נא לאשר את התנאים."],
  link: "התנאים",
};
const READERS = [
  ["de", GERMAN],
  ["he-IL", HEBREW],
  ["de-CH", SWISS],
  ["it", ENGLISH],
] as const;

const { projectWith } = installForRecipes(scratchFolder().folder, [
  ...recipeOf(PAGE, "Vue").packages,
  ...recipeOf(PAGE, "Svelte").packages,
]);
const browser = await launchChromium();
afterAll(() => browser.close());

/** Serves a built folder. `render`, if given, answers for the page itself. */
async function serve(root: string, outDir: string, render?: (header?: string) => Promise<string>) {
  const rendering = {
    name: "rendering",
    configurePreviewServer: ({ middlewares }) => {
      middlewares.use(async (request, response, next) => {
        if (!render || request.url !== "/") return next();
        response.setHeader("Content-Type", "text/html");
        response.end(await render(request.headers["accept-language"]));
      });
    },
  };
  const server = await preview({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [rendering],
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { address: server.resolvedUrls.local[0], close: () => server.close() };
}

/** A page that fails its test if it logs a warning or an error. */
async function newPage(options) {
  const page = await browser.newPage(options);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    const isIcon = message.location().url.endsWith("/favicon.ico");
    if (!isIcon && /warning|error/.test(message.type())) complaints.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  return page;
}

/** Waits until a module has run to its end, and the page has been drawn after that. */
const afterModule = (page, url: string) =>
  page.evaluate(`import("${url}").then(() => new Promise(requestAnimationFrame))`);

/** Does `action`, and keeps back the script that it requests. Returns what lets that run. */
async function holdingScript(page, action: () => Promise<unknown>) {
  const routes = [];
  await page.route("**/*.js", (route) => routes.push(route), { times: 1 });
  await action();
  const route = await vi.waitUntil(() => routes[0], { timeout: 60_000 });
  return async () => {
    await route.continue();
    await afterModule(page, route.request().url());
  };
}

/** What the page says, or else the given HTML, without isolates. */
const contentOf = (page, html?: string) =>
  page.evaluate((html) => {
    const root = html ? new DOMParser().parseFromString(html, "text/html") : document;
    const textOf = (element) => element.textContent.replace(/[\u2068\u2069]/g, "");
    return {
      lang: root.documentElement.lang,
      dir: root.documentElement.dir,
      label: root.querySelector("input").ariaLabel,
      lines: [...root.querySelectorAll("p")].map(textOf),
      link: textOf(root.querySelector('p a[href="/terms"]')),
    };
  }, html);

const choose = (page, name: string) => page.getByRole("button", { name }).click();
async function switchTo(page, name: string, expected) {
  await choose(page, name);
  await page.locator(`html[lang="${expected.lang}"]`).waitFor();
  expect(await contentOf(page)).toEqual(expected);
}

describe.each([
  { framework: "Vue", component: "src/App.vue", typeCheck: "vue-tsc" },
  {
    framework: "Svelte",
    component: "src/App.svelte",
    typeCheck: "svelte-check --fail-on-warnings",
  },
])("$framework", ({ framework, component, typeCheck }) => {
  const { files } = recipeOf(PAGE, framework);
  const project = projectWith({ ...COMMON.files, ...files });
  beforeAll(() => {
    project.run(...COMMON.commands);
    project.translate(CATALOGS);
  });

  test("its types are sound, and refuse a wrong argument in markup", () => {
    project.run(typeCheck);
    onTestFinished(() => project.write(component, files[component]));
    project.write(component, files[component].replace("1234.5", '"many"'));
    const { status, stdout } = project.attempt(typeCheck);
    expect(status).not.toBe(0);
    expect(stdout).toMatch(/'string' is not assignable to .*number/);
  });

  describe("in the browser alone", () => {
    let site: Awaited<ReturnType<typeof serve>>;
    beforeAll(async () => {
      project.run("vite build --outDir dist/alone");
      site = await serve(project.folder, "dist/alone");
      return site.close;
    });

    async function visit(locale: string) {
      const page = await newPage({ locale });
      await page.goto(site.address);
      await afterModule(page, await page.getAttribute("script[src]", "src"));
      return page;
    }

    test("it starts in the browser's language, and switches to each of the others", async () => {
      const page = await visit("de-CH");
      expect(await contentOf(page)).toEqual(SWISS);
      expect(await page.getByRole("button").allInnerTexts()).toEqual([
        "Deutsch",
        "English",
        "עברית",
      ]);
      await switchTo(page, "עברית", HEBREW);
      await switchTo(page, "English", ENGLISH);
      await switchTo(page, "Deutsch", SWISS);
    });

    test("a failed load leaves the page in its language", async () => {
      const page = await browser.newPage({ locale: "de" });
      onTestFinished(() => page.close());
      await page.goto(site.address);
      await afterModule(page, await page.getAttribute("script[src]", "src"));
      await page.route("**/*.js", (route) => route.abort());
      const reported = page.waitForEvent("console", (message) =>
        message.text().includes("is not used"),
      );
      await choose(page, "עברית");
      await reported;
      await page.evaluate("new Promise(requestAnimationFrame)");
      expect(await contentOf(page)).toEqual(GERMAN);
    });

    test("a slow load does not undo a later choice", async () => {
      const page = await visit("en-US");
      const loadGerman = await holdingScript(page, () => choose(page, "Deutsch"));
      await switchTo(page, "עברית", HEBREW);
      await loadGerman();
      expect(await contentOf(page)).toEqual(HEBREW);
    });

    test("a name with markup stays text in the sentence with the link", async () => {
      const page = await visit("de");
      await page.getByRole("textbox").fill("<b>A</b> & <link>B</link>");
      const { lines } = await contentOf(page);
      expect(lines[3]).toBe("Bitte akzeptiere die Bedingungen, <b>A</b> & <link>B</link>.");
      expect(await page.locator("p *").count()).toBe(1);
    });
  });

  describe("rendered on a server", () => {
    let site: Awaited<ReturnType<typeof serve>>;
    beforeAll(async () => {
      const added = { ...SERVER.files, ...recipeOf(PAGE, `${framework} on a server`).files };
      for (const [path, code] of Object.entries(added)) project.write(path, code);
      project.run(...SERVER.commands);
      // Node itself loads it, where `import` would send it through Vitest.
      const { page } = createRequire(import.meta.url)(join(project.folder, "page.js"));
      site = await serve(project.folder, "dist/client", page);
      return site.close;
    });

    async function request(header: string) {
      const response = await fetch(site.address, { headers: { "Accept-Language": header } });
      return response.text();
    }

    test("concurrent requests each get their own language", async () => {
      const readers = Array.from({ length: 10 }, () => READERS).flat();
      const answers = await Promise.all(readers.map(([header]) => request(header)));
      const page = await newPage({});
      const contents = await Promise.all(answers.map((html) => contentOf(page, html)));
      expect(contents).toEqual(readers.map(([, expected]) => expected));
    });

    test("a header with markup stays within its attribute", async () => {
      expect(await request('de,"><b>$&')).toContain('data-wanted="de%2C%22%3E%3Cb%3E%24%26">');
    });

    test.each(READERS)(
      "the page for %s hydrates unchanged, and switches",
      async (header, shown) => {
        // The browser's own language differs from the one that the server was asked for.
        const page = await newPage({ locale: "de-AT" });
        const body = await request(header);
        await page.route(site.address, (route) =>
          route.fulfill({ contentType: "text/html", body }),
        );
        const hydrate = await holdingScript(page, () =>
          page.goto(site.address, { waitUntil: "commit" }),
        );
        const sentence = await page.locator("p:has(a)").elementHandle();
        await hydrate();

        expect(await sentence.evaluate((element) => element.isConnected)).toBe(true);
        expect(await contentOf(page)).toEqual(shown);
        if (shown === HEBREW) await switchTo(page, "Deutsch", AUSTRIAN);
        else await switchTo(page, "עברית", HEBREW);
      },
    );
  });
});
