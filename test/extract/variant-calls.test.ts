import { expect, test } from "vitest";
import { DEFAULT_SPECS, parseKeywords } from "../../src/extract/keywords.js";
import { extractUnread } from "../../src/extract/source-file.js";
import { buildTemplate } from "../../src/extract/template.js";
import { extract, found } from "../support/extraction.js";

const templateOf = (source) => buildTemplate([{ file: "a.ts", ...extract(source) }]);
const VARIANTS = "{ female: null, 'a b': 'x', other: 'y' }";
const ENTRIES = ["select: female|y", "select: a b|x", "select: other|y"];

test.each([
  ["ts", `select(k, ${VARIANTS})`],
  ["ts", `tr.parts.select(k, ${VARIANTS} as const, a)`],
  ["ts", `html(tr, {}).select(k, ${VARIANTS})`],
  ["ts", `const { select: pick } = tr; pick(k, ${VARIANTS})`],
  ["vue", `<template><p :title="$select(k, ${VARIANTS})" /></template>`],
  ["svelte", `<p>{$select(k, ${VARIANTS})}</p>`],
])("in %s, %s has an entry for each variant", (kind, source) => {
  expect(found(source, kind)).toEqual(ENTRIES);
});

test("an ordinal has all six categories, and those that it lacks have the text of other", () => {
  expect(found('rich(tr, {}).ordinal(n, { other: "%dth", one: "%dst" })')).toEqual([
    "ordinal: zero|%dth",
    "ordinal: one|%dst",
    "ordinal: two|%dth",
    "ordinal: few|%dth",
    "ordinal: many|%dth",
    "ordinal: other|%dth",
  ]);
});

test.each([
  ['select(k, { 0: "a", ["b"]: "b" + "c", other: `d` })', ["0|a", "b|bc", "other|d"]],
  ['select(k, { a: null, other: ok ? "x" : "y" })', ["a|x", "a|y", "other|x", "other|y"]],
  ['select(k, { a: "One", other: "%d of %s" }, n, s)', ["a|One", "other|%d of %s"]],
])("%s has the variants %j", (source, expected) => {
  expect(found(source)).toEqual(expected.map((entry) => `select: ${entry}`));
});

test.each([
  'd3.select("body").select(this); tr.select("td"); input.select()',
  'db.select("id", "name"); db.select("users", { id: true, other: true })',
  'knex.select("id", { title: "books.title", total: "count(*) as n" })',
  'db.select("users", { name: "like %son%" }); db.select(users, { ...columns, male: 1 })',
  'form.select("gender", { male: "Male", female: "Female" }); select(state, selector)',
  'locale.ordinal(n, "D"); scale.ordinal(domain, { range: "a" })',
])("another library's call is passed over in silence: %s", (source) => {
  expect(found(source)).toEqual([]);
});

test("a file that cannot be read is no fault for the word select alone", () => {
  expect(found('<template lang="pug">select</template>', "vue")).toEqual([]);
});

test("a project's own keyword of that name takes its place", () => {
  expect(found('select("a", b)', "js", [...DEFAULT_SPECS, "select"])).toEqual(["a"]);
});

test.each([
  ['ordinal(n, { first: "a", other: "b" })', "error", '"first" is no ordinal category'],
  ['select(k, { a: label, other: "b" })', "error", '"a" is no string literal'],
  ['select(k, { other: "b" + name })', "error", '"other" is no string literal'],
  ['select(k, { a() {}, other: "b" })', "error", '"a" is no string literal'],
  ['select(k, { ...more, other: "b" })', "error", "a spread"],
  ["tr.select(k, { ...all })", "error", "a spread"],
  ['select(k, { [key]: "a", other: "b" })', "error", "must be written out"],
  ['select(k, { __proto__: "a", other: "b" })', "error", "always shows"],
  ['select(k, { "": "a", other: "b" })', "error", "always shows"],
  ["select(k, { other: null })", "error", "cannot be null"],
  ['select(k, { a: "%s", other: "%d" }, x)', "error", "argument 1 is %d in one and %s in"],
  ['select(k, { a: "%(n)s", other: "%s" }, x)', "error", "only one of them names"],
  ['ordinal(n, { other: "50%" })', "error", "write %%"],
  ['select(k, { a: null, other: "100% done" })', "warning", "write %%"],
  ['tr.select(k, { a: "b" })', "error", 'needs the variant "other"'],
  ['ordinal(n, { one: "%dst" })', "error", 'needs the variant "other"'],
  ['select(k, { female: "She left", male: "He left" })', "warning", 'needs the variant "other"'],
  ['select(k, { a: "%s left" }, name)', "warning", 'needs the variant "other"'],
  ["tr.select(k, VARIANTS)", "warning", "write them in the call"],
  ['select(k, { a: "x", other: "y" }); select(k, { other: "x" })', "warning", "write null"],
])("%s gets the %s %s", (source, severity, words) => {
  expect(templateOf(source).problems).toMatchObject([
    { severity, message: expect.stringContaining(words) },
  ]);
});

test("a variant that repeats its own other is a null one", () => {
  const withMale = (text) => templateOf(`select(k, { male: ${text}, other: "x" })`);
  expect(withMale('"x"')).toEqual(withMale("null"));
});

test("variants in a file that is not read get a warning", () => {
  const { problems } = extractUnread(`{select(k, ${VARIANTS})}`, parseKeywords(DEFAULT_SPECS));
  expect(problems).toMatchObject([{ severity: "warning" }]);
});

test("variants are formats, and translators are told which may stay empty", () => {
  const source = 'select(k, { a: null, b: "x", other: "y" }); ordinal(n, { other: "%dth" })';
  const [, ...entries] = templateOf(source).document.entries;
  expect(entries.map(({ flags }) => flags)).toEqual(Array(9).fill(["c-format"]));
  const mayStayEmpty = entries.filter(({ notes }) => /Leave \w+ empty/.test(notes.join(" ")));
  expect(mayStayEmpty.map(({ context }) => context)).toEqual([
    "select: a",
    ...["zero", "one", "two", "few", "many"].map((category) => `ordinal: ${category}`),
  ]);
});

test("a comment goes with all variants, or with the one that it stands by", () => {
  const { messages } = extract(`
    // TRANSLATORS: all
    d3.select(node, 1).text(select(k, {
      // TRANSLATORS: above
      a: "A",
      b: "B", // TRANSLATORS: behind
      c: null, /* TRANSLATORS: before */ other: "O",
    }))`);
  const tagged = (notes) => notes.flatMap((note) => /^TRANSLATORS: (.*)/.exec(note)?.[1] ?? []);
  expect(messages.map(({ notes }) => tagged(notes).join(" "))).toEqual([
    "all above",
    "all behind",
    "all before",
    "all before",
  ]);
});
