// The sample translations are model-written. Which category a number has is CLDR's.

import { createRequire } from "node:module";
import { describe, expect, test, vi } from "vitest";
import { createTranslator, html, richText } from "../../../src/gettext.js";
import { rich } from "../../../src/react/index.js";
import { catalogOf, entry } from "../../support/catalogs.js";

const SIGNED_IN = { female: null, male: null, robot: "%s booted", other: "%s signed in" };
const PLACE = { one: "%dst place", two: "%dnd place", few: "%drd place", other: "%dth place" };

function catalogWith(language, kind, variants, translations) {
  const entries = Object.entries(translations).map(([key, text]) =>
    entry(variants[key] ?? variants.other, text, { context: `${kind}: ${key}` }),
  );
  return catalogOf(entries, { language });
}

describe("select", () => {
  const russian = catalogWith("ru", "select", SIGNED_IN, {
    female: "%s вошла",
    male: "",
    other: "%s вошёл",
  });
  const { select } = createTranslator({ catalogs: [russian] });

  test.each([
    ["female", "Ада вошла"],
    ["male", "Ада вошёл"],
    ["robot", "Ада booted"],
  ])("%s is %s: only a null variant falls to other", (key, expected) => {
    expect(select(key, SIGNED_IN, "Ада")).toBe(expected);
  });

  test.each(["other", "unknown", "__proto__", "constructor", "toString", "", undefined, null])(
    "the key %j shows other",
    (key) => {
      expect(select(key, SIGNED_IN, "Ада")).toBe("Ада вошёл");
      expect(createTranslator().select(key, SIGNED_IN, "Ada")).toBe("Ada signed in");
    },
  );

  test.each([0, -0, 0n, 1, false, true, Number.NaN])("the key %s names its variant", (key) => {
    const name = String(key);
    const variants = { [name]: "its own", other: "any" };
    const catalogs = [catalogWith("de", "select", variants, { [name]: "eigen", other: "sonst" })];
    expect(createTranslator().select(key, variants)).toBe("its own");
    expect(createTranslator({ catalogs }).select(key, variants)).toBe("eigen");
    expect(createTranslator().select(key, { other: "any" })).toBe("any");
  });

  test.each([null, undefined, ""])("%j is no key, whatever the variants are called", (key) => {
    expect(select(key, { [String(key)]: "its own", other: "any" })).toBe("any");
  });

  test("an empty null variant takes other from its own catalog, and not from the next", () => {
    const german = catalogWith("de", "select", SIGNED_IN, { other: "%s ist da" });
    const translator = createTranslator({ catalogs: [german, russian] });
    expect(translator.select("female", SIGNED_IN, "Ada")).toBe("Ada ist da");
  });

  test("what is missing is the entry that is needed", () => {
    const onMissing = vi.fn();
    const translator = createTranslator({ catalogs: [catalogOf([])], onMissing });
    for (const key of ["female", "male", "robot"]) translator.select(key, SIGNED_IN, "Ada");
    expect(onMissing.mock.calls.map(([{ context }]) => context)).toEqual([
      "select: other",
      "select: robot",
    ]);
  });
});

describe("ordinal", () => {
  const italian = catalogWith("it", "ordinal", PLACE, {
    many: "l’%d° posto",
    other: "il %d° posto",
  });

  test.each([
    [1, "1st place", "il 1° posto"],
    [8, "8th place", "l’8° posto"],
    [11, "11th place", "l’11° posto"],
    [-22, "-22nd place", "il -22° posto"],
    [10n ** 20n + 3n, "100000000000000000003rd place", "il 100000000000000000003° posto"],
  ])("%s is chosen in the language that answers", (n, english, expected) => {
    expect(createTranslator().ordinal(n, PLACE)).toBe(english);
    expect(createTranslator({ catalogs: [italian] }).ordinal(n, PLACE)).toBe(expected);
  });

  test("a needed entry that is empty falls to the source, in the source's category", () => {
    const catalogs = [catalogWith("it", "ordinal", PLACE, { many: "", other: "il %d° posto" })];
    expect(createTranslator({ catalogs }).ordinal(8, PLACE)).toBe("8th place");
    const french = createTranslator({ sourceLanguage: "fr" });
    expect([1, 21].map((n) => french.ordinal(n, { one: "%der", other: "%de" }))).toEqual([
      "1er",
      "21e",
    ]);
  });

  test("with arguments, n only chooses", () => {
    const variants = { two: "%s is %dnd", other: "%s is %dth" };
    expect(createTranslator().ordinal(2, variants, "Ada", 2)).toBe("Ada is 2nd");
  });

  const RULES = createRequire(import.meta.url)("cldr-core/supplemental/ordinals.json").supplemental[
    "plurals-type-ordinal"
  ];

  /** As in `@integer 0, 4~18, 100, …`. */
  function samplesIn(rule) {
    return [...rule.split("@integer")[1].matchAll(/(\d+)(?:~(\d+))?/g)].flatMap(
      ([, from, to = from]) =>
        Array.from({ length: to - from + 1 }, (_, index) => Number(from) + index),
    );
  }

  test("each of CLDR's samples picks the entry of its category, in every language of the host", () => {
    const languages = Intl.PluralRules.supportedLocalesOf(Object.keys(RULES)).filter(
      (name) => RULES[name],
    );
    const categories = ["zero", "one", "two", "few", "many", "other"];
    const wrong = languages.flatMap((language) => {
      const translations = Object.fromEntries(categories.map((category) => [category, category]));
      const { ordinal } = createTranslator({
        catalogs: [catalogWith(language, "ordinal", PLACE, translations)],
      });
      return Object.entries(RULES[language]).flatMap(([name, rule]) =>
        samplesIn(rule)
          .filter((n) => !name.endsWith(`-${ordinal(n, PLACE)}`))
          .map((n) => `${language} ${n}`),
      );
    });
    expect(languages.length).toBeGreaterThan(95);
    expect(wrong).toEqual([]);
  });
});

test("both are in parts and in each kind of rich text", () => {
  const variants = { one: "<b>%d</b>st", other: "<b>%d</b>th" };
  const catalogs = [
    catalogWith("de", "ordinal", variants, { other: "<b>%d</b>." }),
    catalogWith("de", "select", variants, { one: "<b>%d</b>." }),
  ];
  const translator = createTranslator({ catalogs });
  const both = ({ select, ordinal }) => [select("one", variants, 1), ordinal(1, variants)];
  const twice = (expected) => [expected, expected];
  expect(both(html(translator, { b: (inner) => `[${inner}]` }))).toEqual(twice("[1]."));
  expect(both(richText(translator, { b: (inner) => ({ inner }) }))).toEqual(
    twice([{ inner: ["1"] }, "."]),
  );
  expect(both(rich(translator, { b: (inner) => `[${inner}]` }))).toEqual(twice(["[1]."]));
  expect(both(translator.parts).map((parts) => parts[1].raw)).toEqual([1, 1]);
});

test("the programmer's mistakes throw, and say what is wrong", () => {
  const { select, ordinal } = createTranslator();
  expect(() => select("a", { a: "x" })).toThrow(
    "the variants of select must have the text of other",
  );
  expect(() => select({ other: "x" }, "a")).toThrow(/must have the text of other/);
  expect(() => ordinal(1, { one: "x" })).toThrow(/variants of ordinal must have/);
  expect(() => ordinal(1, { first: "x", other: "y" })).toThrow(
    /category first must be zero or one or/,
  );
  expect(() => ordinal("first", PLACE)).toThrow("n must be a finite number");
  expect(() => select("a", { a: "%d", other: "%s" }, "x")).toThrow(/"%d".* must be a number/);
});
