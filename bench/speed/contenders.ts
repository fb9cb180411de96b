// Who is measured. A contender loads only its own package, in its own process.

import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { BASELINE_FOLDER, ROOT } from "../checkouts.js";
import { builtTranslator } from "./built-localizer.js";
import {
  I18NEXT_MESSAGES,
  ICU_MESSAGES,
  MANY,
  MESSAGES,
  ONE,
  PROBE,
  realCatalog,
  translationsOf,
} from "./messages.js";
import { caller, formatting, reading, replaying, type Sprintf, type Task, task } from "./tasks.js";
import { GREETING } from "./workloads.js";

const require = createRequire(import.meta.url);

export const OURS = "intl-printf";
export const BUILT = "a built localizer";
export const BASELINE = "baseline";
export const BUILT_BASELINE = "the baseline's built localizer";
export const LITERAL = "template literal";

const BERLIN = { locale: "de", timeZone: "Europe/Berlin" };
/** As `Intl` writes a German date. */
const DATE = "%(weekday)s, %(day)d. %(month)s um %(hour).2d:%(minute).2d";
/** The languages of the shop example. */
const SHOP = ["de", "fa", "fr", "ja", "ru"];

async function ours(checkout = ROOT): Promise<Task[]> {
  const load = (entry: string) => import(pathToFileURL(resolve(checkout, "dist", entry)).href);
  const { createFormatter, dateFields, sprintf }: typeof import("intl-printf") =
    await load("index.js");
  const { createTranslator, parseCatalog }: typeof import("intl-printf/gettext") =
    await load("gettext.js");
  const { loadLocalizer }: typeof import("intl-printf/node") = await load("node.js");
  const catalogs = [parseCatalog(MESSAGES)];
  const { t, tn } = createTranslator({ catalogs });
  const dates = parseCatalog({ "": {}, [`date fields\x04${DATE}`]: [DATE] });
  const { td } = createTranslator({ catalogs: [dates], ...BERLIN });
  const localizer = loadLocalizer({
    directory: new URL("../../examples/shop/locale", import.meta.url),
  });
  return [
    ...formatting((workload) => {
      const { locale, numbers } = workload;
      return caller(locale ? createFormatter({ locale, numbers }).sprintf : sprintf, workload);
    }),
    task("dateFields in Europe/Berlin, and its format", (r) =>
      sprintf(DATE, dateFields(r[0], BERLIN)),
    ),
    task("td", (r) => td(DATE, r[0])),
    task("t", (r) => t(GREETING, r[0], r[1])),
    task("tn", (r) => tn(ONE, MANY, r[1])),
    task("createTranslator and one t", (r) =>
      createTranslator({ catalogs, locale: r[0] }).t("%d", r[1]),
    ),
    task("a localizer's translator(header)", (r) => localizer.translator(r[0]).language),
    replaying(createTranslator({ catalogs: [parseCatalog(realCatalog().mo)], locale: "C" }).t),
    ...reading((bytes) => createTranslator({ catalogs: [parseCatalog(bytes)] }).gettext(PROBE)),
  ];
}

async function built(checkout = ROOT): Promise<Task[]> {
  const { t, tn } = await builtTranslator(checkout);
  return [task("t", (r) => t(GREETING, r[0], r[1])), task("tn", (r) => tn(ONE, MANY, r[1]))];
}

/** For the replay, a printf gets its formats from a plain `Map`. */
function printf(sprintf: Sprintf): Task[] {
  const translations = translationsOf(realCatalog().mo);
  return [
    ...formatting((workload) => (workload.locale ? undefined : caller(sprintf, workload))),
    replaying((id, ...args) => sprintf(translations.get(id) ?? id, ...args)),
  ];
}

function numberFormat(NumberFormat: typeof Intl.NumberFormat): Task[] {
  return formatting(({ intl, locale = "en" }) => {
    const reused = intl && new NumberFormat(locale, intl);
    return reused && ((r) => reused.format(r[0]));
  });
}

function hostIntl(): Task[] {
  const reused = new Intl.DateTimeFormat(BERLIN.locale, {
    timeZone: BERLIN.timeZone,
    weekday: "long",
    day: "numeric",
    month: "long",
    hour: "2-digit",
    minute: "2-digit",
  });
  return [
    ...numberFormat(Intl.NumberFormat),
    task("dateFields in Europe/Berlin, and its format", (r) => reused.format(r[0])),
    task("td", (r) => reused.format(r[0])),
    task("createTranslator and one t", (r) => new Intl.NumberFormat(r[0]).format(r[1])),
  ];
}

function formatJs(): Task[] {
  const { NumberFormat } = require("@formatjs/intl-numberformat");
  const { match } = require("@formatjs/intl-localematcher");
  // Its locale data registers itself with the global constructor.
  Object.assign(Intl, { NumberFormat });
  for (const locale of ["en", "en-IN", "de", "fa", "ar-EG"]) {
    require(`@formatjs/intl-numberformat/locale-data/${locale}.js`);
  }
  const namesIn = (header: string): string[] => header.replace(/;[^,]*/g, "").split(",");
  return [
    ...numberFormat(NumberFormat),
    task("a localizer's translator(header)", (r) => match(namesIn(r[0]), SHOP, "en")),
  ];
}

function wordPress(): Task[] {
  const { createI18n, sprintf } = require("@wordpress/i18n");
  const i18n = createI18n(MESSAGES);
  return [
    task("t", (r) => sprintf(i18n.__(GREETING), r[0], r[1])),
    task("tn", (r) => sprintf(i18n._n(ONE, MANY, r[1]), r[1])),
  ];
}

function jed(): Task[] {
  const Jed = require("jed");
  const i18n = new Jed({ domain: "messages", locale_data: { messages: MESSAGES } });
  return [
    task("t", (r) => Jed.sprintf(i18n.gettext(GREETING), r[0], r[1])),
    task("tn", (r) => Jed.sprintf(i18n.ngettext(ONE, MANY, r[1]), r[1])),
  ];
}

/** With its messages compiled ahead, as its build does. */
function lingui(): Task[] {
  const { setupI18n } = require("@lingui/core");
  const { compileMessage } = require("@lingui/message-utils/compileMessage");
  const compiled = Object.entries(ICU_MESSAGES).map(([id, text]) => [id, compileMessage(text)]);
  const i18n = setupI18n({ locale: "ru", messages: { ru: Object.fromEntries(compiled) } });
  return [
    task("t", (r) => i18n._("greeting", { name: r[0], n: r[1] })),
    task("tn", (r) => i18n._("copied", { n: r[1] })),
  ];
}

async function i18next(): Promise<Task[]> {
  const t = await require("i18next").init({
    lng: "ru",
    resources: { ru: { translation: I18NEXT_MESSAGES } },
    interpolation: { escapeValue: false },
  });
  return [
    task("t", (r) => t("greeting", { name: r[0], n: r[1] })),
    task("tn", (r) => t("copied", { count: r[1] })),
  ];
}

function gettextParser(): Task[] {
  const parsers = require("gettext-parser");
  return reading((bytes, kind) => parsers[kind].parse(bytes).translations[""][PROBE].msgstr[0]);
}

export const CONTENDERS: Readonly<Record<string, () => Task[] | Promise<Task[]>>> = {
  [OURS]: ours,
  ...(BASELINE_FOLDER && { [BASELINE]: () => ours(BASELINE_FOLDER) }),
  [BUILT]: built,
  ...(BASELINE_FOLDER && { [BUILT_BASELINE]: () => built(BASELINE_FOLDER) }),
  [LITERAL]: () => formatting(({ literal }) => literal),
  "sprintf-js": () => printf(require("sprintf-js").sprintf),
  "fast-printf": () => printf(require("fast-printf").printf),
  printj: () => printf(require("printj").sprintf),
  "@tannin/sprintf": async () => printf((await import("@tannin/sprintf")).default as Sprintf),
  Intl: hostIntl,
  FormatJS: formatJs,
  "@wordpress/i18n": wordPress,
  jed,
  Lingui: lingui,
  i18next,
  "gettext-parser": gettextParser,
};
