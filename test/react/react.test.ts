import { text } from "node:stream/consumers";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { prerenderToNodeStream } from "react-dom/static";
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
  ["Hi %s%s%s%s.", [false, true, null, undefined], "Hi ."],
  ["Hi %(a)s%(b)s.", [{ a: undefined, b: 0 }], "Hi 0."],
  ["%s", [new Set(["a", h("hr", { key: 1 })])], "a<hr/>"],
  ["%s", [new URLSearchParams("a=1")], "a=1"],
])("%s renders, with no warning about keys, case %#", (id, args, expected) => {
  expect(html(rich(german, TAGS).t(id, ...args))).toBe(expected);
});

test("a translation cannot put text into a void element, on which React would throw", () => {
  const catalogs = [catalogOf([entry("a<br/>b", "<br>x</br>")])];
  const { t } = rich(createTranslator({ catalogs, onError: () => {} }), TAGS);
  expect(html(t("a<br/>b"))).toBe("a<br/>b");
});

test("a promise is awaited, as a child would be", async () => {
  const nodes = rich(german).t("Hi %s", Promise.resolve("Ada"));
  const { prelude } = await prerenderToNodeStream(h("p", null, nodes));
  expect((await text(prelude)).replaceAll("<!-- -->", "")).toBe("<p>Hi Ada</p>");
});

test("an argument that is not given is still missing", () => {
  expect(() => rich(german).t("%s %s", "a")).toThrow(/argument 2 is missing/);
  expect(() => rich(german).t("%(a)s", {})).toThrow(/"a" is missing/);
});

const IMAGE = h("img");
// biome-ignore lint/security/noDangerouslySetInnerHtml: such an element takes no children either
const FILLED = h("i", { dangerouslySetInnerHTML: { __html: "★" } });

test.each([
  [IMAGE, "<img/>"],
  [(children) => h("img", null, ...children), "<img/>"],
  [FILLED, "<i>★</i>"],
])("text within an element that takes none is passed over: %#", (icon, expected) => {
  const onError = vi.fn();
  const catalogs = [catalogOf([entry("<icon></icon>Save", "<icon>Sichern</icon>")])];
  const { t } = rich(createTranslator({ catalogs, onError }), { icon });
  expect(html(t("<icon></icon>Save"))).toBe(`${expected}Save`);
  expect(onError.mock.calls[0][0].message).toMatch(/"icon" can have nothing within it/);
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
