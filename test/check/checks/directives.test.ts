import { expect, test } from "vitest";
import { checkCatalog, checkFormat, explain } from "../../../src/check/index.js";
import { catalogOf, entry } from "../../support/catalogs.js";

const verdicts = (diagnostics) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

// biome-ignore format: one case a line
test.each([
  ["%'s km", "%s km", ["warning raw-number"], "%'s km"],
  ["%'s km", "%skm", ["warning raw-number"], "%'skm"],
  ["%'s km", "%'.2s km", ["warning raw-number"], "%'s km"],
  ["%(n)'s km", "%(n)s km", ["warning raw-number"], "%(n)'s km"],
  ["%'s by %s", "%s: %'s", ["warning raw-number"], "%2$s: %1$'s"],
  ["%'s of %'s", "%2$s: %1$s", ["warning raw-number", "warning raw-number"], "%2$'s: %1$'s"],
  ["%'s km", "%d km", ["error changed-type"], "%'s km"],
  ["%'s km", "%I's km", [], undefined],
  ["%s km", "%'s km", [], undefined],
  ["%1$'s (%1$s)", "%1$s: %1$'s", [], undefined],
])("for %s, %s gets its verdict and its fix", (id, translation, expected, fix) => {
  const diagnostics = checkFormat(id, translation);
  expect([verdicts(diagnostics), diagnostics[0]?.suggestion]).toEqual([expected, fix]);
});

test("the argument of %'s is called a number", () => {
  expect(checkFormat("%'s km", "km")[0].message).toContain(
    "argument 1, a number (%'s), is missing",
  );
});

test("a plural that prints %'s needs a form for fractions", () => {
  const header = { language: "he", rule: "nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;" };
  const text = entry(["%'s hour", "%'s hours"], ["שעה", "שעתיים", "%'s שעות"]);
  expect(verdicts(checkCatalog(catalogOf([text], header)))).toEqual(["warning missing-fraction"]);
});

test.each([
  ["%'s", ""],
  ["%I's", ", in the language's own digits"],
  ["%'08s", ", padded with zeros to 8 characters"],
  ["%'.3s", ", cut to at most 3 characters"],
])("%s is explained as a number", (format, rest) => {
  expect(explain(format)).toBe(
    `${format} takes argument 1, a number, and prints it in full, as the locale writes it${rest}.`,
  );
});
