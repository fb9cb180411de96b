import { expect, test } from "vitest";
import { createTranslator, html, parseCatalog } from "../../../src/gettext.js";
import { followerOf } from "../../../src/translate/switching/follower.js";

const catalog = parseCatalog('msgid ""\nmsgstr "Language: he\\n"\n\nmsgid "Tea"\nmsgstr "תה"');

test("it has all that a translator has", () => {
  const translator = createTranslator();
  const follower = followerOf(() => translator);
  expect(new Set(Reflect.ownKeys(follower))).toEqual(new Set(Reflect.ownKeys(translator)));
  expect(Object.keys(follower.parts).sort()).toEqual(Object.keys(translator.parts).sort());
});

test("what was taken out of it follows, and so do its properties and rich text", () => {
  let current = createTranslator();
  const follower = followerOf(() => current);
  const { t, gettext, parts } = follower;
  expect(t("Tea")).toBe("Tea");
  current = createTranslator({ catalogs: [catalog] });
  expect([t("Tea"), gettext("Tea"), html(follower).t("Tea")]).toEqual(["תה", "תה", "תה"]);
  expect(parts.t("Tea")).toEqual(current.parts.t("Tea"));
  expect(follower).toMatchObject({ language: "he", direction: "rtl", localeName: "he" });
});

test("a promise is refused, at first and later", () => {
  let current = createTranslator();
  const { t } = followerOf(() => current);
  current = Promise.resolve(current);
  expect(() => t("Tea")).toThrow("await it");
  expect(() => followerOf(() => current)).toThrow("await it");
});
