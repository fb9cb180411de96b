// Holds a built localizer to loadLocalizer, over the same PO files.

import { join } from "node:path";
import { LANGUAGE_ALIASES, REGION_ALIASES } from "../../locales/generated/aliases.js";
import { availableLocales } from "../../src/index.js";
import { loadLocalizer } from "../../src/node.js";
import { build, templateOf } from "./built.js";
import { entry, po, RULES } from "./catalogs.js";

const NUMBERS = "%s %'d %'.1f %I'd %'s <a href=\"%d\">";
const DATE = "%(weekday)s %(month)s %(day)d %(localYear)d";
const HOURS = ["%'s hour", "%'s hours"];

const ALIASED_REGIONS = availableLocales().flatMap((name) =>
  Object.entries(REGION_ALIASES)
    .filter(([, region]) => name.endsWith(`-${region}`))
    .map(([alias]) => name.replace(/\w+$/, alias)),
);

/** CLDR's names and aliases. */
export const CLDR_NAMES = [
  ...availableLocales(),
  ...Object.keys(LANGUAGE_ALIASES),
  ...ALIASED_REGIONS,
];

export function writeSet(write, folder: string, languages: string[]) {
  const messages = [
    ["from"],
    [NUMBERS],
    [DATE, { context: "date fields" }],
    [HOURS],
    ...languages.map((language) => [`only ${language}`]),
  ];
  for (const language of languages) {
    const entries = [
      entry("from", language),
      entry(`only ${language}`, "yes"),
      entry(DATE, `${DATE}.`, { context: "date fields" }),
    ];
    write(`${folder}/${language}.po`, po(entries, { language, rule: RULES.de }));
  }
  return write(`${folder}/messages.pot`, templateOf(messages));
}

function answersOf({ t, tn, td, language, direction, localeName }, languages) {
  return {
    language,
    direction,
    localeName,
    from: t("from"),
    reached: languages.filter((other) => t(`only ${other}`) === "yes"),
    numbers: t(NUMBERS, "Ada", -1234567, 1234.5, 1234, -12345.25, -5),
    hours: [0, 1, 1.5, 21].map((n) => tn(...HOURS, n)),
    date: td(DATE, 0),
  };
}

/** The requests that the two answer differently. */
export async function disagreements(template: string, requests: string[], sourceLanguage = "en") {
  const built = build(template, sourceLanguage).createLocalizer({ timeZone: "UTC" });
  const loaded = loadLocalizer({
    directory: join(template, ".."),
    sourceLanguage,
    timeZone: "UTC",
  });
  const wrong = [];
  const compare = (wanted, actual, expected) => {
    if (JSON.stringify(actual) !== JSON.stringify(expected))
      wrong.push({ wanted, actual, expected });
  };
  compare("the lists", [built.languages, built.tags], [loaded.languages, loaded.tags]);
  for (const wanted of requests) {
    const translators = [await built.translator(wanted), loaded.translator(wanted)];
    compare(wanted, ...translators.map((translator) => answersOf(translator, loaded.languages)));
  }
  return wrong;
}
