import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { NumberFormat } from "@formatjs/intl-numberformat";
import { expect, test } from "vitest";
import * as cldr from "../../../locales/cldr.js";
import { availableLocales, createFormatter, localeFromIntl } from "../../../src/index.js";
import { lookUpLocale } from "../../../src/locale/numbers/lookup.js";
import { ROOT } from "../../support/scratch.js";

const CLDR = join(ROOT, "node_modules/cldr-numbers-full/main");
const FORMATJS = join(ROOT, "node_modules/@formatjs/intl-numberformat/locale-data");

const numbersOf = (locale) =>
  JSON.parse(readFileSync(join(CLDR, locale, "numbers.json"), "utf8")).main[locale].numbers;

/** 1234567890.5 by the locale's own pattern, without our reading of it. */
function byPattern(numbers, system) {
  const { decimal, group } = numbers[`symbols-numberSystem-${system}`];
  const shape = {
    "#,##0.###": "1,234,567,890.5",
    "#,##,##0.###": "1,23,45,67,890.5",
    "#,#0.###": "12,34,56,78,90.5",
  }[numbers[`decimalFormats-numberSystem-${system}`].standard];
  const digits = [...cldr.numberingSystems[system]._digits];
  return shape.replace(/./g, (mark) => ({ ",": group, ".": decimal })[mark] ?? digits[mark]);
}

test("all 766 locales are available", () => {
  expect(availableLocales()).toEqual(readdirSync(CLDR).sort());
  expect(availableLocales()).toHaveLength(766);
});

test("every locale prints as its CLDR file says, in each of its numbering systems", () => {
  for (const locale of availableLocales()) {
    const numbers = numbersOf(locale);
    const print = (format, value, options) =>
      createFormatter({ locale, ...options }).sprintf(format, value);
    const value = 1234567890.5;
    const preferred = numbers.defaultNumberingSystem;
    expect(print("%'.1f", value), locale).toBe(byPattern(numbers, "latn"));
    const { native } = numbers.otherNumberingSystems;
    expect(print("%I'.1f", value), locale).toBe(
      byPattern(numbers, native === "latn" ? preferred : native),
    );
    expect(print("%'.1f", value, { locale: `${locale}-u-nu-${preferred}` }), locale).toBe(
      byPattern(numbers, preferred),
    );
    const shortest = [1e3, 1e4, 1e5].findIndex((n) =>
      /\D/.test(print("%'d", n, { grouping: "auto" })),
    );
    expect(shortest + 1, locale).toBe(Number(numbers.minimumGroupingDigits));
  }
});

test("every decimal numbering system has CLDR's digits under any language", () => {
  const systems = Object.keys(cldr.numberingSystems).filter(
    (name) => cldr.numberingSystems[name]._digits,
  );
  expect(systems).toHaveLength(78);
  for (const system of systems) {
    const { sprintf } = createFormatter({ locale: `en-u-nu-${system}` });
    expect(sprintf("%010d", 123456789), system).toBe(cldr.numberingSystems[system]._digits);
  }
});

test.each(["roman", "nonsense", "constructor"])("-u-nu-%s is ignored, as by Intl", (system) => {
  expect(lookUpLocale(`ar-EG-u-nu-${system}`)).toEqual(lookUpLocale("ar-EG"));
});

test("every language and script, in every region, resolves as UTS #35 says", () => {
  const wrong = [];
  for (const name of availableLocales().filter((locale) =>
    /^[a-z]+(-[A-Z][a-z]{3})?$/.test(locale),
  )) {
    const [language, script] = name.split("-");
    for (const region of cldr.regions) {
      const serving = cldr.servingLocale(language, script, region);
      const [ours, theirs] = [`${name}-${region}`, serving].map((tag) =>
        JSON.stringify(lookUpLocale(tag)),
      );
      if (ours !== theirs) wrong.push(`${name}-${region}`);
    }
  }
  expect(wrong).toEqual([]);
});

/** Gives FormatJS its data, and returns the locales that it has. */
function loadFormatJs() {
  const files = readdirSync(FORMATJS);
  const shipped = availableLocales().filter((locale) => files.includes(`${locale}.js`));
  for (const locale of shipped) {
    const source = readFileSync(join(FORMATJS, `${locale}.js`), "utf8");
    runInNewContext(source, { Intl: { NumberFormat } });
  }
  return shipped;
}

const shipped = loadFormatJs();
/** Where FormatJS has the symbols of an older CLDR. In bn-IN it has other default digits. */
const OLDER = ["ba", "blo", "fr-RW", "gl", "kk-Arab", "tn", "tn-BW", "to"];

test("FormatJS agrees, but for the locales where its CLDR is older", () => {
  const differing = shipped.filter((locale) => {
    const theirs = new NumberFormat(locale, { numberingSystem: "latn" });
    const values = [1234.5, 12345.5, 1234567890.5];
    const print = (option) =>
      values.map((value) =>
        createFormatter({ locale: option, grouping: "auto" }).sprintf("%'.1f", value),
      );
    const expected = values.map((value) => theirs.format(value));
    expect(print(localeFromIntl(locale, NumberFormat)), locale).toEqual(expected);
    return `${print(locale)}` !== `${expected}`;
  });
  expect(shipped.length).toBeGreaterThan(500);
  expect(differing).toEqual(OLDER);
});

const SIGNED_VALUES = [-1234567890.5, -12345.5, -1234.5, -5, -0, 0, 0.5, 1234.5, 1234567890.5];
const SIGNED_FORMATS = [
  ["%'.1f", { minimumFractionDigits: 1 }],
  ["%+'.1f", { minimumFractionDigits: 1, signDisplay: "always" }],
  ["%.1f", { minimumFractionDigits: 1, useGrouping: false }],
  ["%+'d", { maximumFractionDigits: 0, roundingMode: "trunc", signDisplay: "always" }],
];

/** Whether `numbers: "cldr"` in `locale` writes what `Format` does in `tag`. */
function printsAlike(locale, tag, Format) {
  const { sprintf } = createFormatter({ locale, numbers: "cldr" });
  return SIGNED_FORMATS.every(([format, options]) => {
    const theirs = new Format(tag, options);
    // An integer has no negative zero.
    const values = SIGNED_VALUES.map((value) => (format.endsWith("d") ? value + 0 : value));
    return values.every((value) => sprintf(format, value) === theirs.format(value));
  });
}

test("under numbers: cldr, signs, digits and groups are FormatJS's wherever its data is ours", () => {
  const hasOurData = (locale) => {
    const data = NumberFormat.localeData[locale];
    const [system] = data.nu;
    const { decimalPoint, thousandsSep, signs } = cldr.symbolsOf(
      locale,
      cldr.preferencesOf(locale).defaultSystem,
    );
    const symbols = data.numbers.symbols[system];
    return (
      system === cldr.preferencesOf(locale).defaultSystem &&
      symbols.decimal === decimalPoint &&
      symbols.group === thousandsSep &&
      symbols.minusSign === (signs?.minus ?? "-") &&
      symbols.plusSign === (signs?.plus ?? "+")
    );
  };
  const comparable = shipped.filter(hasOurData);
  expect(shipped.filter((locale) => !hasOurData(locale))).toEqual([...OLDER, "bn-IN"].sort());
  expect(comparable.filter((locale) => !printsAlike(locale, locale, NumberFormat))).toEqual([]);
});

test.each([
  ["FormatJS", NumberFormat],
  ["the host", Intl.NumberFormat],
])("a record read off %s writes signs and default digits as it does", (_, Format) => {
  const tags = [...Format.supportedLocalesOf(shipped), "ar-EG-u-nu-latn", "he-u-nu-arab"];
  expect(tags.filter((tag) => !printsAlike(localeFromIntl(tag, Format), tag, Format))).toEqual([]);
});

test("every locale has the signs and the default digits of its CLDR file", () => {
  for (const locale of availableLocales()) {
    const numbers = numbersOf(locale);
    const system = numbers.defaultNumberingSystem;
    const { minusSign, plusSign } = numbers[`symbols-numberSystem-${system}`];
    const { sprintf } = createFormatter({ locale, numbers: "cldr" });
    const digits = byPattern(numbers, system);
    expect(sprintf("%'.1f", -1234567890.5), locale).toBe(minusSign + digits);
    expect(sprintf("%+'.1f", 1234567890.5), locale).toBe(plusSign + digits);
  }
});

test("every alias that Intl turns into a known locale resolves as that", () => {
  const isIso639_2 = ({ _reason, _replacement }) =>
    ["overlong", "bibliographic"].includes(_reason) && !_replacement.includes("-");
  const languageAliases = Object.keys(cldr.languageAliases).filter(
    (alias) => !isIso639_2(cldr.languageAliases[alias]),
  );
  const regionAliases = Object.keys(cldr.regionAliases).flatMap((region) =>
    ["ar", "de", "en", "es", "fr", "pt", "sw", "uz"].map((language) => `${language}-${region}`),
  );
  const canonical = (alias) => {
    try {
      return Intl.getCanonicalLocales(alias)[0];
    } catch {
      return undefined;
    }
  };
  const accepted = [...languageAliases, ...regionAliases].filter((alias) =>
    lookUpLocale(canonical(alias) ?? ""),
  );
  const differs = (alias) =>
    !isDeepStrictEqual(lookUpLocale(alias), lookUpLocale(canonical(alias)));
  expect(accepted).toEqual(expect.arrayContaining(["prs", "swc", "de-756"]));
  expect(accepted.filter(differs)).toEqual([]);
});
