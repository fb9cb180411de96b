// Holds a built localizer to loadLocalizer, over the same PO files.

import { join } from "node:path";
import { LANGUAGE_ALIASES, REGION_ALIASES } from "../../locales/generated/aliases.js";
import { availableLocales } from "../../src/index.js";
import { loadLocalizer } from "../../src/node.js";
import { build, templateOf } from "./built.js";
import { entry, po, RULES } from "./catalogs.js";

const NUMBERS = "%s %'d %'.1f %I'd %'s <a href=\"%d\">";
const NAMES = "weekday shortWeekday month shortMonth standaloneMonth dayPeriod localMonth era";
export const DATE = `${NAMES.replace(/\w+/g, "%($&)s")} %(day)d %(localYear)d`;
/** Regions differ most on January and September. */
const TIMES = [0, Date.UTC(2025, 8, 3, 15)];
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
      entry(HOURS, ["%'s one", "%'s other"]),
      entry(DATE, `${DATE}.`, { context: "date fields" }),
    ];
    write(`${folder}/${language}.po`, po(entries, { language, rule: RULES.de }));
  }
  return write(`${folder}/messages.pot`, templateOf(messages));
}

function answersOf({ t, tn, td, language, direction, localeName }, languages, hasDates) {
  return {
    language,
    direction,
    localeName,
    from: t("from"),
    reached: languages.filter((other) => t(`only ${other}`) === "yes"),
    numbers: t(NUMBERS, "Ada", -1234567, 1234.5, 1234, -12345.25, -5),
    hours: hasDates && [0, 1, 1.5, 21].map((n) => tn(...HOURS, n)),
    dates: hasDates && TIMES.flatMap((time) => [td(DATE, time), td(`${DATE}!`, time)]),
  };
}

/**
 * The requests that the two answer differently, and the tags that lead to no catalog of theirs.
 * Dates and fractions are slow to set up, so they are left out for the requests that are `undated`.
 */
export async function disagreements(
  template: string,
  requests: string[],
  sourceLanguage = "en",
  undated = [],
) {
  const onError = () => {};
  const built = build(template, sourceLanguage).createLocalizer({ timeZone: "UTC", onError });
  const loaded = loadLocalizer({
    directory: join(template, ".."),
    sourceLanguage,
    timeZone: "UTC",
    onError,
  });
  const wrong = [];
  const compare = (wanted, actual, expected) => {
    if (JSON.stringify(actual) !== JSON.stringify(expected))
      wrong.push({ wanted, actual, expected });
  };
  compare("the lists", [built.languages, built.tags], [loaded.languages, loaded.tags]);
  for (const tag of built.tags)
    compare(`the tag ${tag}`, (await built.translator(tag)).language, tag);
  for (const list of [requests, undated]) {
    for (const wanted of list) {
      const translators = [await built.translator(wanted), loaded.translator(wanted)];
      compare(
        wanted,
        ...translators.map((translator) =>
          answersOf(translator, loaded.languages, list === requests),
        ),
      );
    }
  }
  return wrong;
}
