import fc from "fast-check";
import { expect, test } from "vitest";
import { CLDR_NAMES, disagreements, writeSet } from "../../support/built-agreement.js";
import { scratchFolder } from "../../support/scratch.js";

const { write } = scratchFolder();

const bareLanguages = CLDR_NAMES.filter((name) => !name.includes("-"));

test.each([
  ["zh_CN zh_TW", "en"],
  ["zh_Hant zh_HK yue", "en"],
  ["sr sr@latin", "en"],
  ["sr@latin bs hr", "en"],
  ["es es_419", "en"],
  ["es_AR es_ES es_MX", "en"],
  ["pt pt_BR", "en"],
  ["pt_PT pt_BR", "en"],
  ["ar", "en"],
  ["he", "en"],
  ["iw in tl no", "en"],
  ["nb nn", "en"],
  ["pa fa uz ks sd az ff", "en"],
  ["fa_AF ar_EG ar_MA ur", "en"],
  ["ca ca@valencia de_DE de_DE_formal de_CH", "en"],
  ["en_GB en_CA en@quot en-XA ar-XB", "en"],
  ["en de fr_CA", "fr"],
  ["en sr@latin", "sr"],
  ["en nn", "nb"],
  ["en zh_TW", "zh-CN"],
  ["en", "ru"],
  ["en", "he"],
  ["en", "ja"],
  ["tlh ace", "pt-PT"],
])("%s, over %s, answers every name as loadLocalizer does", async (set, source) => {
  const languages = set.split(" ");
  const template = writeSet(write, `${set} ${source}`, languages);
  const own = CLDR_NAMES.filter((name) =>
    [...languages, source].some((other) => name.slice(0, 2) === other.slice(0, 2)),
  );
  const part = fc.tuple(
    fc.constantFrom(...own, ...languages, "en", "C"),
    fc.constantFrom("", "", ";q=0.5", ";q=0"),
  );
  const headers = fc
    .sample(fc.array(part, { maxLength: 4 }), 300)
    .map((parts) => parts.map((each) => each.join("")).join());
  const wrong = await disagreements(template, [...CLDR_NAMES, ...languages, ...headers], source);
  expect(wrong.slice(0, 3)).toEqual([]);
});

test("so does a catalog in every language at once", async () => {
  const template = writeSet(
    write,
    "all",
    bareLanguages.filter((name) => !["und", "src"].includes(name)),
  );
  expect((await disagreements(template, CLDR_NAMES)).slice(0, 3)).toEqual([]);
});
