import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFormat, explain } from "../../../src/check/index.js";
import { FormatError } from "../../../src/index.js";
import { runs } from "../../support/runs.js";

test.each([
  ["%d of %s", "%2$s: %1$'05d"],
  ["%d", "%Ii"],
  ["%x", "%#o"],
  ["%f", "%.1lg"],
  ["%s: %m", "%s (%m)"],
  ["%d%%", "%%%d"],
  ["%(a)s %(b)d", "%(b)d %(a)s %(a)s"],
  ["%d:%d", "%2d:%2d"],
  ["%*d", "%2$*1$d"],
  ["%2000s", "%-2000s"],
  ["%s", "%s ％"],
])("%s → %s is fine", (source, translation) => {
  expect(checkFormat(source, translation)).toEqual([]);
});

// biome-ignore format: one case a line
test.each([
  ["Pay %d for %s", "%s: %d", "error", "changed-type", "%2$s: %1$d"],
  ["%d %s", "%1$s %2$d", "error", "changed-type", "%2$s %1$d"],
  ["%s %.*f", "%.*f %s", "error", "changed-type", "%3$.*2$f %1$s"],
  ["%d", "%u", "error", "changed-type", "%d"],
  ["%ld", "%d", "error", "changed-type", "%ld"],
  ["%s", "%S", "error", "changed-type", "%s"],
  ["%d", "%n", "error", "changed-type", "%d"],
  ["Hi", "Hi%n", "error", "extra-argument", undefined],
  ["Hi %s", "%s %s", "error", "extra-argument", undefined],
  ["%(name)s", "%(Name)s", "error", "extra-argument", "%(name)s"],
  ["%(a)s %(b)s", "%(B)s %(A)s", "error", "extra-argument", "%(b)s %(a)s"],
  ["%d%% sure", "%d% sicher", "error", "extra-argument", "%d%% sicher"],
  ["Hi %s", "Hallo", "error", "missing-argument", undefined],
  ["%s %d", "%2$d %s", "error", "mixed-arguments", "%2$d %1$s"],
  ["%d%%", "%d %", "error", "invalid-directive", "%d %%"],
  ["%d", "%50000d", "error", "huge-width", "%d"],
  ["%d", "%999999999d", "error", "huge-width", undefined],
  ["a\n", "\nb", "error", "newline", "b\n"],
  ["Hi %s", "Hi ％s", "error", "full-width-sign", "Hi %s"],
  ["%s %d", "%2＄d ％１＄ｓ", "error", "full-width-sign", "%2$d %1$s"],
  ["Hi %s", "Hi s%", "error", "reversed-directive", "Hi %s"],
  ["%s, %d", "d$2% ,s$1%", "error", "reversed-directive", "%2$d ,%1$s"],
  ["%s", "%1 $s", "error", "space-in-directive", "%1$s"],
  ["%1$s", "%1$ s", "warning", "space-in-directive", "%1$s"],
  ["%s %d", "%2d %1s", "error", "missing-dollar", "%2$d %1$s"],
  ["%1$s %2$s", "%2s %1s", "warning", "missing-dollar", "%2$s %1$s"],
  ["Hi %s", "Hi %\u200fs", "error", "invisible-mark", "Hi %s"],
  ["%d%%", "%%d%", "error", "percent-before-number", "%%%d"],
  ["%d%% done", "%%d bitti", "error", "percent-before-number", "%%%d bitti"],
  ["%(n)s x", "%(n) Likes", "error", "missing-letter", "%(n)s Likes"],
  ["%(n)s x", "%(n) a casa", "error", "missing-letter", "%(n)s a casa"],
  ["%(n).1f x", "x %(n).", "error", "missing-letter", "x %(n).1f."],
  ["%1$s x", "%1$ sagt", "warning", "missing-letter", "%1$s sagt"],
  ["%(n)u x", "%(n) u, x", "warning", "space-in-directive", "%(n)u, x"],
  ["%(n)u x", "%(n) u kući", "warning", "space-in-directive", undefined],
  ["%sB", "%B", "error", "changed-type", undefined],
  ["%d of %d", "%s von %d", "error", "changed-type", "%d von %d"],
  ["%(n)s x", "%(n)Likes", "error", "changed-type", undefined],
  ["%s x", "%dateien", "error", "changed-type", undefined],
  ["%s x", "%d'abord", "error", "changed-type", undefined],
  ["%s x", "%o texto", "error", "changed-type", undefined],
  ["%d x", "10%-a rabato", "error", "changed-type", undefined],
  ["%s x", "％sicher", "error", "full-width-sign", undefined],
  ["%dms", "％dms", "error", "full-width-sign", "%dms"],
  ["%s x", "%d個", "error", "changed-type", "%s個"],
  ["Full: %s", "50% %s", "error", "missing-argument", "50%% %s"],
  ["%s", "%s %m", "warning", "system-error", undefined],
  ["100%", "100 %", "warning", "invalid-source", undefined],
])("%s → %s is an %s, %s", (source, translation, severity, code, suggestion) => {
  const [first] = checkFormat(source, translation);
  expect([first.severity, first.code, first.suggestion]).toEqual([severity, code, suggestion]);
});

test("a diagnostic says where, what and how", () => {
  expect(checkFormat("%d for %s\n", "Preis:\n%s kostet %d\n")[0]).toMatchObject({
    message:
      "argument 1 is a whole number (%d) in the source, but text (%s) here. To change the order, number the arguments.",
    line: 2,
    column: 1,
    length: 2,
  });
  expect(checkFormat("Hi %s", "Hi ％s")[0].message).toContain("full-width");
});

test("every suggestion passes the check", () => {
  const directives = fc.oneof(
    fc.array(fc.constantFrom("%s", "%d", "%lu", "%.2f", "%*d", "%%", "\n"), { maxLength: 4 }),
    fc.subarray(["%(a)s", "%(b)d", "%%"]),
  );
  const slips = [
    (text) => text,
    (text) => text.replace("%", "％"),
    (text) => text.replace("%", "%\u200e"),
    (text) => text.replace("%", "% "),
    (text) => text.replace("%", "%1"),
    (text) => text.replace("%", "%2$"),
    (text) => text.replace("%", "%%"),
    (text) => text.toUpperCase(),
    (text) => [...text].reverse().join(""),
    (text) => text.slice(0, -1),
  ];
  const pairs = directives.chain((parts) =>
    fc.tuple(
      fc.constant(parts.join(" ")),
      fc.shuffledSubarray(parts, { minLength: parts.length }),
      fc.array(fc.constantFrom(...slips), { minLength: 4, maxLength: 4 }),
    ),
  );
  let suggested = 0;
  fc.assert(
    fc.property(pairs, ([source, parts, chosen]) => {
      const translation = parts.map((part, index) => chosen[index](part)).join(", ");
      for (const { suggestion } of checkFormat(source, translation)) {
        if (suggestion === undefined) continue;
        suggested++;
        expect(checkFormat(source, suggestion)).toEqual([]);
      }
    }),
    { numRuns: runs(4000) },
  );
  expect(suggested).toBeGreaterThan(runs(1000));
});

test.each([
  ["%2$s", "%2$s takes argument 2, text, and prints it."],
  [
    "%-8.3s",
    "%-8.3s takes argument 1, text, and prints it, cut to at most 3 characters, padded with spaces on the right to 8 characters.",
  ],
  [
    "%(n)'.1f%%",
    '%(n)\'.1f takes argument "n", a decimal number, and prints it with 1 decimal place, with the digits grouped as is usual in the language.\n%% takes no argument, and prints a percent sign.',
  ],
  [
    "%0*d",
    "%0*d takes argument 2, a whole number, and prints it, padded with zeros to as many characters as argument 1 says.",
  ],
  ["Hi", "There are no placeholders: the text is printed as it is."],
])("%s is explained", (format, expected) => {
  expect(explain(format)).toBe(expected);
});

test("a bad format has no explanation", () => {
  expect(() => explain("100%")).toThrow(FormatError);
});
