import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createTranslator, parseCatalog, richText } from "../../../src/gettext.js";
import { FormatError } from "../../../src/index.js";
import { catalogOf, entry } from "../../support/catalogs.js";
import { runs } from "../../support/runs.js";

const TAGS = {
  link: (children) => ({ link: children }),
  b: (children) => ({ b: children }),
  br: (children) => ({ br: children }),
};
const ID = "%s, accept the <link>terms</link>.<br/>";
const SOURCE = ["Ada, accept the ", { link: ["terms"] }, ".", { br: [] }];

function richOf(translation, options = {}) {
  const onError = vi.fn();
  const catalogs = [parseCatalog({ "": {}, [ID]: [translation] })];
  return { onError, ...richText(createTranslator({ catalogs, onError, ...options }), TAGS) };
}

test.each([
  ["plain 100%%", [], ["plain 100%"]],
  ["", [], []],
  ["<b>a <link>%d</link></b>", [1], [{ b: ["a ", { link: ["1"] }] }]],
  ["a<br/>b<br />", [], ["a", { br: [] }, "b", { br: [] }]],
  ["<i>1 < 2</i> &amp; <b x>", [], ["<i>1 < 2</i> &amp; <b x>"]],
  ["<constructor>a</constructor>", [], ["<constructor>a</constructor>"]],
  ["<%s>a</%s>", ["b", "b"], ["<b>a</b>"]],
  ["%s %s", [null, 1], ["null 1"]],
])("%s of %j becomes text and nodes", (id, args, expected) => {
  expect(richText(createTranslator({ onError: () => {} }), TAGS).t(id, ...args)).toEqual(expected);
});

test("an object under %s is passed as it is, and isolated as text would be", () => {
  const node = Object.create(null);
  expect(richText(createTranslator()).t("a %s", node)[1]).toBe(node);
  const isolated = richText(createTranslator({ isolate: true })).t("a %s", node);
  expect(isolated).toEqual(["a \u2068", node, "\u2069"]);
});

test("plurals and contexts are looked up as for text", () => {
  const ids = ["<b>One</b> hour", "<b>%g</b> hours"];
  const catalogs = [
    catalogOf([
      entry(ids, ["<b>Eine</b> Stunde", "<b>%g</b> Stunden"], { context: "time" }),
      entry("<b>Open</b>", "<b>Offen</b>", { context: "state" }),
    ]),
  ];
  const { tn, tnp, tp } = richText({ ...createTranslator({ catalogs }) }, TAGS);
  expect(tnp("time", ...ids, 1.5)).toEqual([{ b: ["1,5"] }, " Stunden"]);
  expect(tn(...ids, 1)).toEqual([{ b: ["One"] }, " hour"]);
  expect(tp("state", "<b>Open</b>")).toEqual([{ b: ["Offen"] }]);
});

test.each([
  ["<link>AGB</link>, %s", [{ link: ["AGB"] }, ", Ada"]],
  ["AGB, %s", ["AGB, Ada"]],
  ["<script>%s", ["<script>Ada"]],
])("the translation %s is served", (translation, expected) => {
  const { t, onError } = richOf(translation);
  expect(t(ID, "Ada")).toEqual(expected);
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  ["<link>AGB", /"<link>" is not properly paired/],
  ["</link>AGB<link>", /"<\/link>" is not properly paired/],
  ["<b>AGB</b>", /"<b>" is not in the source/],
  ["<lnik>AGB</lnik>", /"<lnik>" is not in the source/],
  ["<script>%s</script>", /"<script>" is not in the source/],
  ["<br>AGB</br>", /"<br>" is not in the source/],
  ["<link/>", /"<link\/>" is not in the source/],
  ["<link>".repeat(5000) + "</link>".repeat(5000), /more < signs/],
  ["%d", /argument 1/],
])("a bad translation, case %#, gives the source and one report", (translation, problem) => {
  const { t, onError } = richOf(translation);
  expect([t(ID, "Ada"), t(ID, "Ada")]).toEqual([SOURCE, SOURCE]);
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0].message).toMatch(problem);
});

test("the programmer's mistakes throw, in every language", () => {
  const catalogs = [parseCatalog({ "": {}, "<b>a": ["b"] })];
  for (const translator of [createTranslator(), createTranslator({ catalogs })]) {
    expect(() => richText(translator, TAGS).t("<b>a")).toThrow(FormatError);
  }
  expect(() => richText(createTranslator(), { b: "strong" })).toThrow(/"b" must be a function/);
  expect(() => richText(Promise.resolve(createTranslator()), TAGS)).toThrow(/await it/);
});

const markup = fc.string({
  unit: fc.constantFrom(
    ..."<>/b %s$1()",
    ...["<link>", "</link>", "<b>", "</b>", "<br/>", "<br>", "%s", "%1$s", "%d", "%%", "link"],
  ),
});

test("no translation makes rich text throw where its source would not", () => {
  let served = 0;
  fc.assert(
    fc.property(markup, markup, (translation, argument) => {
      const { t, onError } = richOf(translation);
      expect(t(ID, argument)).toBeInstanceOf(Array);
      if (onError.mock.calls.length === 0) served++;
    }),
    { numRuns: runs(3000) },
  );
  expect(served).toBeGreaterThan(runs(300));
});

test("no argument ever becomes a tag, alone or with the text around it", () => {
  const fillIn = (nodes, argument) =>
    nodes.map((node) => {
      if (typeof node === "string") return node.replaceAll("\0", () => argument);
      const [[name, children]] = Object.entries(node);
      return { [name]: fillIn(children, argument) };
    });
  const around = fc.tuple(markup, markup).map((sides) => sides.join("%1$s"));
  fc.assert(
    fc.property(around, markup, (translation, argument) => {
      // A width or a precision would treat the stand-in differently.
      fc.pre(argument !== "" && !/%[ $\d]*\d(?!\$)/.test(translation));
      const { t } = richOf(translation);
      expect(t(ID, argument)).toEqual(fillIn(t(ID, "\0"), argument));
    }),
    { numRuns: runs(3000) },
  );
});

test("a pair in the source with no function is shown as text, and reported once", () => {
  const onError = vi.fn();
  const catalogs = [catalogOf([entry("<i>Hi</i>", "Hallo")])];
  for (const options of [{ catalogs }, {}]) {
    const { t } = richText(createTranslator({ ...options, onError }), TAGS);
    expect(t("<i>Hi</i>")).toEqual(options.catalogs ? ["Hallo"] : ["<i>Hi</i>"]);
    t("Type <name> and press <b>Enter</b>");
  }
  expect(onError.mock.calls.flat()).toMatchObject([
    {
      id: "<i>Hi</i>",
      message: '"<i>" in "<i>Hi</i>" is shown as text, since the tags have no "i"',
    },
  ]);
});
