import fc from "fast-check";
import { expect, test } from "vitest";
import { availableLocales, createFormatter } from "../../../../src/index.js";
import { allDigitsFormat, anyNumber } from "../../../support/plain-numbers.js";

const PROBES = [1234.5, 12345.5, -1234567890123.5];

/** The host's CLDR is not always ours. */
function floatsAgree(locale: string) {
  const { sprintf } = createFormatter({ locale, numbers: "cldr" });
  const { format } = allDigitsFormat(locale);
  return PROBES.every((value) => sprintf("%'.1f", value) === format(value));
}

test("%'s equals Intl with all digits shown, in every locale where %'f equals it", () => {
  const locales = availableLocales().filter((name) => name !== "und" && floatsAgree(name));
  const values = fc.sample(anyNumber, 400);
  const wrong = locales.flatMap((locale) => {
    const { sprintf } = createFormatter({ locale, numbers: "cldr" });
    const { format } = allDigitsFormat(locale);
    return values
      .filter((value) => sprintf("%'s", value) !== format(value))
      .map((value) => [locale, value]);
  });
  console.log(`${locales.length} locales, ${values.length} values each`);
  expect(locales.length).toBeGreaterThan(600);
  expect(wrong.slice(0, 5)).toEqual([]);
});
