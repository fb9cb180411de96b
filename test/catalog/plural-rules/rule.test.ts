import fc from "fast-check";
import { expect, test } from "vitest";
import { CatalogError, createTranslator } from "../../../src/gettext.js";
import { catalogOf, entry, RULES } from "../../support/catalogs.js";
import { runs } from "../../support/runs.js";

function formFor(rule, n) {
  const catalog = catalogOf([entry(["one", "many"], [..."012345"])], { rule });
  return Number(
    createTranslator({ catalogs: [catalog], onError: () => {} }).ngettext("one", "many", n),
  );
}

test.each([
  ["1 + 2 * 2", 0, 5],
  ["(1 + 2) * 2 - 1", 0, 5],
  ["8 / 2 / 2", 0, 2],
  ["n / 2", 7, 3],
  ["5 - 2 - 1", 0, 2],
  ["1 < 2 == 1", 0, 1],
  ["3 > 2 > 1", 0, 0],
  ["2 || 0 && 0", 0, 1],
  ["3 && 4", 0, 1],
  ["!n + 1", 0, 2],
  ["n ? 1 : n ? 2 : 3", 0, 3],
  ["n - 1 > 5", 0, 1],
  ["n == 0 || 4 / n", 0, 1],
  ["4 / n + 1", 0, 0],
  ["4 % n + 1", 0, 0],
  ["n", 6, 0],
  ["n % 10", 10n ** 30n + 3n, 3],
  ["n % 10", -21, 1],
  ["n == 1", -1n, 1],
  ["n == 1", 1.9, 0],
  [`${"(".repeat(100)}n${")".repeat(100)}`, 4, 4],
  [Array(4000).fill("n").join("*"), 1, 1],
])("C's arithmetic, case %#", (expression, n, expected) => {
  expect(formFor(`nplurals=6; plural=${expression};`, n)).toBe(expected);
});

test.each([
  "nplurals=2; plural=n>1",
  "nplurals=2;; plural=n>1;;",
  " NPLURALS = 2 plural = (n > 1)",
])("the header %s is understood", (rule) => {
  expect([0, 1, 2].map((n) => formFor(rule, n))).toEqual([0, 0, 1]);
});

test.each([
  "nplurals=INTEGER; plural=EXPRESSION;",
  "nplurals=0; plural=0;",
  "nplurals=3; plural=n ? 2;",
  "nplurals=3; plural=(n;",
  "nplurals=3; plural=n = 2;",
  "nplurals=3; plural=(globalThis.wasRun = 2);",
  "",
])("the unusable rule %s means n != 1, and is never run", (rule) => {
  expect([0, 1, 2].map((n) => formFor(rule, n))).toEqual([1, 0, 1]);
  expect(globalThis.wasRun).toBeUndefined();
});

test("Russian has the forms of the gettext manual", () => {
  expect([1, 2, 5, 11, 21, 22, 112].map((n) => formFor(RULES.ru, n))).toEqual([
    0, 1, 2, 2, 0, 1, 2,
  ]);
});

test.each(["(", "!", "n?1:"])("a rule nested by %s is refused past 100", (opener) => {
  expect(() => formFor(`nplurals=2; plural=${opener.repeat(101)}n;`, 1)).toThrow(CatalogError);
});

test("a rule of more than 10,000 tokens is refused", () => {
  expect(() => formFor(`nplurals=2; plural=${"n*".repeat(5001)}n;`, 1)).toThrow(CatalogError);
});

test("any rule picks a form in range", () => {
  const token = fc.constantFrom(
    ..."nnnn0129()!?:+-*/%<>",
    "==",
    "&&",
    "||",
    "18446744073709551615",
  );
  fc.assert(
    fc.property(fc.string({ unit: token }), fc.bigInt(), (expression, n) =>
      [0, 1, 2].includes(formFor(`nplurals=3; plural=${expression}`, n)),
    ),
    { numRuns: runs(5000) },
  );
});
