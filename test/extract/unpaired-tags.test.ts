import { expect, test } from "vitest";
import { createTranslator, html } from "../../src/gettext.js";
import { extract, found } from "../support/extraction.js";

const warningsOf = (source, kind?) =>
  extract(source, kind).problems.map(({ severity, message }) => `${severity}: ${message}`);

test.each([
  ["One<br>two", "br", /"<br>" in .* is never closed.*write <br\/>$/],
  ["<b>One<br>two</b>", "b br", /"<br>" in .* write <br\/>$/],
  ["One<hr>two", "hr", /write <hr\/>$/],
  ["<strong>One<strong>", "strong", /close it with <\/strong>$/],
  ["One</link>", "link", /"<\/link>" in .* closes no tag/],
  ["<b><i>One</b></i>", "b i", /"<\/b>" in .* not the latest/],
  ["<link>One</link> <link>two", "link", /"<link>" in .* is never closed/],
])("%s makes html throw, so it is extracted with a warning", (text, names, advice) => {
  const tags = Object.fromEntries(names.split(" ").map((name) => [name, (inner) => inner]));
  expect(() => html(createTranslator(), tags).t(text)).toThrow("not properly paired");
  expect(warningsOf(`t("${text}")`)).toEqual([expect.stringMatching(advice)]);
  expect(extract(`t("${text}")`).messages).toMatchObject([{ id: text }]);
});

test.each([
  ["tsx", 'html(tr, { icon: () => "" }).t("<icon> Save")'],
  ["tsx", 'const tags = { "icon": <Icon /> }; const { t } = rich(tr, tags); t("<icon> Save")'],
  ["tsx", 'richText(tr, { icon() {} }).tn("One", "<icon> %d", n)'],
  ["tsx", 'rich(tr, { icon }).select(key, { a: null, b: null, other: "<icon> Save" })'],
  [
    "vue",
    `<template><Rich :message="({ t }) => t('<icon> Save')"><template #icon /></Rich></template>`,
  ],
  ["svelte", '<Rich message={({ t }) => t("<icon> Save")}>{#snippet icon()}{/snippet}</Rich>'],
])("any name counts that the file gives as a tag: %s %s", (kind, source) => {
  expect(warningsOf(source, kind)).toEqual([expect.stringMatching(/^warning: "<icon>" in /)]);
});

test.each([
  't("One<br/>two<br />three")',
  't("usage: diff <a> <b>")',
  'html(tr, { b }).t("<b>cp</b> <file>")',
  `t('<a href="%s">terms</a>', url)`,
  't("a < b, and c > d")',
  'gettext("One<br>two")',
  'tp("<br>", "One")',
])("%s has no fault", (source) => {
  expect(found(source)).toHaveLength(1);
});
