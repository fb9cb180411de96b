import { afterEach, expect, test, vi } from "vitest";
import { createLocalizer } from "../../../src/gettext.js";
import { catalogOf, entry } from "../../support/catalogs.js";

const german = catalogOf([entry("Save", "Sichern")]);

afterEach(() => vi.useRealTimers());

test("after three failed loads, the same promise is given for a pause that grows to a minute", async () => {
  vi.useFakeTimers();
  const de = vi.fn(() => Promise.reject(new Error("offline")));
  const { translator } = createLocalizer({ catalogs: { de }, onError: () => {} });
  await translator("de");
  await translator("de");
  for (const [index, seconds] of [1, 2, 4, 8, 16, 32, 60, 60].entries()) {
    const fallback = translator("de");
    expect((await fallback).t("Save")).toBe("Save");
    vi.advanceTimersByTime(seconds * 1000 - 1);
    expect(translator("de")).toBe(fallback);
    await translator("de-CH");
    expect(de).toHaveBeenCalledTimes(3 + index);
    vi.advanceTimersByTime(1);
  }
  de.mockResolvedValue(german);
  expect((await translator("de")).t("Save")).toBe("Sichern");
});

test.each([
  [
    "packages/a/po/de.po packages/b/po/de.po",
    /b\/po\/de.po is not used: packages\/a\/po\/de.po is also of de/,
  ],
  ["de po/de.po", /po\/de.po is not used: de is also of de/],
  ["de/LC_MESSAGES/a.po fr.po", /fr.po is not used: others are under LC_MESSAGES/],
])("of %s, the catalog that is not used is reported", (keys, message) => {
  const onError = vi.fn();
  createLocalizer({
    catalogs: Object.fromEntries(keys.split(" ").map((key) => [key, german])),
    onError,
  });
  expect(onError.mock.calls.flat()).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test("a PO file and what was compiled from it are one catalog", () => {
  const onError = vi.fn();
  createLocalizer({ catalogs: { "po/de.po": german, "po/de.json": german }, onError });
  expect(onError).not.toHaveBeenCalled();
});
