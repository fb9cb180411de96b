// What a reader gets besides the catalog: its script, a calendar, a zone. Names are CLDR's, and the
// sample translations are model-written.

import { afterEach, describe, expect, test, vi } from "vitest";
import { createLocalizer } from "../../../src/gettext.js";
import { environmentLocales, loadLocalizer, loadTranslator } from "../../../src/node.js";
import { catalogOf, entry, po } from "../../support/catalogs.js";
import { scratchFolder } from "../../support/scratch.js";

const ID = "%(month)s %(day)d";
const DATE = Date.UTC(2025, 2, 21, 23);
const TRANSLATIONS = {
  de: "%(day)d. %(month)s",
  "sr@latin": "%(weekday)s, %(day)d. %(month)s",
  pa: "%(day)d %(month)s",
  fa: "%(localDay)d %(localMonth)s %(localYear)d",
  ja: "%(era)s%(localYear)d年",
  no: "%(day)d. %(month)s",
};

const { folder: directory, write } = scratchFolder();
const catalogs = {};
for (const [language, translation] of Object.entries(TRANSLATIONS)) {
  const file = [[entry(ID, translation, { context: "date fields" })], { language }];
  write(`${language}.po`, po(...file));
  catalogs[language] = catalogOf(...file);
}

afterEach(() => vi.unstubAllEnvs());

describe.each([
  ["createLocalizer", createLocalizer({ catalogs, timeZone: "UTC" })],
  ["loadLocalizer", loadLocalizer({ directory, timeZone: "UTC" })],
])("%s", (_, localizer) => {
  test.each([
    ["sr-RS", "sr-Latn-RS", "petak, 21. mart"],
    ["pa-PK", "pa-Guru-PK", "21 ਮਾਰਚ"],
    ["fa", "fa", "۱ \u2068فروردین\u2069 ۱۴۰۴"],
    ["ja-u-ca-japanese", "ja-u-ca-japanese", "令和7年"],
    ["nn-NO", "no-NO", "21. mars"],
    ["de-CH", "de-CH", "21. März"],
  ])("%s has its dates and numbers as %s", async (wanted, localeName, expected) => {
    const translator = await localizer.translator(wanted);
    expect([translator.localeName, translator.td(ID, DATE)]).toEqual([localeName, expected]);
  });

  test("a reader may have a zone of their own", async () => {
    const dayIn = async (timeZone) => (await localizer.translator("de", { timeZone })).td(ID, DATE);
    expect([await dayIn("Asia/Tokyo"), await dayIn(undefined)]).toEqual(["22. März", "21. März"]);
    expect(await dayIn(null)).toBe("21. März");
    await expect(dayIn(2)).rejects.toThrow("unknown time zone 2");
    await expect(dayIn("Europe/Nowhere")).rejects.toThrow(/Europe\/Nowhere/);
    expect(localizer.translator("de", { timeZone: "UTC" })).toBe(
      localizer.translator("de", { timeZone: "UTC" }),
    );
  });

  test("tags has the languages in BCP 47, the source's too", () => {
    expect(localizer.tags).toEqual(["de", "en", "fa", "ja", "no", "pa", "sr-Latn"]);
  });
});

function setEnvironment(settings) {
  const given = Object.fromEntries(settings.split(" ").map((setting) => setting.split("=")));
  for (const name of ["LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LC_NUMERIC", "LC_TIME"]) {
    vi.stubEnv(name, given[name]);
  }
}

test.each([
  ["LANG=en_US.UTF-8 LANGUAGE=de", "21. März"],
  ["LANG=de_DE.UTF-8 LC_NUMERIC=C", "21. März"],
  ["LANG=de_DE.UTF-8 LC_TIME=C", "21. März"],
  ["LANG=en_US.UTF-8 LC_TIME=fr_FR.UTF-8 LC_NUMERIC=de_DE.UTF-8", "mars 21"],
  ["LANG=sr_RS.UTF-8", "petak, 21. mart"],
])("under %s, a command's date is %s", (settings, expected) => {
  setEnvironment(settings);
  expect(loadTranslator({ directory, timeZone: "UTC" }).td(ID, DATE)).toBe(expected);
});

test("a command's digits follow the catalog's script too", () => {
  const { t } = loadTranslator({ directory, locale: "pa-PK", numbers: "cldr" });
  expect(t("%d", 21)).toBe("21");
});

test.each([
  ["LANG=fr_FR.UTF-8 LANGUAGE=de::ru", ["de", "ru"]],
  ["LANG=fr_FR.UTF-8 LC_MESSAGES=he_IL", ["he_IL"]],
  ["LC_ALL=C.UTF-8 LANGUAGE=de", ["C.UTF-8"]],
])("environmentLocales under %s", (settings, expected) => {
  setEnvironment(settings);
  expect(environmentLocales()).toEqual(expected);
});
