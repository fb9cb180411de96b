import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createTranslator } from "../../src/gettext.js";
import { rich, TranslatorProvider, useTranslator } from "../../src/react/index.js";
import { catalogOf, entry } from "../support/catalogs.js";

const ID = "%s, please accept the <link>terms</link>.";
const german = createTranslator({
  catalogs: [catalogOf([entry(ID, "Bitte die <link>AGB</link> annehmen, %s.")])],
});
const TAGS = {
  link: h("a", { href: "/terms" }),
  br: h("br"),
  icon: h("i", null, "★"),
  b: (children) => h("b", null, children),
};
const html = (nodes) =>
  renderToStaticMarkup(h("p", null, nodes)).slice("<p>".length, -"</p>".length);

// React tells of missing keys here.
beforeEach(() => {
  vi.spyOn(console, "error");
});
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test.each([
  [ID, ["<b>Ada"], 'Bitte die <a href="/terms">AGB</a> annehmen, &lt;b&gt;Ada.'],
  [ID, [h("em", null, "Ada")], 'Bitte die <a href="/terms">AGB</a> annehmen, <em>Ada</em>.'],
  [
    "<b>a<br/><link>%s<icon/></link></b>",
    // biome-ignore lint/correctness/useJsxKeyInIterable: a list of arguments, to which rich gives keys
    [h("hr")],
    '<b>a<br/><a href="/terms"><hr/><i>★</i></a></b>',
  ],
  ["%1$s%1$s", [h("hr", { key: "own" })], "<hr/><hr/>"],
  ["%s", [[h("hr", { key: 1 }), "a"]], "<hr/>a"],
  ["%s", [new Error("lost")], "Error: lost"],
])("%s renders, with no warning about keys, case %#", (id, args, expected) => {
  expect(html(rich(german, TAGS).t(id, ...args))).toBe(expected);
});

test("a translation cannot put text into a void element, on which React would throw", () => {
  const catalogs = [catalogOf([entry("a<br/>b", "<br>x</br>")])];
  const { t } = rich(createTranslator({ catalogs, onError: () => {} }), TAGS);
  expect(html(t("a<br/>b"))).toBe("a<br/>b");
});

test("a tag that is no element is refused", () => {
  expect(() => rich(german, { link: "a" })).toThrow(/"link" must be an element or a function/);
});

const Language = () => useTranslator().language;

test("the nearest provider gives its translator", () => {
  const inner = h(TranslatorProvider, { translator: createTranslator() }, h(Language));
  expect(html(h(TranslatorProvider, { translator: german }, h(Language), inner))).toBe("deen");
});

test("a missing provider, and a translator that was not awaited, are named", () => {
  expect(() => html(h(Language))).toThrow(/needs a <TranslatorProvider>/);
  const pending = h(TranslatorProvider, { translator: Promise.resolve(german) });
  expect(() => html(pending)).toThrow(/await it/);
});
