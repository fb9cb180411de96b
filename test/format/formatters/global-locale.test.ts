import { afterEach, expect, test, vi } from "vitest";
import { compile, createFormatter, localeconv, setlocale, sprintf } from "../../../src/index.js";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  setlocale("LC_ALL", "C");
});

test("the locale is C at first", () => {
  expect(setlocale("LC_ALL")).toBe("C");
  expect(localeconv()).toEqual({ decimalPoint: ".", thousandsSep: "", grouping: [] });
});

test("top-level functions follow setlocale, and formatters do not", () => {
  const amount = compile("%'.1f");
  expect(setlocale("LC_NUMERIC", "de_DE.UTF-8")).toBe("de_DE.UTF-8");
  expect([sprintf("%'.1f", 1234.5), amount(1234.5)]).toEqual(["1.234,5", "1.234,5"]);
  expect(localeconv()).toEqual({ decimalPoint: ",", thousandsSep: ".", grouping: [3] });
  expect(createFormatter().sprintf("%'.1f", 1234.5)).toBe("1234.5");
});

test("a failed setlocale changes nothing", () => {
  setlocale("LC_ALL", "de");
  expect([setlocale("LC_ALL", "xx"), setlocale("LC_TIME", "fr")]).toEqual([null, null]);
  expect([setlocale("LC_NUMERIC"), sprintf("%.1f", 1)]).toEqual(["de", "1,0"]);
});

test.each([
  ["fr_FR", "de_DE", "it_IT", "fr_FR"],
  ["", "de_DE", "it_IT", "de_DE"],
  ["", "", "it_IT", "it_IT"],
  ["", "", "", "C"],
])("LC_ALL=%s LC_NUMERIC=%s LANG=%s gives %s", (all, numeric, lang, expected) => {
  vi.stubEnv("LC_ALL", all);
  vi.stubEnv("LC_NUMERIC", numeric);
  vi.stubEnv("LANG", lang);
  expect(setlocale("LC_ALL", "")).toBe(expected);
});

test("a page takes the browser's language", () => {
  for (const name of ["LC_ALL", "LC_NUMERIC", "LANG"]) vi.stubEnv(name, "");
  vi.stubGlobal("document", {});
  vi.stubGlobal("navigator", { language: "de-CH" });
  expect(setlocale("LC_ALL", "")).toBe("de-CH");
});
