import { expect, test } from "vitest";
import { checkCatalog } from "../../../src/check/index.js";
import { catalogOf, entry } from "../../support/catalogs.js";

test.each([
  ["%(n)s%% done", "%(n)s% % valmis", "%(n)s%% valmis"],
  ["%(n)s%% done", "%(n)s %\u00a0%", "%(n)s %%"],
  ["%d%% done", "%d%\u200f% valmis", "%d%% valmis"],
  ["%d%% done", "valmis %d% %.", "valmis %d%%."],
  ["100%% of %s", "100% %s", "100%% %s"],
  ["%d%% done", "%d% %% valmis", undefined],
])("for %s, the fix of %j has one percent sign", (id, translation, expected) => {
  const catalog = catalogOf([entry(id, translation, { flags: "python-format" })]);
  expect(checkCatalog(catalog)[0].suggestion).toBe(expected);
});
