import fc from "fast-check";
import { expect, test } from "vitest";
import { matchLocales } from "../../src/index.js";
import { runs } from "../support/runs.js";

const words = (text) => text.split(" ").filter(Boolean);
const check = (wanted, available, expected) =>
  expect(matchLocales(wanted, words(available))).toEqual(words(expected));

test.each([
  ["es-MX", "es es_ES es_419 es_MX", "es_MX es_419 es"],
  ["en-AT", "en en_GB en_001 en_150", "en_150 en_001 en"],
  ["pt-AO", "pt pt_BR pt_PT", "pt_PT pt"],
  ["zh-MO", "zh zh_TW zh_Hant zh_HK", "zh_HK zh_Hant"],
  ["de", "de_DE de", "de"],
])("%s among %s goes up through its parents", check);

test.each([
  ["PT_br", "pt-BR", "pt-BR"],
  ["de_DE.UTF-8", "de_DE de_DE.UTF-8", "de_DE.UTF-8 de_DE"],
  ["iw", "he", "he"],
  ["fil-PH", "tl", "tl"],
  ["prs", "fa fa_AF", "fa_AF fa"],
  ["de-756", "de de_CH", "de_CH de"],
  ["no_NO", "nn nb", "nb"],
  ["nb", "no nb", "nb no"],
  ["zh-Hans", "zh zh_Hans", "zh_Hans zh"],
  ["no-NO", "nb no", "no nb"],
  ["pt-PT-x-ao90", "pt_PT pt_PT_ao90", "pt_PT_ao90 pt_PT"],
  ["pt-BR", "pt-rPT pt-rBR", "pt-rBR"],
  ["zh-CN", "zh_Hant zh_Hans", "zh_Hans"],
  ["zh-TW", "zh_Hans zh_Hant", "zh_Hant"],
  ["sr-Latn", "sr sr@latin", "sr@latin"],
  ["sr-ME", "sr sr@latin", "sr@latin"],
  ["de-Latn-CH-u-nu-thai", "de_CH", "de_CH"],
])("%s is found among %s, however it is spelled", check);

test.each([
  ["de_DE_formal", "de_DE de_DE_formal", "de_DE_formal de_DE"],
  ["ca-ES-valencia", "ca ca@valencia", "ca@valencia ca"],
  ["ca@valencia", "ca ca-ES-valencia", "ca-ES-valencia ca"],
  ["de@formal", "de_AT de_AT_formal", "de_AT_formal de_AT"],
  ["de_AT@euro", "de", "de"],
  ["de-DE", "de_DE_formal", ""],
  ["en", "en@quot en-x-pirate en-XA", ""],
  ["ar-EG", "ar-XB", ""],
  ["en-XA", "en en-XA", "en-XA en"],
])("%s among %s gets a variant or a pseudo-locale only by asking", check);

test.each([
  ["de", "de_AT de_DE de_CH", "de_DE"],
  ["de-CH", "de_AT", "de_AT"],
  ["pt", "pt_PT pt_BR", "pt_BR"],
  ["pt-PT", "pt_BR pt_AO", "pt_AO"],
  ["es-AR", "es_ES es_CL es_MX", "es_MX"],
  ["en-NZ", "en_US en_AU en_GB", "en_GB"],
  ["en-PH", "en_GB en_US", "en_US"],
  ["en", "en_GB en_CA", "en_CA"],
  ["zh-Hant", "zh zh_HK zh_TW", "zh_TW"],
  ["zh-HK", "zh_CN zh_TW", "zh_TW"],
])("%s among %s falls back on one other region", check);

test.each([
  ["zh-TW", "zh_SG zh_CN", "zh_CN"],
  ["sr_RS@latin", "sr sr_RS", "sr_RS sr"],
  ["az-IR", "az@cyrillic az", "az"],
  ["nb", "nn da", ""],
])("%s among %s falls back on another script, but on no other language", check);

test.each([
  ["de-DE,de;q=0.9,en;q=0.8", "en de", "de en"],
  ["en;q=0.5, fr ; Q=0.8 ,de", "de en fr", "de fr en"],
  ["fr;q=0,5,de;q=0,8,en;q=0,6", "de en fr", "de en fr"],
  ["fr;q=.2,de;q=0.2", "de fr", "fr de"],
  ["de;q=0,*,und,fr;q=0.000", "de en fr", ""],
  ["de;q=2,fr;q=x,it;,;q=1,../es,,ja;q=0.1", "de fr it es ja", "ja"],
  [`${"xx,".repeat(31)}de,fr`, "de fr", "de"],
  [["fr-CA", new Intl.Locale("de-AT")], "de fr", "fr de"],
  [undefined, "en", ""],
  [null, "en", ""],
])("the request %j is read by weight", check);

test("no string makes it throw, and the answer is a part of what is available", () => {
  const pieces = words("de zh und Hant 419 CH u nu x t - - _ . @ , ; q= 0 1 * constructor é");
  const name = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join("")),
    fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join("-")),
  );
  fc.assert(
    fc.property(name, fc.array(name), (wanted, available) => {
      const matches = matchLocales(wanted, available);
      expect(available).toEqual(expect.arrayContaining(matches));
      expect(new Set(matches).size).toBe(matches.length);
    }),
    { numRuns: runs(2000) },
  );
});

test.each([
  ["nn", "no da", "no"],
  ["nn-NO", "nb_NO", "nb_NO"],
  ["nn", "nn no", "nn"],
])("%s among %s falls back on its parent, Norwegian", check);

test.each([
  ["zh-cmn-Hant", "zh_CN zh_TW", "zh_TW"],
  ["zh-cmn-Hans-CN", "zh_CN zh_TW", "zh_CN"],
  ["zh-cmn-TW", "zh_CN zh_TW", "zh_TW"],
  ["zh-yue-HK", "zh_CN zh_TW", "zh_TW"],
  ["ar-arz-EG", "ar ar_EG", "ar_EG ar"],
])("%s among %s keeps the script and region after its extended language", check);

test.each([
  ["de,de-CH;q=0", "de_CH", ""],
  ["de,de-CH;q=0", "de_CH de_AT", "de_AT"],
  ["de,de-CH;q=0", "de de_CH", "de"],
  ["de-CH,de;q=0", "de de_CH", "de_CH"],
  ["zh,zh-Hant;q=0.0", "zh_TW", ""],
  ["hsb,de;q=0", "hsb_DE", "hsb_DE"],
])("%s among %s gets nothing that it refuses", check);
