import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { NumberFormat } from "@formatjs/intl-numberformat";
import { expect, test } from "vitest";
import * as cldr from "../../locales/cldr.js";
import { availableLocales, createFormatter, localeFromIntl } from "../../src/index.js";
import { lookUpLocale } from "../../src/locale/lookup.js";
import { ROOT } from "../support/scratch.js";

const CLDR = join(ROOT, "node_modules/cldr-numbers-full/main");
const FORMATJS = join(ROOT, "node_modules/@formatjs/intl-numberformat/locale-data");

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
    const { numbers } = JSON.parse(readFileSync(join(CLDR, locale, "numbers.json"), "utf8")).main[
      locale
    ];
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

test("FormatJS agrees, but for the locales where its CLDR is older", () => {
  const shipped = availableLocales().filter((locale) =>
    readdirSync(FORMATJS).includes(`${locale}.js`),
  );
  const differing = shipped.filter((locale) => {
    runInNewContext(readFileSync(join(FORMATJS, `${locale}.js`), "utf8"), {
      Intl: { NumberFormat },
    });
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
  expect(differing).toEqual(["ba", "blo", "fr-RW", "gl", "kk-Arab", "tn", "tn-BW", "to"]);
});
