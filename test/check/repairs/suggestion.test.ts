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

test("no fix is offered that would change the address of a link", () => {
  const text = entry('<a href="%s">x</a>', '<a href="%%s">y</a>', { flags: "c-format" });
  const diagnostics = checkCatalog(catalogOf([text]));
  expect(diagnostics.map(({ suggestion }) => suggestion)).toEqual([undefined, undefined]);
});
