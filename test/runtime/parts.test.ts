// A template in parts. The sample translations are model-written.

import { afterEach, expect, test, vi } from "vitest";
import { build } from "../support/built.js";
import { entry, po } from "../support/catalogs.js";
import { scratchFolder } from "../support/scratch.js";

const { write } = scratchFolder();
const inParts = (id, flags) => entry(id, "", { flags });
const template = write(
  "messages.pot",
  [
    'msgid ""\nmsgstr "X-Parts: about, admin, my%20shop\\n"',
    inParts("Home", ""),
    inParts("Ban", "part(admin)"),
    inParts("New", "part(admin)"),
    inParts("Pay", "part(my%20shop)"),
    inParts("Save", "part(admin), part(my%20shop)"),
  ].join("\n\n"),
);
const IDS = ["Home", "Ban", "Pay", "Save"];
const catalog = (language, texts) =>
  po(
    texts.split(" ").map((text, index) => entry(IDS[index], text)),
    { language },
  );
write("de.po", catalog("de", "Start Sperren Zahlen Sichern"));
write("ru.po", catalog("ru", "Главная Бан Оплатить Сохранить"));
const app = build(template);

function start(built = app) {
  const [onError, onMissing] = [vi.fn(), vi.fn()];
  const heard = (handler, key) => handler.mock.calls.map(([one]) => one[key]);
  const localizer = built.createLocalizer({ onError, onMissing });
  return {
    ...localizer,
    reports: () => heard(onError, "message"),
    missing: () => heard(onMissing, "id"),
  };
}

afterEach(() => {
  app.broken.clear();
  app.requested.length = 0;
});

test("a message is in the base, or in each part that uses it", () => {
  const where = (text) =>
    Object.keys(app.modules).filter((name) => app.modules[name].includes(text));
  expect(["Start", "Sperren", "Sichern"].map(where)).toEqual([
    ["de"],
    ["de admin"],
    ["de admin", "de my shop"],
  ]);
});

test("load gives its messages to the translators that exist, and to each later language", async () => {
  const { translator, load, reports } = start();
  const { t } = await translator("de");
  await load("my shop", "about");
  expect([t("Pay"), t("Save"), app.requested]).toEqual(["Zahlen", "Sichern", ["de", "de my shop"]]);
  expect((await translator("ru")).t("Pay")).toBe("Оплатить");
  expect(reports()).toEqual([]);
  expect(load("my shop", "about")).toBe(load("my shop", "about"));
});

test("a part may be asked for before a language, or while that loads", async () => {
  const early = start();
  await early.load("admin");
  expect(app.requested).toEqual([]);
  expect((await early.translator("de")).t("Ban")).toBe("Sperren");
  const late = start();
  const [{ t }] = await Promise.all([late.translator("de"), late.load("admin")]);
  expect(t("Ban")).toBe("Sperren");
});

test("a part that was forgotten shows the source, and is reported once, unlike an untranslated message", async () => {
  const { translator, load, reports, missing } = start();
  const { t } = await translator("de");
  await load("admin");
  expect([t("Pay"), t("Pay"), t("New"), (await translator("en")).t("Pay")]).toEqual([
    "Pay",
    "Pay",
    "New",
    "Pay",
  ]);
  expect([reports(), missing()]).toEqual([
    [expect.stringMatching(/no part .* has "Pay": await localizer.load/)],
    ["New"],
  ]);
  await load("my shop");
  expect(t("Pay")).toBe("Zahlen");
});

test("under a dev server, it is reported in the source's language too, by its name", async () => {
  const { translator, load, reports } = start(build(template, "en", true));
  const { t } = await translator("en");
  await load("admin");
  expect(["Home", "Ban", "Save", "Pay", "Pay"].map((id) => t(id))).toEqual([
    "Home",
    "Ban",
    "Save",
    "Pay",
    "Pay",
  ]);
  expect(reports()).toEqual([
    expect.stringContaining('"Pay": await localizer.load("my shop") first'),
  ]);
});

test("a part that does not load is reported once, shown from its source, and tried again", async () => {
  const { translator, load, reports } = start();
  const { t } = await translator("de");
  app.broken.add("de admin");
  await load("admin");
  expect([t("Home"), t("Ban"), reports()]).toEqual([
    "Start",
    "Ban",
    ["the catalog de of the part admin of messages.pot is not used: offline"],
  ]);
  app.broken.clear();
  await load("admin");
  expect(t("Ban")).toBe("Sperren");
});

test("a language that failed gets its parts when it loads after all", async () => {
  const { translator, load } = start();
  app.broken.add("de");
  await load("admin");
  expect((await translator("de")).language).toBe("en");
  app.broken.clear();
  expect((await translator("de")).t("Ban")).toBe("Sperren");
});

test("an unknown name is a RangeError, also for a template that has no parts", async () => {
  await expect(start().load("admin", "constructor")).rejects.toThrow(
    new RangeError('messages.pot has no part "constructor", only about, admin, my shop'),
  );
  const whole = build(write("whole/messages.pot", entry("Home", "")));
  expect(whole.index).not.toContain("parts");
  await expect(whole.createLocalizer().load("admin")).rejects.toThrow(RangeError);
});
