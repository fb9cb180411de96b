// A host such as Hermes or QuickJS, which has little or nothing of Intl.

import { afterEach, expect, test, vi } from "vitest";
import { catalogOf, entry } from "../support/catalogs.js";

const HOURS = ["%'s hour", "%'s hours"];
const russian = catalogOf([entry(HOURS, ["%'s час", "%'s часа", "%'s часов"])], { language: "ru" });
const named = (language) => catalogOf([entry("from", language)], { language });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

test.each([undefined, { NumberFormat: Intl.NumberFormat }])(
  "names are matched plainly, and the lack of plural rules is reported once: %#",
  async (host) => {
    vi.resetModules();
    const { createLocalizer } = await import("../../src/gettext.js");
    vi.stubGlobal("Intl", host);
    const onError = vi.fn();
    const catalogs = {
      "po/ru.po": russian,
      "po/zh_Hans.po": named("zh_Hans"),
      "po/zh_TW.po": named("zh_TW"),
    };
    const localizer = createLocalizer({ catalogs, onError });
    expect((await localizer.translator("zh-Hant-TW")).t("from")).toBe("zh_TW");
    expect((await localizer.translator("zh-Hans-CN")).t("from")).toBe("zh_Hans");

    const { tn } = await localizer.translator("ru-RU");
    expect(tn(...HOURS, 5)).toBe("5 часов");
    expect(onError).not.toHaveBeenCalled();
    expect([tn(...HOURS, 1.5), tn(...HOURS, 2.5)]).toEqual(["1,5 часа", "2,5 часа"]);
    expect(onError.mock.calls.flat()).toMatchObject([
      { message: expect.stringContaining("@formatjs/intl-pluralrules") },
    ]);
  },
);

test("a date of numbers needs no Intl, and one with names or a zone is reported once", async () => {
  vi.resetModules();
  const { createTranslator } = await import("../../src/gettext.js");
  vi.stubGlobal("Intl", undefined);
  const reportsIn = (timeZone, id, expected) => {
    const onError = vi.fn();
    const { td } = createTranslator({ locale: "de", timeZone, onError });
    expect([td(id, 0), td(id, 0)]).toEqual([expected, expected]);
    return onError.mock.calls.map(([{ message }]) => message);
  };
  const lack = [expect.stringContaining("@formatjs/intl-datetimeformat")];
  expect(reportsIn("UTC", "%(day)d.%(monthNumber)d.%(year)d", "1.1.1970")).toEqual([]);
  expect(reportsIn("UTC", "%(weekday)s %(month)s", "Thu Jan")).toEqual(lack);
  expect(reportsIn("Asia/Tokyo", "%(hour)d", "0")).toEqual(lack);
});

test("a polyfill that lacks the language's data is reported", async () => {
  vi.resetModules();
  const { createTranslator } = await import("../../src/gettext.js");
  vi.stubGlobal("Intl", { PluralRules: { polyfilled: true, supportedLocalesOf: () => [] } });
  const onError = vi.fn();
  expect(createTranslator({ onError }).ordinal(1, { one: "%dst", other: "%dth" })).toBe("1th");
  expect(onError.mock.calls.flat()).toMatchObject([
    { message: "the polyfill of Intl.PluralRules lacks the data of en" },
  ]);
});
