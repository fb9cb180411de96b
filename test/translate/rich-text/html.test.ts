import fc from "fast-check";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { createTranslator, html, parseCatalog, richText } from "../../../src/gettext.js";
import { runs } from "../../support/runs.js";

const TAGS = { b: (inner) => `<b>${inner}</b>`, br: () => "<br>" };
const plain = html(createTranslator({ onError: () => {} }), TAGS);

test.each([
  [
    "Hello <b>%s</b>",
    [`<i a="1" b='&'>`],
    "Hello <b>&lt;i a=&quot;1&quot; b=&#39;&amp;&#39;&gt;</b>",
  ],
  ["Tom & Jerry<br/>&amp;", [], "Tom &amp; Jerry<br>&amp;amp;"],
  ['<a href="%s">x</a>', ["/a"], "&lt;a href=&quot;/a&quot;&gt;x&lt;/a&gt;"],
  ["%s", [{ html: "<hr>", toString: () => "<hr>" }], "&lt;hr&gt;"],
  ["%c%-3s|", [60, ">"], "&lt;&gt;  |"],
  ["", [], ""],
])("%s is escaped but for its tags", (id, args, expected) => {
  expect(plain.t(id, ...args)).toBe(expected);
});

test("a tag that is no function, or that returns no string, is named", () => {
  expect(() => html(createTranslator(), { b: "<b>" })).toThrow(/"b" must be a function/);
  const { t } = html(createTranslator(), { b: () => {} });
  expect(() => t("<b>a</b>")).toThrow(/"b" must return a string/);
});

// HTML itself rewrites a CR and drops a NUL, so neither is among these.
const markup = fc.string({
  unit: fc.constantFrom(
    ...`<>/&"' =;#!-x\n`,
    ...["<b>", "</b>", "<b>x</b>", "<br/>", "<script>", "</script>", "<img src=x onerror=", "<!--"],
    ...["&lt;", "&#60;", "<![CDATA[", "%1$s", "%2$s", "%1$.3s", "%%", "\u2069", "😀"],
  ),
});

/** As richText gives them: text, and for each element its children. */
function nodesOf({ childNodes }) {
  return childNodes.map((node) => {
    if (node.nodeName === "#text") return node.value;
    expect(node.attrs).toEqual([{ name: "made", value: "" }]);
    return { [node.nodeName]: nodesOf(node) };
  });
}

test("whatever the translation and arguments, a parser finds just the nodes of richText", () => {
  const id = "<b>%s</b><br/>%s";
  let served = 0;
  fc.assert(
    fc.property(markup, markup, markup, fc.boolean(), (translation, first, second, isolate) => {
      const catalogs = [parseCatalog({ "": {}, [id]: [translation] })];
      let isServed = true;
      const onError = () => (isServed = false);
      const translator = createTranslator({ catalogs, isolate, onError });
      const text = html(translator, {
        b: (inner) => `<span made>${inner}</span>`,
        br: () => "<br made>",
      }).t(id, first, second);
      const nodes = richText(translator, {
        b: (children) => ({ span: children }),
        br: () => ({ br: [] }),
      }).t(id, first, second);
      expect(nodesOf(parseFragment(text))).toEqual(nodes);
      if (isServed) served++;
    }),
    { numRuns: runs(5000) },
  );
  expect(served).toBeGreaterThan(runs(1500));
});
