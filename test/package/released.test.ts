// What the releases offered: exports, members, types and flags. Programs depend on it, so these lists
// never shrink. First comes b619c17.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { moduleArguments } from "../support/processes.js";
import { ROOT } from "../support/scratch.js";
import { thrown } from "../support/thrown.js";
import { shell } from "./installation.js";
import { releasedProject } from "./released-project.js";

const { folder, write, load, run } = releasedProject();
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
    JSON.stringify({
      compilerOptions,
      files: ["types.ts", "5ca9f5a/types.ts", "399ef0c/types.ts"],
    }),
  );
  expect(shell(folder, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"))).toBe("");
});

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

describe("5ca9f5a", () => {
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
});

describe("399ef0c", () => {
  test.each([
    ["intl-printf/gettext", "html"],
    ["intl-printf/node", "environmentLocales"],
    ["intl-printf/runtime", "addresses dates floats localizerOf rare"],
  ])("%s keeps its exports", (path, names) => {
    expect(missingFrom(load(path), names)).toEqual([]);
  });

  const translator = gettext.createTranslator({});

  test.each([
    ["a translator", translator, "select ordinal"],
    ["a translator's parts", translator.parts, "select ordinal"],
    ["rich text", gettext.richText(translator), "select ordinal"],
    ["React's rich text", load("intl-printf/react").rich(translator), "select ordinal"],
    ["HTML", gettext.html(translator), "t tn tp tnp select ordinal"],
    ["a localizer", gettext.createLocalizer({ catalogs: { de: swapped } }), "tags"],
    ["a loaded localizer", node.loadLocalizer({ directory: join(folder, "399ef0c/po") }), "tags"],
    [
      "dateFields()",
      main.dateFields(0),
      "hour11 localYear localMonth localMonthNumber localDay era",
    ],
  ])("%s keeps its members", (_, object, names) => {
    expect(missingFrom(object, names)).toEqual([]);
  });

  test("bundle keeps its flags, and its modules their members", () => {
    const flags = "--source-language en-GB --skip-errors";
    run(`bundle 399ef0c/po/messages.pot ${flags} --output today`);
    run(`bundle 399ef0c/po/messages.pot ${flags} -o today --check`);
    const options = {
      timeZone: "UTC",
      rounding: "halfEven",
      isolate: false,
      onError() {},
      onMissing() {},
    };
    const localizer = load("./today/index.js").createLocalizer(options);
    expect(missingFrom(localizer, "languages tags translator")).toEqual([]);
    expect(localizer.tags).toContain("en-GB");
  });

  test("check takes --complete", () => {
    run("check --complete 399ef0c/po/en-XA.po");
    expect(thrown(() => run("check --complete 399ef0c/po/de.po")).status).toBe(1);
  });

  test("the plug-in and the loader take sourceLanguage", () => {
    const options = { strict: true, sourceLanguage: "de" };
    expect(load("intl-printf/vite").default(options)).toBeTruthy();
    const context = { resourcePath: join(folder, "ru.po"), getOptions: () => options };
    const code = load("intl-printf/loader").default.call(
      context,
      readFileSync(context.resourcePath),
    );
    expect(code).toContain("export default");
  });
});
