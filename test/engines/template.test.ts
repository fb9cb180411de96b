// The template import from the tarball, in real Chromium: under Vite's dev server, and built.

import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build, createLogger, createServer, preview } from "vite";
import {
  afterAll,
  afterEach,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import { install, pack, shell } from "../package/installation.js";
import {
  BROKEN,
  FAULTY_GERMAN,
  GERMAN,
  POLISH,
  TEMPLATE,
  writeCatalogs,
} from "../package/sample-catalogs.js";
import { templateOf } from "../support/built.js";
import { entry, po, RULES } from "../support/catalogs.js";
import { blocksOf } from "../support/docs.js";
import { scratchFolder } from "../support/scratch.js";
import { launchChromium, visualOrder } from "./browser.js";

const { folder, write: writeShared } = scratchFolder();
install(folder, pack(folder), "react@19", "react-dom@19");
const intlPrintf = createRequire(join(folder, "package.json"))("intl-printf/vite").default;
const browser = await launchChromium();
afterAll(() => browser.close());

const LOOPBACK = { host: "127.0.0.1", port: 0 };

let page: Awaited<ReturnType<typeof browser.newPage>>;
/** What the page reported, and what Vite did. */
let complaints: string[];
let log: string[];
let requests: string[];
let projects = 0;

// Each test has a project of its own, whose po/ is outside Vite's root, which is site/.
const inProject = (path) => join(folder, `project ${projects}`, path);
const write = (path, content) => writeShared(`project ${projects}/${path}`, content);

beforeEach(async () => {
  projects++;
  write("package.json", '{ "type": "module" }');
  writeCatalogs(write, "po");
  write(
    "site/index.html",
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <script type="module" src="/main.jsx"></script><main></main>`,
  );
  [complaints, log, requests] = [[], [], []];
  page = await browser.newPage({ locale: "en-US" });
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  page.on("request", (request) => requests.push(request.url()));
});
afterEach(() => page.close());

/** The page shows `result` for a reader of `wanted`. */
function writePage(result, wanted = "de", template = "../po/messages.pot") {
  write(
    "site/main.jsx",
    `import { createLocalizer } from "${template}";
    const { t, tn, td } = await createLocalizer({ timeZone: "UTC" }).translator("${wanted}");
    document.querySelector("main").textContent = ${result};`,
  );
}

function configuration(mode, options) {
  vi.stubEnv("NODE_ENV", mode);
  const note = (message) => log.push(message);
  return {
    root: inProject("site"),
    cacheDir: inProject("node_modules/.vite"),
    plugins: [intlPrintf(options)],
    logLevel: "warn",
    customLogger: { ...createLogger("silent"), info: note, warn: note, error: note },
  };
}

async function serve(options = {}) {
  const server = await createServer({ ...configuration("development", options), server: LOOPBACK });
  onTestFinished(() => server.close());
  await server.listen();
  return server.resolvedUrls.local[0];
}

async function buildAndServe(options = {}) {
  await build(configuration("production", options));
  const server = await preview({ ...configuration("production", options), preview: LOOPBACK });
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

/** A reload may cut a look at the page short, and then it is looked at again. */
const shows = (text) =>
  expect.poll(() => page.locator("main").textContent(), { timeout: 30_000 }).toBe(text);
const overlayShows = (text) => page.locator("vite-error-overlay").getByText(text).first().waitFor();
const requestsFor = (pattern) => requests.filter((url) => pattern.test(url));

describe("the dev server", () => {
  test("shows the page at the first load, with no reload", async () => {
    writePage(`t("Open")`);
    await page.goto(await serve());
    await shows("Öffnen");
    expect(log.filter((line) => /optimized|reload/.test(line))).toEqual([]);
    expect({ complaints, loads: requestsFor(/main\.jsx/).length }).toEqual({
      complaints: [],
      loads: 1,
    });
  });

  test.each(["po", "site/po"])("follows the PO files in %s, and extract", async (po) => {
    writeCatalogs(write, po);
    const template = po === "po" ? "../po/messages.pot" : "./po/messages.pot";
    writePage(`t("Open") + " " + t("Close")`, "pl,de", template);
    await page.goto(await serve());
    await shows("Öffnen Close");
    const edited = `${GERMAN.replace("Öffnen", "Aufmachen")}\n${entry("Close", "Zumachen")}`;
    write(`${po}/de.po`, edited);
    await shows("Aufmachen Close");
    const command = join(folder, "node_modules/.bin/intl-printf");
    shell(inProject(""), command, "extract", "site", "-o", `${po}/messages.pot`);
    await shows("Aufmachen Zumachen");
    write(`${po}/pl.po`, POLISH);
    await shows("Otwórz Zumachen");
    write(`${po}/pl.po`, POLISH.replace("Otwórz", "Otwieraj"));
    await shows("Otwieraj Zumachen");
    rmSync(inProject(`${po}/pl.po`));
    await shows("Aufmachen Zumachen");
  });

  test.each([
    ["de.po", GERMAN],
    ["messages.pot", TEMPLATE],
  ])("shows a broken %s, at the start or later, until it is mended", async (name, sound) => {
    writePage(`t("Open")`);
    write(`po/${name}`, BROKEN);
    await page.goto(await serve());
    await overlayShows(`${name}: line 2`);
    write(`po/${name}`, sound);
    await shows("Öffnen");
    write(`po/${name}`, BROKEN);
    await overlayShows(`${name}: line 2`);
    write(`po/${name}`, sound);
    await shows("Öffnen");
    expect(await page.locator("vite-error-overlay").count()).toBe(0);
  });

  test("shows a broken PO file that is imported alone, until it is mended", async () => {
    write(
      "site/main.jsx",
      `import german from "../po/de.po";
      document.querySelector("main").textContent = german.entries[0].translations[0];`,
    );
    write("po/de.po", BROKEN);
    await page.goto(await serve());
    await overlayShows("de.po: line 2");
    write("po/de.po", GERMAN);
    await shows("Öffnen");
  });

  test("names a template that does not exist yet, and goes on once extract has made it", async () => {
    writePage(`t("Open")`);
    rmSync(inProject("po/messages.pot"));
    await page.goto(await serve());
    await overlayShows(/messages\.pot.*Does the file exist/);
    write("po/messages.pot", TEMPLATE);
    await shows("Öffnen");
  });
});

describe.each(Object.entries({ "the dev server": serve, "a build": buildAndServe }))(
  "under %s",
  (_, start) => {
    test("a stale template shows the source and plain values, and is reported once", async () => {
      writePage(`[t("Open"), t("%'d new", 1234), t("%.1f kg", 1.25), td("%(day)d", 0)].join("|")`);
      await page.goto(await start());
      await shows("Öffnen|1.234 new|1.25 kg|1.1.1970, 00:00:00");
      expect(complaints).toEqual([
        'intl-printf: the template messages.pot is out of date, as it lacks "%.1f kg": run extract',
      ]);
    });

    test("an entry with an error gets a warning, and is shown from its source", async () => {
      writePage(`t("Open") + "|" + tn("%'s file", "%'s files", 2)`);
      write("po/de.po", FAULTY_GERMAN);
      await page.goto(await start());
      await shows("Öffnen|2 files");
      expect(log.filter((line) => line.includes("de.po:14:"))).toHaveLength(1);
      expect(complaints).toEqual([]);
    });

    test("a chunk that does not load is reported, and the next language is shown", async () => {
      writePage(`t("Open")`, "de,ru");
      await page.route(/file[=_]de/, (route) => route.abort());
      await page.goto(await start());
      await shows("Открыть");
      expect(complaints.filter((text) => text.startsWith("intl-printf"))).toEqual([
        expect.stringContaining("the catalog de of messages.pot is not used"),
      ]);
    });

    const BOTH_IMPORTS = `import { createTranslator } from "intl-printf/gettext";
      import { createLocalizer } from "../po/messages.pot";
      import german from "../po/de.po";
      export const words = createLocalizer().translator("ru")
        .then(({ t }) => t("Open") + "|" + createTranslator({ catalogs: [german] }).t("Open"));`;

    test("a dependency may import a template and a PO file", async () => {
      write("node_modules/widget/package.json", '{ "type": "module", "main": "src/index.js" }');
      write("node_modules/widget/src/index.js", BOTH_IMPORTS);
      writeCatalogs(write, "node_modules/widget/po");
      write(
        "site/main.jsx",
        `import { words } from "widget";
        document.querySelector("main").textContent = await words;`,
      );
      await page.goto(await start());
      await shows("Открыть|Öffnen");
      expect(complaints).toEqual([]);
    });

    test("a Web Worker may import a template and a PO file", async () => {
      write("site/worker.js", `${BOTH_IMPORTS}\nwords.then((text) => postMessage(text));`);
      write(
        "site/main.jsx",
        `new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage =
          ({ data }) => { document.querySelector("main").textContent = data; };`,
      );
      await page.goto(await start());
      await shows("Открыть|Öffnen");
      expect(complaints).toEqual([]);
    });
  },
);

/** The page shows `body`, in the provider that an earlier release's manual gave. */
function writeReactPage(lang, body) {
  const [provider] = blocksOf("test/engines/released/399ef0c/react.md", "jsx");
  write(
    "site/main.jsx",
    `import { rich, TranslatorProvider, useTranslator } from "intl-printf/react";
    import { Suspense, use } from "react";
    import { createRoot } from "react-dom/client";
    import { createLocalizer } from "../po/messages.pot";
    const localizer = createLocalizer();
    ${provider}
    function Page() {
      const translator = useTranslator();
      return <p dir={translator.direction}>{${body}}</p>;
    }
    createRoot(document.querySelector("main")).render(
      <Suspense><Translated lang="${lang}"><Page /></Translated></Suspense>,
    );`,
  );
}

test.each([
  ["is cut off", (route) => route.abort()],
  ["is not found", (route) => route.fulfill({ status: 404 })],
])("under React's use, a chunk that %s each time leaves the source text", async (_, answer) => {
  writeReactPage("de", `translator.t("Open")`);
  await page.route(/file_de/, answer);
  await page.goto(await buildAndServe(), { waitUntil: "networkidle" });
  await shows("Open");
  expect(requestsFor(/file_de/).length).toBeLessThanOrEqual(5);
  expect(complaints.join("\n")).toContain("the catalog de of messages.pot is not used");
});

describe("a Hebrew sentence with a link, a Latin name and a negative number", () => {
  const ADDRESS = "https://example.com/users/7?due=-5";
  const SOURCE = "%s has %d in <link>the account</link>";
  // Model-written.
  const HEBREW = "אצל %s יש %d <link>בחשבון</link>";
  const fromTheRight = (word) => [...word].reverse().join("");
  const IN_ORDER = `${fromTheRight("בחשבון")} -5 ${fromTheRight("יש")} Ada Inc. ${fromTheRight("אצל")}`;

  function writeHebrew(source, translation) {
    write("po/messages.pot", templateOf([[source, { flags: "c-format" }]]));
    write("po/he.po", po([entry(source, translation)], { language: "he", rule: RULES.de }));
  }

  async function expectInOrder() {
    await page.goto(await buildAndServe({ strict: true }));
    expect(await visualOrder(page.locator("main p"))).toBe(IN_ORDER);
    expect(await page.locator("main a").getAttribute("href")).toBe(ADDRESS);
    expect(complaints).toEqual([]);
  }

  test("reads in order through rich", async () => {
    writeHebrew(SOURCE, HEBREW);
    const tags = `{ link: <a href="${ADDRESS}" /> }`;
    writeReactPage("he", `rich(translator, ${tags}).t("${SOURCE}", "Ada Inc.", -5)`);
    await expectInOrder();
  });

  test("reads in order, and keeps an address that is an argument, through t", async () => {
    const withAnchor = (text) => text.replace("<link>", "<a href='%s'>").replace("</link>", "</a>");
    writeHebrew(withAnchor(SOURCE), withAnchor(HEBREW));
    const markup = `translator.t("${withAnchor(SOURCE)}", "Ada Inc.", -5, "${ADDRESS}")`;
    writeReactPage("he", `<span dangerouslySetInnerHTML={{ __html: ${markup} }} />`);
    await expectInOrder();
  });
});
