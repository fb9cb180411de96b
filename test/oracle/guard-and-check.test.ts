// The check against the translator itself, on real messages that are then damaged.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkCatalog } from "../../src/check/index.js";
import { parseCatalog } from "../../src/gettext.js";
import { catalogOf, entry } from "../support/catalogs.js";
import { argumentsFor, isPassedOver } from "./awkward-calls.js";
import { damage, random, withNames } from "./damage.js";
import { systemCatalogs } from "./system-catalogs.js";

const OURS = ["c-format", "javascript-format", "js-format", "python-format", "php-format"];
const FLAGS = [...OURS, "perl-format", ""];

const MESSAGES = systemCatalogs(300).flatMap((path) => {
  const { entries, headers } = parseCatalog(readFileSync(path));
  const header = { language: path.split("/").at(-3), rule: headers["plural-forms"] ?? "" };
  const formats = entries.filter(({ id }) => id.includes("%"));
  const plurals = entries.filter(({ plural }) => plural !== undefined);
  const sample = [
    ...random.sample(formats, 20),
    ...random.sample(plurals, 5),
    ...random.sample(entries, 5),
  ];
  return sample.map(({ id, plural, translations }) => {
    const rename = random.chance(0.3) ? withNames : (text) => text;
    const ids = plural === undefined ? [id] : [id, plural];
    return { header, ids: ids.map(rename), translations: translations.map(rename) };
  });
});

function catalogFor({ header, ids }, translations, flags) {
  const text =
    ids.length > 1
      ? entry(ids, translations, { flags })
      : entry(ids[0], translations[0], { flags });
  return catalogOf([text], ids.length > 1 ? header : { ...header, rule: "" });
}

function damageOne(translations) {
  const form = random.below(translations.length);
  return translations.with(form, damage(translations[form]) || translations[form]);
}

test.each(FLAGS)("whatever t passes over under the flag %j, the check reports", (flags) => {
  const missed = [];
  let passedOver = 0;
  for (const message of MESSAGES) {
    const args = argumentsFor(message.ids);
    const translations = damageOne(message.translations);
    const catalog = catalogFor(message, translations, flags);
    if (!args || translations[0] === "" || !isPassedOver(catalog, message.ids, args)) continue;
    passedOver++;
    const isGraveEnough = ({ severity }) => severity === "error" || !OURS.includes(flags);
    if (!checkCatalog(catalog).some(isGraveEnough)) missed.push({ ids: message.ids, translations });
  }
  console.log({ flags, messages: MESSAGES.length, passedOver, missed: missed.length });
  expect(missed.slice(0, 5)).toEqual([]);
  expect(passedOver).toBeGreaterThan(1000);
});

const WHOLE_DIRECTIVE = /%(?:\(\w+\))?[-+ #'I.*$\d]*[hlLqjzt]*[a-zA-Z%]/g;
const wordsOf = (text) => text.replace(WHOLE_DIRECTIVE, "").replace(/\P{L}/gu, "");

test.each(["c-format", "python-format", ""])(
  "a suggestion under the flag %j passes the check, and has the words of the sound translation",
  (flags) => {
    const wrong = [];
    let suggested = 0;
    for (const message of MESSAGES) {
      if (checkCatalog(catalogFor(message, message.translations, flags)).length > 0) continue;
      const damaged = damageOne(message.translations);
      const found = checkCatalog(catalogFor(message, damaged, flags)).find((one) => one.suggestion);
      if (!found || found.code === "newline") continue;
      // A directive that the damage turned into "%%d" is text from then on.
      const percentSigns = (texts) => texts.join("").split(/%%[\w(.*#-]/).length;
      if (
        found.code !== "percent-before-number" &&
        percentSigns(damaged) > percentSigns(message.translations)
      )
        continue;
      suggested++;
      const form = damaged.findIndex((text, index) => text !== message.translations[index]);
      const { suggestion, translation } = found;
      const passes =
        checkCatalog(catalogFor(message, damaged.with(form, suggestion), flags)).length === 0;
      // Some damage adds a word, and then that is to be kept.
      const added = translation.endsWith("10%ig") ? "ig" : "";
      const keepsWords = wordsOf(suggestion) === wordsOf(message.translations[form]) + added;
      if (!passes || !keepsWords) wrong.push({ ids: message.ids, translation, suggestion, passes });
    }
    console.log({ flags, suggested, wrong: wrong.length });
    expect(wrong.slice(0, 12)).toEqual([]);
    expect(suggested).toBeGreaterThan(500);
  },
);
