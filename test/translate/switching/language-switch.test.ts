import { afterEach, expect, test, vi } from "vitest";
import { createLocalizer, createSwitch, parseCatalog } from "../../../src/gettext.js";

afterEach(() => vi.unstubAllGlobals());

/** Each catalog translates "name" as its own name. `gates` may hold a load back, or fail it. */
async function setUp(names: string, wanted: string, gates = {}) {
  const loads = [];
  const faults = [];
  const loaderOf = (name) => async () => {
    loads.push(name);
    await gates[name]?.();
    return parseCatalog(`msgid "name"\nmsgstr "${name}"`);
  };
  const catalogs = Object.fromEntries(names.split(" ").map((name) => [name, loaderOf(name)]));
  const localizer = createLocalizer({ catalogs, onError: ({ message }) => faults.push(message) });
  const languages = createSwitch(localizer, await localizer.translator(wanted));
  const seen = [];
  const stop = languages.subscribe(({ language }) => seen.push(language));
  return { localizer, languages, loads, faults, seen, stop };
}

const inBrowser = (languages) => vi.stubGlobal("window", { navigator: { languages } });
const offline = () => Promise.reject(new Error("offline"));

test("a subscriber hears at once, then of each change, and of nothing after it has left", async () => {
  const { languages, seen, stop } = await setUp("de he", "de");
  const { choose } = languages;
  expect([await choose("he"), await choose("he"), await choose("en")]).toEqual([true, false, true]);
  stop();
  await choose("de");
  expect(seen).toEqual(["de", "he", "en"]);
  expect(languages.current.t("name")).toBe("de");
});

test("one function may subscribe twice, and leave once", async () => {
  const { languages } = await setUp("de", "en");
  const listener = vi.fn();
  languages.subscribe(listener);
  languages.subscribe(listener)();
  await languages.choose("de");
  expect(listener).toHaveBeenCalledTimes(3);
});

test.each([
  // The catalogs, the first request, the browser's list, the choice; the catalog and locale it gives.
  ["de he", "he", ["he", "de-CH", "de"], "de", "de", "de-CH"],
  ["de he", "de-CH", [], "de", "de", "de-CH"],
  ["de he", "de-CH", ["de-AT"], "de", "de", "de-CH"],
  ["de he", "de-DE", ["de-DE"], "en", "name", "en"],
  ["de he", "de", ["en-IN"], "en", "name", "en-IN"],
  ["de de_AT he", "he", ["de-CH"], "de-AT", "de_AT", "de-AT"],
  ["pt pt_PT he", "pt-PT", ["pt-PT"], "pt", "pt", "pt"],
  ["pt pt_PT he", "he", ["pt-AO"], "pt", "pt", "pt"],
  ["zh_Hans zh_Hant he", "he", ["zh-CN"], "zh-Hant", "zh_Hant", "zh-Hant-CN"],
  ["sr sr@latin he", "he", ["sr-Latn-RS"], "sr", "sr", "sr-RS"],
  ["de he", "he", ["de-AT"], "de-CH", "de", "de-CH"],
  ["de he", "de", [], "en-GB", "name", "en-GB"],
])("of %s, after %s and with %j, %s is %s in %s", async (names, first, list, tag, ...expected) => {
  inBrowser(list);
  const { languages } = await setUp(names, first);
  await languages.choose("he");
  expect(await languages.choose(tag)).toBe(true);
  expect([languages.current.t("name"), languages.current.localeName]).toEqual(expected);
});

test("a server's own locale is not the reader's", async () => {
  vi.stubGlobal("navigator", { languages: ["de-CH"] });
  const { languages } = await setUp("de", "en");
  await languages.choose("de");
  expect(languages.current.localeName).toBe("de");
});

test.each([
  ["he", ["en", "he"]],
  ["en", ["en"]],
])("a slow load does not undo a later choice of %s", async (later, expected) => {
  let arrive: () => void;
  const de = () => new Promise((resolve) => (arrive = resolve));
  const { languages, seen } = await setUp("de he", "en", { de });
  const slow = languages.choose("de");
  await languages.choose(later);
  arrive();
  expect(await slow).toBe(false);
  expect(seen).toEqual(expected);
});

test.each([
  ["de he", "de", "de"],
  ["de he", "de", "de-CH"],
  ["de de_AT he", "de_AT", "de-AT"],
])("of %s, a failed load of %s leaves the page as it is after %s", async (names, lost, tag) => {
  inBrowser(["de-LU"]);
  const gate = vi.fn().mockImplementationOnce(offline);
  const { languages, seen, faults } = await setUp(names, "he", { [lost]: gate });
  expect(await languages.choose(tag)).toBe(false);
  expect([seen, faults]).toEqual([["he"], [expect.stringContaining("offline")]]);
  expect(await languages.choose(tag)).toBe(true);
  expect(languages.current.t("name")).toBe(lost);
});

test.each(["it", "", "<b>"])("%j has no catalog, and changes nothing", async (tag) => {
  const { languages, seen, loads } = await setUp("de he", "de");
  expect([await languages.choose(tag), seen, loads]).toEqual([false, ["de"], ["de"]]);
});

test("the reader's time zone goes with each choice", async () => {
  const { localizer } = await setUp("de", "en");
  const reader = { timeZone: "Asia/Tokyo" };
  const languages = createSwitch(localizer, await localizer.translator("en", reader), reader);
  await languages.choose("de");
  expect(languages.current.td("%(hour)d", new Date("2027-01-01T00:00Z"))).toBe("9");
});

test("wrong arguments are named", async () => {
  const { localizer, languages } = await setUp("de", "en");
  expect(() => createSwitch(localizer, localizer.translator("de"))).toThrow("await it");
  expect(() => createSwitch(languages.current, localizer)).toThrow("takes a localizer, and then");
  await expect(languages.choose({ type: "click" })).rejects.toThrow("takes a tag");
});
