import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CLDR_NAMES, disagreements, writeSet } from "../../support/built-agreement.js";
import { createRandom } from "../../support/random.js";
import { scratchFolder } from "../../support/scratch.js";

const { write } = scratchFolder();

const SEED = Number(process.env.SEED ?? 1);

// Straight from CLDR's files, and not from the tables that the build goes by.
const cldr = createRequire(import.meta.url);
const likely = cldr("cldr-core/supplemental/likelySubtags.json").supplemental.likelySubtags;
const SCRIPTS = Object.keys(cldr("cldr-core/scriptMetadata.json").scriptMetadata);
const { codeMappings } = cldr("cldr-core/supplemental/codeMappings.json").supplemental;
const { territoryAlias } = cldr("cldr-core/supplemental/aliases.json").supplemental.metadata.alias;
const GROUPS = Object.keys(likely).flatMap((name) => /^und-(\d{3})$/.exec(name)?.[1] ?? []);
const REGIONS = [
  ...Object.keys(codeMappings).filter((code) => /^[A-Z]{2}$/.test(code) && !territoryAlias[code]),
  "001",
  ...GROUPS,
];

const extend = (names, subtags) =>
  names.flatMap((name) => subtags.map((subtag) => `${name}-${subtag}`));
const scriptsOf = (language) => [
  ...new Set(
    Object.values(likely)
      .filter((full) => full.startsWith(`${language}-`))
      .map((full) => full.split("-")[1]),
  ),
];

/** Every region and every script. With NAMES=all every pair too, and else those of some scripts. */
function namesOf(language, random) {
  const paired =
    process.env.NAMES === "all" ? SCRIPTS : [...scriptsOf(language), random.pick(SCRIPTS)];
  return [
    ...extend([language], SCRIPTS),
    ...extend([language, ...extend([language], paired)], REGIONS),
  ];
}

/** The codes under which readers may get one of the catalogs, by the host's aliases. */
function codesFor(names) {
  const codeOf = (name) =>
    new Intl.Locale(name.split(/[-_@]/)[0]).language.replace(/^n[on]$/, "nb");
  const own = names.map(codeOf);
  return bareLanguages.filter((language) => own.includes(codeOf(language)));
}

const bareLanguages = CLDR_NAMES.filter(
  (name) => !name.includes("-") && !["und", "src"].includes(name),
);

test.each([
  ["zh_CN zh_TW", "en"],
  ["zh_Hant zh_HK yue", "en"],
  ["zh_Hans zh_Hant", "en"],
  ["no nb ky fa", "en"],
  ["pt-rBR pt_PT pt_PT_ao90 sr sr@ijekavianlatin", "en"],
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
  const regional = extend(codesFor([...languages, source]).slice(0, 1), REGIONS);
  const requests = [...own, ...languages, ...headers, ...regional, "no-NO", "prs-DE", "ky-TR"];
  const undated = [
    ...CLDR_NAMES,
    ...codesFor([...languages, source]).flatMap((code) => namesOf(code, createRandom(SEED))),
  ];
  expect((await disagreements(template, requests, source, undated)).slice(0, 3)).toEqual([]);
});

const FAMILIES = "zh sr en es pt az uz pa ku kk mn ff no nb nn fa ar de ca ms ky ug ha".split(" ");

test.each(Array.from({ length: 12 }, (_, index) => SEED * 100 + index))(
  "so does the random set %d, in every region and script",
  async (seed) => {
    const random = createRandom(seed);
    const families = [...random.sample(FAMILIES, 2), random.pick(bareLanguages)];
    const nameIn = (language) => {
      const regions = CLDR_NAMES.flatMap((name) =>
        name.startsWith(`${language}-`) ? (/-([A-Z]{2}|419)$/.exec(name)?.[1] ?? []) : [],
      );
      const script = random.chance(0.3) && random.pick(scriptsOf(language));
      const region = random.chance(0.6) && random.pick(random.chance(0.8) ? regions : REGIONS);
      return [language, script, region].filter(Boolean).join("_");
    };
    const variant = () => (random.chance(0.15) ? random.pick(["_formal", "@quot", "_ao90"]) : "");
    const languages = [
      ...new Set(Array.from({ length: 6 }, () => nameIn(random.pick(families)) + variant())),
    ];
    const source = random.chance(0.5) ? "en" : nameIn(random.pick(families));
    const template = writeSet(write, `random ${seed}`, languages);
    const names = codesFor([...languages, source]).flatMap((code) => namesOf(code, random));
    const wrong = await disagreements(
      template,
      [...languages, ...random.sample(names, 150)],
      source,
      names,
    );
    expect(wrong.slice(0, 3), `${languages} over ${source}`).toEqual([]);
  },
);

const BATCH = 12;

test.each(Array.from({ length: Math.ceil(bareLanguages.length / BATCH) }, (_, index) => index))(
  "so does a catalog in each language, in every region and every script: batch %d",
  async (batch) => {
    const languages = bareLanguages.slice(batch * BATCH, (batch + 1) * BATCH);
    const template = writeSet(write, `batch ${batch}`, languages);
    const own = CLDR_NAMES.filter((name) => languages.includes(name.split("-")[0]));
    const names = extend(languages, [...REGIONS, ...SCRIPTS]);
    expect((await disagreements(template, own, "en", names)).slice(0, 3)).toEqual([]);
  },
);
