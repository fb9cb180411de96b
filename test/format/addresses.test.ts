import { expect, test } from "vitest";
import { createFormatter } from "../../src/index.js";

const hebrew = createFormatter({ locale: "he", numbers: "cldr", isolate: true });
/** The isolates as brackets, and a direction mark as ^. */
const visible = (text) =>
  text
    .replace(/[\u2066-\u2068]/g, "{")
    .replaceAll("\u2069", "}")
    .replace(/[\u200e\u061c]/g, "^");

test.each([
  ['See <a href="%s">%s</a>', ["/terms", "Ada"], 'See <a href="/terms">{Ada}</a>'],
  ["<a href='%1$s' %2$s>%1$s</a>", ["/a", "hidden"], "<a href='/a' hidden>{/a}</a>"],
  ['<a title="1 > 0" href="%s">x</a>', ["/a"], '<a title="1 > 0" href="/a">x</a>'],
  ["<%1$s>x</%1$s>", ["b"], "<b>x</b>"],
  ["[%s](%s), %s", ["Ada", "/a", "Bo"], "[{Ada}](/a), {Bo}"],
  ["[x](%(a)s/%(b)s) %(a)s", [{ a: "1", b: "2" }], "[x](1/2) {1}"],
  ["https://%s/p?x=%d and %s %d", ["a.org", -5, "Ada", -5], "https://a.org/p?x=-5 and {Ada} ^-5"],
  ["%s://%s", ["https", "a.org"], "https://a.org"],
  ["www.%s mailto:%s tel:%s", ["a.org", "a@a.org", "+1"], "www.a.org mailto:a@a.org tel:+1"],
  ["<b>https://a.org</b>%s", ["Ada"], "<b>https://a.org</b>{Ada}"],
  ["1 < %d and %s > 0", [-5, "x"], "1 < ^-5 and {x} > 0"],
  ["hotel:%s, <%s", ["Ritz", "x"], "hotel:{Ritz}, <{x}"],
])("%s has marks in its prose alone", (format, args, expected) => {
  expect(visible(hebrew.vsprintf(format, args))).toBe(expected);
  const parts = hebrew.formatToParts(format, ...args);
  expect(visible(parts.map(({ value }) => value).join(""))).toBe(expected);
});

test.each([
  ["fa", '<a href="/p/-5">^−۵</a>'],
  ["sv", '<a href="/p/-5">−5</a>'],
])("in %s, an address has ASCII digits and signs", (locale, expected) => {
  const { sprintf } = createFormatter({ locale, numbers: "cldr" });
  expect(visible(sprintf('<a href="/p/%1$d">%1$d</a>', -5))).toBe(expected);
});

const arabic = createFormatter({ locale: "ar-EG", numbers: "cldr", isolate: true });

test.each([
  ["[x](/a_(b)/%d) %d", "[x](/a_(b)/7) ٧"],
  ["[x](/a_(b_(%d))/%d)%d", "[x](/a_(b_(7))/7)٧"],
  ["[x](/a\\)/%d) (%d)", "[x](/a\\)/7) (٧)"],
  ['[x]( /%d "%d")', '[x]( /7 "٧")'],
  ["[x](</a b/%d>) %d", "[x](</a b/7>) ٧"],
  ["([x](/%d))(%d)", "([x](/7))(٧)"],
  ["[x]: /u/%d", "[x]: /u/7"],
  ['[%d][x]\n\n[x]:\n  ../u?id=%d "%d"', '[٧][x]\n\n[x]:\n  ../u?id=7 "٧"'],
  ["[x]: #p%d", "[x]: #p7"],
  ["[x]: %d/%d", "[x]: ٧/٧"],
  ["<a href='a>b%d'>%d</a>", "<a href='a>b7'>٧</a>"],
  [`<a title = '"a" > b' href="it's>%d">%d`, `<a title = '"a" > b' href="it's>7">٧`],
  ['<a title="a < b" href=%d>%d', '<a title="a < b" href=7>٧'],
  ["<l'un> %d <l'autre>", "<l'un> ٧ <l'autre>"],
  ["MAILTO:%s TEL:%d WWW.%s.ORG HTTP://%s %s", "MAILTO:7 TEL:7 WWW.7.ORG HTTP://7 {7}"],
])("in Arabic, %j has plain digits in its addresses alone", (format, expected) => {
  expect(visible(arabic.vsprintf(format, Array(5).fill(7)))).toBe(expected);
});
