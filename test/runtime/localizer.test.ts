// The localizer of a generated module. The sample translations are model-written.

import { afterEach, expect, test, vi } from "vitest";
import { html } from "../../src/gettext.js";
import { localizerOf } from "../../src/runtime/index.js";
import { build, templateOf } from "../support/built.js";
import { disagreements, writeSet } from "../support/built-agreement.js";
import { entry, po } from "../support/catalogs.js";
import { scratchFolder } from "../support/scratch.js";

const { write } = scratchFolder();
const HOURS = ["%'s hour", "%'s hours"];
const FORMAT = { flags: "c-format" };

write(
  "app/ru.po",
  po(
    [
      entry("Hi <b>%s</b>", "Привет, <b>%s</b>"),
      entry(HOURS, ["%'s час", "%'s часа", "%'s часов"]),
      entry("Pay %d", "Оплатить %s"),
      entry("Done", "100% do конца"),
      entry("Retired", "Удалено"),
      entry("%dth", "%d-й", { context: "ordinal: other" }),
    ],
    { language: "ru" },
  ),
);
const app = build(
  write(
    "app/messages.pot",
    templateOf([
      ["Hi <b>%s</b>", FORMAT],
      [HOURS, FORMAT],
      ["Pay %d", FORMAT],
      ["Done"],
      ["%dth", { context: "ordinal: other" }],
    ]),
  ),
);

async function russian(options = {}) {
  const onError = vi.fn();
  const translator = await app.createLocalizer({ onError, ...options }).translator("ru-RU");
  return { ...translator, reports: () => onError.mock.calls.map(([{ message }]) => message) };
}

afterEach(() => {
  vi.unstubAllGlobals();
  app.broken.clear();
});

test("it gives the same kind of translator as any localizer", async () => {
  const translator = await russian();
  expect(translator).toMatchObject({ language: "ru", direction: "ltr", localeName: "ru-RU" });
  expect([12345, 21, 1.5].map((n) => translator.tn(...HOURS, n))).toEqual([
    "12\u00a0345 часов",
    "21 час",
    "1,5 часа",
  ]);
  expect(translator.ordinal(2, { two: "%dnd", other: "%dth" })).toBe("2-й");
  expect(html(translator, { b: (inner) => `[${inner}]` }).t("Hi <b>%s</b>", "<")).toBe(
    "Привет, [&lt;]",
  );
  expect(translator.reports()).toEqual([]);
});

test.each([undefined, null, 5])(
  "the message %j is the programmer's mistake, as for any translator",
  async (id) => {
    const { t, gettext } = await russian();
    expect(() => t(id)).toThrow("the format must be a string");
    expect(gettext(id)).toBe(id);
  },
);

test("what is faulty by the template's flag, or is not in the template, is left out", async () => {
  const onMissing = vi.fn();
  const { t } = await russian({ onMissing });
  expect([t("Pay %d", 5), t("Retired")]).toEqual(["Pay 5", "Retired"]);
  expect(app.modules.ru).not.toMatch(/Оплатить|Удалено/);
  expect(app.files[0].catalog.diagnostics).toContainEqual(
    expect.objectContaining({ severity: "error", id: "Pay %d" }),
  );
  expect(onMissing.mock.calls.map(([{ id }]) => id)).toEqual(["Pay %d", "Retired"]);
});

test("a translation that is sound only as text serves gettext, and t passes it over", async () => {
  const { t, gettext, reports } = await russian();
  expect([gettext("Done"), t("Done", 1)]).toEqual(["100% do конца", "Done"]);
  expect(reports()).toEqual([expect.stringContaining('of "Done" is not used')]);
});

test("a message that needs a part which was left out shows its values plainly, with one report", async () => {
  expect(app.index).not.toMatch(/runtime\.(floats|rare|builtDates|parts|addresses)/);
  const { t, tn, td, reports } = await russian({ timeZone: "Asia/Tokyo" });
  expect(t("New: %'05d %s", 1234, "x")).toBe("New: 1\u00a0234 x");
  expect(reports()).toEqual([]);
  expect(t("%.2f %#x %c", 1.5, 255, 65)).toBe("1.5 255 65");
  expect(tn("%.1f day", "%.1f days", 2.25)).toBe("2.25 days");
  expect(td("%(day)d", 0)).toBe(new Date(0).toLocaleString("ru-RU", { timeZone: "Asia/Tokyo" }));
  expect(reports()).toEqual([
    'the template messages.pot is out of date, as it lacks "%.2f %#x %c": run extract',
  ]);
});

test.each([
  ["%.2f", "", "floats"],
  ["%u", "%x", "rare"],
  ["https://%s", "", "addresses"],
])("%s, translated as %j, brings in %s", (id, translation, part) => {
  write("parts/de.po", po([entry(id, translation)]));
  const { index } = build(write("parts/messages.pot", templateOf([[id, FORMAT]])));
  expect(index.match(/(?<=runtime\.)\w+/g)).toEqual([part, "version2"]);
});

test("other calendars come with a message that has a local field, and a newer one is reported", async () => {
  const asDate = { context: "date fields" };
  const thai = async (translation) => {
    write(
      "thai/th.po",
      po([entry("%(year)d", translation, asDate)], {
        language: "th",
        rule: "nplurals=1; plural=0;",
      }),
    );
    const { index, createLocalizer } = build(
      write("thai/messages.pot", templateOf([["%(year)d", asDate]])),
    );
    const onError = vi.fn();
    const { td } = await createLocalizer({ timeZone: "UTC", onError }).translator("th");
    return [
      index.includes("calendars"),
      td("%(year)d", 0),
      td("%(localYear)d", 0),
      onError.mock.calls.length,
    ];
  };
  expect(await thai("%(localYear)d")).toEqual([true, "2513", "2513", 0]);
  expect(await thai("%(year)d.")).toEqual([false, "1970.", "1970", 1]);
});

test("a module that does not load is reported, passed over and tried again", async () => {
  const onError = vi.fn();
  const { translator } = app.createLocalizer({ onError });
  app.broken.add("ru");
  expect((await translator("ru")).tn(...HOURS, 1234.5)).toBe("1,234.5 hours");
  expect(onError.mock.calls.flat()).toMatchObject([
    { message: "the catalog ru of messages.pot is not used: offline" },
  ]);
  app.broken.clear();
  expect((await translator("ru")).language).toBe("ru");
});

test.each([
  [{ rounding: "up" }, /rounding must be/],
  [{ timeZone: "Europe/Nowhere" }, /Europe\/Nowhere/],
  [{ catalogs: {} }, /no option catalogs, only timeZone, /],
])("the options %j throw at once", (options, message) => {
  expect(() => app.createLocalizer(options)).toThrow(message);
});

test("a module of a later format is refused by name", () => {
  expect(() => localizerOf({ version: 2, name: "shop.pot" })).toThrow(
    "the modules of shop.pot are of version 2: update intl-printf",
  );
});

test("it needs no Intl, but says once which polyfill a fraction or an ordinal needs", async () => {
  const french = build(write("french/messages.pot", templateOf([[HOURS]])), "fr");
  vi.stubGlobal("Intl", undefined);
  const { tn, ordinal, reports } = await russian();
  expect(tn(...HOURS, 22)).toBe("22 часа");
  const onError = vi.fn();
  expect((await french.createLocalizer({ onError }).translator("fr")).tn(...HOURS, 0)).toBe(
    "0 hour",
  );
  expect([...reports(), ...onError.mock.calls]).toEqual([]);
  expect([tn(...HOURS, 1.5), ordinal(3, { other: "%dth" })]).toEqual(["1,5 часа", "3-й"]);
  expect(reports()).toEqual([expect.stringContaining("@formatjs/intl-pluralrules")]);
});

test("it answers as loadLocalizer does", async () => {
  const template = writeSet(write, "set", ["he", "pt", "pt_BR", "sr@latin", "zh_TW"]);
  const requests = [
    "iw",
    "pt-AO",
    "pt_BR.UTF-8",
    "sr-RS",
    "sh",
    "zh-cmn-Hans",
    "en-IN,he",
    "fr",
    "pt,pt-BR;q=0",
    "C",
  ];
  expect(await disagreements(template, requests)).toEqual([]);
});
