import { expect, test } from "vitest";
import { availableLocales } from "../../../src/index.js";
import { catalogTag, directionOf, languageTag } from "../../../src/locale/names/tag.js";

test.each([
  ["de_CH.UTF-8", "de-CH"],
  ["sr_RS@latin", "sr-Latn-RS"],
  ["ZH_hant_tw", "zh-Hant-TW"],
  ["ca_ES@valencia", "ca-ES-valencia"],
  ["de_AT@euro", "de-AT"],
  ["en@quot", "en"],
  ["iw_IL", "he-IL"],
  ["prs", "fa-AF"],
  ["no-nynorsk", "nn"],
  ["ar-u-ca-islamic-nu-arab", "ar-u-ca-islamic-nu-arab"],
  ["de-u-nu-x", "de"],
  ["pt-rBR", "pt-BR"],
  ["zh_CN_#Hans", "zh-Hans-CN"],
  ["sr_RS_#Latn", "sr-Latn-RS"],
  ["zh__#Hant", "zh-Hant"],
  ["zh_TW_#Hant_u-ca-roc", "zh-Hant-TW-u-ca-roc"],
  ["en_US_#u-fw-mon", "en-US"],
  ["zh-CHT", "zh-Hant"],
  ["zh-CHS", "zh-Hans"],
  ["en-US@posix", "en-US"],
  ["en_US_POSIX", "en-US"],
  ["C", undefined],
  ["POSIX", undefined],
  ["de CH", undefined],
  ["", undefined],
])("%j has the tag %s, which Intl spells alike", (name, tag) => {
  expect(languageTag(name)).toBe(tag);
  expect(Intl.getCanonicalLocales(tag)[0]).toBe(tag);
});

test.each([
  ["de_DE_formal", "de-DE-formal"],
  ["pt_PT_ao90", "pt-PT-x-ao90"],
  ["en@quot", "en-x-quot"],
  ["en-x-pirate", "en-x-pirate"],
  ["sr@ijekavianlatin", "sr-x-ijekavia-nlatin"],
])("the catalog %s has the tag %s, which Intl takes and which is its own tag", (name, tag) => {
  expect([catalogTag(name), catalogTag(tag), ...Intl.getCanonicalLocales(tag)]).toEqual([
    tag,
    tag,
    tag,
  ]);
});

test.each([
  ["iw", "rtl"],
  ["pa_PK", "rtl"],
  ["pa-586", "rtl"],
  ["arz", "rtl"],
  ["ar-XB", "rtl"],
  ["ar-Latn", "ltr"],
  ["sd_IN@devanagari", "ltr"],
  ["sd-IN", "ltr"],
  ["C", "ltr"],
  ["xx", "ltr"],
])("%s runs %s", (name, direction) => {
  expect(directionOf(name)).toBe(direction);
});

test("every locale runs as its likely script does", () => {
  const scripts = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"];
  const isRightToLeft = (name) => scripts.includes(new Intl.Locale(name).maximize().script);
  const found = availableLocales().filter((name) => directionOf(name) === "rtl");
  expect(found).toEqual(availableLocales().filter(isRightToLeft));
});
