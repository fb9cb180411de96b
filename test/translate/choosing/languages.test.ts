import { expect, test } from "vitest";
import { createTranslator, N_ } from "../../../src/gettext.js";
import { catalogOf } from "../../support/catalogs.js";

const RECORD = { decimalPoint: ",", thousandsSep: ".", grouping: [3] };

test.each([
  [[], {}, "en", "ltr", "en-US"],
  [[], { locale: "de" }, "en", "ltr", "de"],
  [[], { sourceLanguage: "he" }, "he", "rtl", "he"],
  [["pt_BR", "pt"], {}, "pt-BR", "ltr", "pt-BR"],
  [["sr@latin"], {}, "sr-Latn", "ltr", "sr-Latn"],
  [["de"], { locale: ["xx", "de_CH.UTF-8"] }, "de", "ltr", "de-CH"],
  [["ar"], { locale: "ar-EG-u-nu-latn" }, "ar", "rtl", "ar-EG-u-nu-latn"],
  [["fa"], { locale: RECORD }, "fa", "rtl", undefined],
  [[""], { locale: "he" }, "he", "rtl", "he"],
  [["tlh"], {}, "tlh", "ltr", "en-US"],
])(
  "catalogs in %j under %j tell of themselves",
  (languages, options, language, direction, localeName) => {
    const catalogs = languages.map((name) => catalogOf([], { language: name }));
    expect(createTranslator({ catalogs, ...options })).toMatchObject({
      language,
      direction,
      localeName,
    });
  },
);

test("N_ gives its label back, to be translated later", () => {
  expect(N_("100% %s")).toBe("100% %s");
});
