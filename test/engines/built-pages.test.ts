// Pages that are built from the tarball, in real Chromium: languages, dates and parts. The sample
// translations are model-written.

import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { build, createServer } from "vite";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { install, pack, shell } from "../package/installation.js";
import { templateOf } from "../support/built.js";
import { DATE } from "../support/built-agreement.js";
import { entry, po, RULES } from "../support/catalogs.js";
import { scratchFolder } from "../support/scratch.js";
import { buildWithWebpack } from "../support/webpack.js";
import { launchChromium } from "./browser.js";

const { folder, write } = scratchFolder();
install(folder, pack(folder));
const load = createRequire(join(folder, "package.json"));
const plugins = () => [load("intl-printf/vite").default()];
const run = (project, line) =>
  shell(join(folder, project), join(folder, "node_modules/.bin/intl-printf"), ...line.split(" "));
const browser = await launchChromium();
afterAll(() => browser.close());

const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main></main><script type="module" src="/main.js"></script>';
const catalog = (language, entries) => po(entries, { language, rule: RULES.de });

/** Each builds the project's main.js into its dist/. */
const BUILDERS = {
  Vite: (project) => build({ root: join(folder, project), logLevel: "error", plugins: plugins() }),
  async webpack(project) {
    const root = join(folder, project);
    const { errors } = await buildWithWebpack({
      context: root,
      entry: "./main.js",
      output: { path: join(root, "dist"), filename: "main.js", publicPath: "/" },
      module: { rules: [{ test: /\.pot?$/, loader: "intl-printf/loader" }] },
    });
    expect(errors).toEqual([]);
  },
  bundle(project) {
    const root = join(folder, project);
    run(project, "bundle po/messages.pot -o translations");
    const main = readFileSync(join(root, "main.js"), "utf8");
    write(`${project}/main.js`, main.replace("po/messages.pot", "translations/index.js"));
    buildSync({
      entryPoints: [join(root, "main.js")],
      outdir: join(root, "dist"),
      bundle: true,
      splitting: true,
      format: "esm",
      charset: "utf8",
    });
  },
};

/** Opens the project's dist/. A file that has the text `blocked.text` is not found. */
async function open(project, locale, blocked = { text: undefined }) {
  const fetched = [];
  const server = createHttpServer(({ url }, response) => {
    const path = join(folder, project, "dist", url === "/" ? "index.html" : url);
    const body = existsSync(path) ? readFileSync(path, "utf8") : PAGE;
    const isBlocked = blocked.text && body.includes(blocked.text);
    if (!isBlocked) fetched.push(body);
    response.writeHead(isBlocked ? 404 : 200, {
      "Content-Type": `text/${extname(path) === ".js" ? "javascript" : "html"}; charset=utf-8`,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const page = await visit(`http://127.0.0.1:${server.address().port}/`, locale);
  onTestFinished(() => void server.close());
  return { page, hasFetched: (text) => fetched.some((body) => body.includes(text)) };
}

async function visit(address, locale) {
  const page = await browser.newPage({ locale });
  onTestFinished(() => page.close());
  await page.goto(address);
  return page;
}

const shows = (page, text) =>
  expect.poll(() => page.locator("main").textContent(), { timeout: 30_000 }).toBe(text);

function writeGreeting(project, template = "./po/messages.pot") {
  write(`${project}/index.html`, PAGE);
  write(
    `${project}/main.js`,
    `import { createLocalizer } from "${template}";
    const { t } = await createLocalizer().translator(navigator.languages);
    document.querySelector("main").textContent = t("Settings");`,
  );
}

test("a browser in zh-TW is shown Traditional Chinese", async () => {
  writeGreeting("chinese");
  write("chinese/po/messages.pot", templateOf([["Settings"]]));
  write("chinese/po/zh_Hans.po", catalog("zh_Hans", [entry("Settings", "设置")]));
  write("chinese/po/zh_Hant.po", catalog("zh_Hant", [entry("Settings", "設定")]));
  await BUILDERS.Vite("chinese");
  await shows((await open("chinese", "zh-TW")).page, "設定");
  await shows((await open("chinese", "zh-CN")).page, "设置");
});

describe("dates", () => {
  const LANGUAGES =
    `af am ar as az be bg bn bs ca cs cy da de el es et eu fa fi fil fo fr ga gd gl gu ha he hi hr hu hy id
    ig is it ja jv ka kk km kn ko ky lb lo lt lv mi mk ml mn mr ms mt my nb ne nl nn or pa pl ps pt ro ru sd si sk sl so sq sr
    sr@latin sv sw ta te tg th tk tr tt ug uk ur uz vi xh yo zh_CN zh_TW zu`.split(/\s+/);
  const READERS = [
    ...LANGUAGES,
    ..."de-AT ar-SY ar-DZ ar-EG en en-AU en-GB es-MX es-PE fr-CA fr-MA pt-PT zh-HK fa-AF".split(
      " ",
    ),
  ];
  const GREGORIAN =
    "%(weekday)s %(shortWeekday)s %(month)s %(shortMonth)s %(standaloneMonth)s %(day)d %(hour12)d %(dayPeriod)s";
  const TIMES = Array.from({ length: 12 }, (_, month) => Date.UTC(2022, month, 3, 2 * month));
  const PRINT = `async (localizer, readers, id, times) => Promise.all(readers.map(async (reader) => {
    const { td } = await localizer.translator(reader);
    return [reader, ...times.map((time) => td(id, time))];
  }))`;
  const asDate = { context: "date fields" };
  write("dates/package.json", '{ "type": "module" }');
  write(
    "dates/po/messages.pot",
    templateOf([
      [GREGORIAN, asDate],
      [DATE, asDate],
    ]),
  );
  for (const language of LANGUAGES)
    write(
      `dates/po/${language}.po`,
      catalog(
        language,
        [GREGORIAN, DATE].map((id) => entry(id, `${id}.`, asDate)),
      ),
    );
  const server = load("intl-printf/node").loadLocalizer({
    directory: join(folder, "dates/po"),
    timeZone: "UTC",
  });
  const onServer = (id, readers = READERS) =>
    new Function(`return ${PRINT}`)()(server, readers, id, TIMES);
  const program = (template) => `import { createLocalizer } from "${template}";
    globalThis.reports = [];
    const localizer = createLocalizer({ timeZone: "UTC", onError: ({ message }) => reports.push(message) });
    globalThis.printDates = (readers, id) => (${PRINT})(localizer, readers, id, [${TIMES}]);`;

  test("Chromium prints what the server does, though it lacks many of the languages", async () => {
    write("dates/index.html", PAGE);
    write("dates/main.js", program("./po/messages.pot"));
    await BUILDERS.Vite("dates");
    const { page } = await open("dates", "en");
    const print = (readers, id) =>
      page.evaluate((both) => globalThis.printDates(...both), [readers, id]);
    const printed = await print(READERS, GREGORIAN);
    expect(printed).toEqual(await onServer(GREGORIAN));
    expect(READERS.length).toBeGreaterThan(100);
    // CLDR's names, for 3 July 2022.
    expect(printed.find(([reader]) => reader === "kk")[7]).toMatch(/^жексенбі \S+ шілде /);
    expect(printed.find(([reader]) => reader === "de-AT")[1]).toContain("Jänner");
    expect(await print(["th", "fa", "cy"], DATE)).toEqual(await onServer(DATE, ["th", "fa", "cy"]));
    expect(await page.evaluate(() => globalThis.reports)).toEqual([]);
  });

  test("so does a host with no Intl", async () => {
    run("dates", "bundle po/messages.pot -o translations");
    const stdin = {
      contents: program("./translations/index.js"),
      resolveDir: join(folder, "dates"),
    };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
    const host = {};
    runInNewContext(`delete globalThis.Intl; ${text}`, host);
    const printed = JSON.parse(JSON.stringify(await host.printDates(READERS, GREGORIAN)));
    expect([printed, host.reports.length]).toEqual([await onServer(GREGORIAN), 0]);
    await host.printDates(["fa"], DATE);
    expect([...host.reports]).toEqual([expect.stringContaining("lacks Intl.DateTimeFormat")]);
  });

  test("with catalogs that arrive at run time, Chromium's lack is reported, and M07 is never shown", async () => {
    write("late/index.html", PAGE);
    write(
      "late/main.js",
      `import { dateFields } from "intl-printf";
      import { createTranslator } from "intl-printf/gettext";
      globalThis.july = (locale) => {
        let [reports, hasThrown] = [0, false];
        const { td } = createTranslator({ locale, timeZone: "UTC", onError: () => reports++ });
        try { dateFields(0, { locale }); } catch { hasThrown = true; }
        return [td("%(month)s", ${TIMES[6]}), td("%(month)s", ${TIMES[6]}) && reports, hasThrown];
      };`,
    );
    await BUILDERS.Vite("late");
    const { page } = await open("late", "en");
    for (const [locale, own] of [
      ["kk", "шілде"],
      ["cy", "Gorffennaf"],
      ["de", "Juli"],
    ]) {
      const outcome = await page.evaluate((name) => globalThis.july(name), locale);
      expect([
        [own, 0, false],
        ["July", 1, true],
      ]).toContainEqual(outcome);
    }
  });
});

const WORDS = {
  de: ["Start", "Sperren", "Zahlen", "Hilfe"],
  he: ["ראשי", "חסימה", "תשלום", "עזרה"],
};

function writeShop(project) {
  write(`${project}/package.json`, '{ "type": "module" }');
  write(`${project}/index.html`, PAGE);
  for (const [route, id] of Object.entries({ admin: "Ban", "[cart]": "Pay", help: "Help" })) {
    write(`${project}/routes/${route}.js`, `export default (t) => t("${id}");`);
  }
  write(
    `${project}/main.js`,
    `import { createLocalizer } from "./po/messages.pot";
    globalThis.reports = [];
    const localizer = createLocalizer({ onError: ({ message }) => reports.push(message) });
    const routes = { admin: () => import("./routes/admin.js"), "[cart]": () => import("./routes/[cart].js"), help: () => import("./routes/help.js") };
    let [translator, route] = [undefined, () => ""];
    function show() {
      const { t } = translator;
      document.querySelector("main").textContent = t("Home") + "|" + route(t);
    }
    globalThis.choose = async (wanted) => { translator = await localizer.translator(wanted); show(); };
    globalThis.go = async (name) => { [{ default: route }] = await Promise.all([routes[name](), name === "help" || localizer.load(name)]); show(); };
    choose(navigator.languages);`,
  );
  run(project, "extract main.js routes -o po/messages.pot --part routes/*");
  for (const [language, words] of Object.entries(WORDS)) {
    write(
      `${project}/po/${language}.po`,
      catalog(
        language,
        ["Home", "Ban", "Pay", "Help"].map((id, index) => entry(id, words[index])),
      ),
    );
  }
}

const ourReports = (page) => page.evaluate(() => globalThis.reports);

test.each(Object.entries(BUILDERS))("parts under %s", async (name, builder) => {
  writeShop(name);
  await builder(name);
  const { page, hasFetched } = await open(name, "de", { text: "תשלום" });
  await shows(page, "Start|");
  expect(["Start", "Sperren", "ראשי"].map(hasFetched)).toEqual([true, false, false]);

  await page.evaluate(() => globalThis.go("admin"));
  await shows(page, "Start|Sperren");
  await page.evaluate(() => globalThis.choose("he"));
  await shows(page, "ראשי|חסימה");
  expect([await ourReports(page), hasFetched("Zahlen")]).toEqual([[], false]);

  // The route `help` forgets to load its part.
  await page.evaluate(() => globalThis.go("help").then(() => globalThis.go("help")));
  await shows(page, "ראשי|Help");
  await page.evaluate(() => globalThis.go("[cart]"));
  await shows(page, "ראשי|Pay");
  expect(await ourReports(page)).toEqual([
    expect.stringContaining('has "Help": await localizer.load'),
    expect.stringContaining("the catalog he of the part [cart] of messages.pot is not used"),
  ]);
  await page.evaluate(() => globalThis.choose("de"));
  await shows(page, "Start|Zahlen");
});

async function serve(project, locale) {
  const options = { host: "127.0.0.1", port: 0, fs: { allow: [folder] } };
  const server = await createServer({
    root: join(folder, project),
    logLevel: "silent",
    plugins: plugins(),
    server: options,
  });
  onTestFinished(() => server.close());
  await server.listen();
  return visit(server.resolvedUrls.local[0], locale);
}

describe("the dev server", () => {
  test("names a forgotten part to a programmer who reads the source's language", async () => {
    writeShop("working");
    const page = await serve("working", "en");
    await shows(page, "Home|");
    await page.evaluate(() => globalThis.go("help"));
    expect(await ourReports(page)).toEqual([expect.stringContaining('localizer.load("help")')]);
    await page.evaluate(() => globalThis.choose("de").then(() => globalThis.go("[cart]")));
    await shows(page, "Start|Zahlen");
  });

  test.each([
    ["de.po", "outside/de.po", "../../outside/de.po"],
    ["de", "outside/de/messages.po", "../../outside/de"],
  ])(
    "follows po/%s, a link out of its root, beside a template that is a link too",
    async (name, file, target) => {
      const project = `linked ${name}`;
      writeGreeting(`${project}/site`);
      write(`${project}/gen/messages.pot`, templateOf([["Settings"]]));
      const save = (text) => write(`${project}/${file}`, catalog("de", [entry("Settings", text)]));
      save("Einstellungen");
      write(`${project}/site/po/.keep`, "");
      symlinkSync("../../gen/messages.pot", join(folder, project, "site/po/messages.pot"));
      symlinkSync(target, join(folder, project, "site/po", name));
      const page = await serve(`${project}/site`, "de");
      await shows(page, "Einstellungen");
      save("Optionen");
      await shows(page, "Optionen");
    },
  );
});
