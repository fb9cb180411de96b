// What the releases offered. Programs depend on it, so these lists never shrink, and the files in
// released/ are never made again. First comes b619c17, whose `compile` made released/ru.json.

import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { moduleArguments } from "../support/processes.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { thrown } from "../support/thrown.js";
import { install, pack, shell } from "./installation.js";

const { folder, write } = scratchFolder();
install(folder, pack(folder));
cpSync(join(import.meta.dirname, "released"), folder, { recursive: true });
for (const peer of ["react", "@types"]) {
  symlinkSync(join(ROOT, "node_modules", peer), join(folder, "node_modules", peer));
}

const load = createRequire(join(folder, "package.json"));
const main = load("intl-printf");
const gettext = load("intl-printf/gettext");
const check = load("intl-printf/check");
const node = load("intl-printf/node");

const STDIO = `printf fprintf dprintf snprintf asprintf vprintf vfprintf vdprintf vsnprintf vasprintf
  nl_printf nl_fprintf nl_sprintf`;
const SYMBOLS = "decimalPoint thousandsSep grouping";

const missingFrom = (object, names) => names.split(/\s+/).filter((name) => !(name in object));

test.each([
  [
    "intl-printf",
    `FormatError LocaleError availableLocales compile counter createFormatter dateFields
    formatToParts localeFromIntl localeconv setlocale sprintf utf8Bytes vsprintf`,
  ],
  ["intl-printf/columns", "columns"],
  ["intl-printf/dialects", "darwin kernel solaris solarisLegacy"],
  ["intl-printf/gettext", "CatalogError createTranslator parseCatalog"],
  ["intl-printf/check", "checkCatalog checkFormat explain"],
  [
    "intl-printf/node",
    `LOG_ALERT LOG_CRIT LOG_DEBUG LOG_EMERG LOG_ERR LOG_INFO LOG_NOTICE LOG_WARNING
    createKernelLog createStdio loadTranslator ${STDIO}`,
  ],
  ["intl-printf/package.json", "version"],
])("%s keeps its exports", (path, names) => {
  expect(missingFrom(load(path), names)).toEqual([]);
});

const swapped = gettext.parseCatalog('#, c-format\nmsgctxt "c" msgid "%d %s" msgstr "%s %d"');

function faultOfSwap() {
  const faults = [];
  const onError = (fault) => faults.push(fault);
  gettext.createTranslator({ catalogs: [swapped], onError }).tp("c", "%d %s", 1, "a");
  return faults[0];
}

test.each([
  ["a formatter", main.createFormatter(), "sprintf vsprintf compile formatToParts locale"],
  ["a locale", main.createFormatter({ locale: "hi" }).locale, `${SYMBOLS} native`],
  ["native symbols", main.createFormatter({ locale: "hi" }).locale.native, `${SYMBOLS} digits`],
  ["localeconv()", main.localeconv(), SYMBOLS],
  ["dateFields()", main.dateFields(0), "weekday month day year hour minute second"],
  ["a counter", main.counter(), "value"],
  ["a part", main.formatToParts("%d", 1)[0], "type value argument raw"],
  ["a FormatError", thrown(() => main.sprintf("%d")), "code format start end"],
  ["a CatalogError", thrown(() => gettext.parseCatalog('msgid "')), "line"],
  ["columns", load("intl-printf/columns").columns, "split"],
  ["a catalog", swapped, "headers headerEntry entries text"],
  ["an entry", swapped.entries[0], "context id plural translations flags line offsets"],
  [
    "a translator",
    gettext.createTranslator({}),
    "t tn tp tnp parts gettext ngettext pgettext npgettext",
  ],
  ["a translator's parts", gettext.createTranslator({}).parts, "t tn tp tnp"],
  ["a translation's fault", faultOfSwap(), "message line context id translation"],
  [
    "a diagnostic",
    check.checkCatalog(swapped)[0],
    "severity code message suggestion line column length id context translation",
  ],
  ["createStdio()", node.createStdio(main.createFormatter()), `sprintf vsprintf ${STDIO}`],
  ["a kernel log", node.createKernelLog(), "printf uprintf tprintf log"],
])("%s keeps its members", (_, object, names) => {
  expect(missingFrom(object, names)).toEqual([]);
});

test("the types keep their names and fields", () => {
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: [] };
  write(
    "tsconfig.json",
    JSON.stringify({ compilerOptions, files: ["types.ts", "5ca9f5a/types.ts"] }),
  );
  expect(shell(folder, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"))).toBe("");
});

const run = (line) => shell(folder, "node_modules/.bin/intl-printf", ...line.split(" "));

test.each([
  ["--help", /^Usage/],
  ["-h", /^Usage/],
  ["--version", /^\d+\.\d+\.\d+/],
  ["format --help", /^Usage: intl-printf format/],
  ["format --locale de %'d 1234567", /^1\.234\.567$/],
  ["check --format json ru.po ru.json", /^\[/],
  ["explain %d", /whole number/],
  ["locales", /^de-CH$/m],
  ["locales de-CH", /1['’]234/],
])("the command takes %s", (line, output) => {
  expect(run(line)).toMatch(output);
});

test.each(["text", "github"])("check takes --format %s", (format) => {
  expect(() => run(`check --format ${format} ru.po`)).not.toThrow();
});

function expectEveryMessage(catalog) {
  const { t, tn, tp, tnp } = gettext.createTranslator({ catalogs: [catalog] });
  expect([
    ...[21, 3, 12345].map((n) => tn("%'d item", "%'d items", n)),
    t("%s ordered %s", "Ada", "чай"),
    tp("order status", "Open"),
    t("Open"),
    tnp("time", "second", "seconds", 5),
    t("__proto__"),
  ]).toEqual([
    "21 товар",
    "3 товара",
    "12\u00a0345 товаров",
    "чай в заказе клиента Ada",
    "Открыт",
    "Открыть",
    "секунд",
    "прототип",
  ]);
}

test.each(["-o", "--output"])("compile takes %s", (flag) => {
  run(`compile ru.po ${flag} out${flag}.json`);
  expectEveryMessage(gettext.parseCatalog(readFileSync(join(folder, `out${flag}.json`))));
});

test("a catalog that it compiled opens whole", () => {
  const bytes = readFileSync(join(folder, "ru.json"));
  expectEveryMessage(gettext.parseCatalog(bytes));
  expectEveryMessage(gettext.parseCatalog(JSON.parse(bytes)));
});

// ru.json.txt is its `compile` of ru.po, and ru.js.txt the module that its loader made of it. Their
// endings keep formatters away.
describe("5ca9f5a", () => {
  const stored = (name) => readFileSync(join(folder, "5ca9f5a", name));

  test.each([
    ["intl-printf", "matchLocales"],
    ["intl-printf/gettext", "N_ createLocalizer parseJed richText"],
    ["intl-printf/node", "loadLocalizer"],
    ["intl-printf/react", "TranslatorProvider rich useTranslator"],
    ["intl-printf/vite", "default"],
    ["intl-printf/loader", "default raw"],
  ])("%s keeps its exports", (path, names) => {
    expect(missingFrom(load(path), names)).toEqual([]);
  });

  test("a Server Component keeps its rich", () => {
    const source = 'import { rich } from "intl-printf/react"; console.log(typeof rich);';
    const flags = ["--conditions=react-server", ...moduleArguments(source)];
    expect(shell(folder, process.execPath, ...flags)).toBe("function\n");
  });

  const translator = gettext.createTranslator({});

  test.each([
    ["a translator", translator, "td language direction localeName"],
    ["rich text", gettext.richText(translator), "t tn tp tnp"],
    ["React's rich text", load("intl-printf/react").rich(translator), "t tn tp tnp"],
    ["a localizer", gettext.createLocalizer({ catalogs: { de: swapped } }), "languages translator"],
    [
      "a loaded localizer",
      node.loadLocalizer({ directory: join(folder, "5ca9f5a") }),
      "languages translator",
    ],
    [
      "dateFields()",
      main.dateFields(0),
      "shortWeekday shortMonth standaloneMonth monthNumber hour12 dayPeriod",
    ],
  ])("%s keeps its members", (_, object, names) => {
    expect(missingFrom(object, names)).toEqual([]);
  });

  test("extract and merge keep their flags", () => {
    write("app/a.js", '__("a"); _x("b", "c"); t("d");');
    const extract = "extract app --keyword __ -k _x:1,2c --no-default-keywords --line-numbers";
    run(`${extract} --output app/po/app.pot`);
    run(`${extract} -o app/po/app.pot --check`);
    run("merge app/po/app.pot app/po --add de --add en-XA --no-fuzzy --prune");
    run("merge app/po/app.pot app/po --check");
    const merged = readFileSync(join(folder, "app/po/de.po"), "utf8");
    const keys = gettext.parseCatalog(merged).entries.map(({ context, id }) => [context, id]);
    expect(keys).toEqual([
      [undefined, "a"],
      ["c", "b"],
    ]);
    expect(merged).toContain("#: app/a.js:1");
  });

  test("compile takes a folder, and --skip-errors", () => {
    write("faulty/de.po", '#, c-format\nmsgid "%d"\nmsgstr "%s %s"\n\nmsgid "a"\nmsgstr "b"\n');
    run("compile --skip-errors faulty -o compiled");
    const { entries } = gettext.parseCatalog(readFileSync(join(folder, "compiled/de.json")));
    expect(entries.map(({ id }) => id)).toEqual(["a"]);
  });

  test("the message of a date keeps its context", () => {
    write("dates/a.js", 'td("%(day)d", 0);');
    expect(run("extract dates")).toContain('msgctxt "date fields"\nmsgid "%(day)d"');
  });

  const importModule = async (name, code) =>
    (await import(pathToFileURL(write(name, code)))).default;

  function moduleOfToday() {
    const resourcePath = join(folder, "5ca9f5a/ru.po");
    const context = { resourcePath, getOptions: () => ({ strict: true }) };
    return load("intl-printf/loader").default.call(context, stored("ru.po"));
  }

  test.each([
    ["its PO file", () => gettext.parseCatalog(stored("ru.po"))],
    ["a catalog that it compiled", () => gettext.parseCatalog(stored("ru.json.txt"))],
    ["that catalog, as parsed JSON", () => gettext.parseJed(JSON.parse(stored("ru.json.txt")))],
    ["the module that it made of a PO file", () => importModule("then.js", stored("ru.js.txt"))],
    ["today's module of that file", () => importModule("now.js", moduleOfToday())],
  ])("%s opens whole", async (_, open) => {
    const catalogs = { "./po/ru.po": { default: await open() } };
    const russian = await gettext.createLocalizer({ catalogs, timeZone: "UTC" }).translator("ru");
    const { t } = gettext.richText(russian, { link: (children) => ({ children }) });
    expect([
      ...[21, 3, 12345].map((n) => russian.tn("%'d file", "%'d files", n)),
      russian.tp("door", "Open"),
      russian.t("Close"),
      t("Read the <link>terms</link>, %s.", "Ada"),
      russian.td("%(month)s %(day)d", Date.UTC(2022, 8, 4, 20, 2, 5)),
    ]).toEqual([
      "21 файл",
      "3 файла",
      "12\u00a0345 файлов",
      "Открыта",
      "Close",
      ["Ada, прочтите ", { children: ["условия"] }, "."],
      "воскресенье вс сентября сент. сентябрь 9 4 2022 20 8 PM 02 05",
    ]);
  });
});

// What `bundle --source-language fr` wrote, for model-written catalogs in he, ru and sr@latin.
describe("the modules of bundle, version 1", () => {
  const stored = join(folder, "bundle-1");
  for (const name of readdirSync(stored)) {
    write(`bundled/${name.replace(/\.txt$/, "")}`, readFileSync(join(stored, name)));
  }

  test("the runtime keeps what they import", () => {
    const names = "addresses dates floats localizerOf rare";
    expect(missingFrom(load("intl-printf/runtime"), names)).toEqual([]);
  });

  test("they open whole", () => {
    const source = `import { createLocalizer } from "./bundled/index.js";
      const { tags, translator } = createLocalizer({ timeZone: "UTC", onError() {} });
      const [ru, he, sr, fr] = await Promise.all(["ru", "iw", "sr-RS", "fr-CH"].map((name) => translator(name)));
      const files = ({ tn }, n) => tn("%'s fichier", "%'s fichiers", n);
      console.log(JSON.stringify([
        tags, files(ru, 21), files(ru, 1.5), files(fr, 0), ru.tp("porte", "Ouverte"),
        ru.gettext("Fini"), ru.t("Fini", 1), ru.t("%.2f %x", 1.5, 255), ru.td("%(day)d %(month)s", 0),
        ru.select("female", { female: null, other: "%s est là" }, "Ада"), ru.ordinal(2, { one: "%der", other: "%de" }),
        he.direction, he.t('<a href="%s">%s</a>', "/a", "b"), sr.localeName, sr.tp("porte", "Ouverte"),
      ]));`;
    expect(JSON.parse(shell(folder, process.execPath, ...moduleArguments(source)))).toEqual([
      ["fr", "he", "ru", "sr-Latn"],
      "21 файл",
      "1,5 файла",
      "0 fichier",
      "Открыта",
      "100% done",
      "Fini",
      "1,50 ff",
      "января 1970",
      "Ада пришла",
      "2-й",
      "rtl",
      '<a href="/a">\u2068b\u2069</a>',
      "sr-Latn-RS",
      "Otvorena",
    ]);
  });
});
