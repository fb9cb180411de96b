// What the first release (b619c17) offered. Programs depend on it, so these lists never shrink.
// released/ru.json is that release's `compile` of released/ru.po, and is never made again.

import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { thrown } from "../support/thrown.js";
import { install, pack, shell } from "./installation.js";

const { folder, write } = scratchFolder();
install(folder, pack(folder));
cpSync(join(import.meta.dirname, "released"), folder, { recursive: true });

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
  write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["types.ts"] }));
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
