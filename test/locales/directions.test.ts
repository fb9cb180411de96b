import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { createTranslator, parseCatalog } from "../../src/gettext.js";
import { directionOf } from "../../src/locale/names/tag.js";

const require = createRequire(import.meta.url);
const { likelySubtags } = require("cldr-core/supplemental/likelySubtags.json").supplemental;
const { scriptMetadata } = require("cldr-core/scriptMetadata.json");

test.each(["azb", "acm", "pbt", "syc", "arc", "pnb", "bcc", "ku_Yezi"])(
  "a catalog in %s runs from the right",
  (language) => {
    const catalogs = [parseCatalog({ "": { lang: language } })];
    expect(createTranslator({ catalogs }).direction).toBe("rtl");
  },
);

test("every language that CLDR knows runs as its likely script does", () => {
  const names = Object.keys(likelySubtags).filter((name) => !/^und(-|$)/.test(name));
  const isRightToLeft = (name) => scriptMetadata[likelySubtags[name].split("-")[1]]?.rtl === "YES";
  expect(names.length).toBeGreaterThan(7000);
  expect(names.filter((name) => directionOf(name) === "rtl")).toEqual(names.filter(isRightToLeft));
});
