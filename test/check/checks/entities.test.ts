// The characters are those of the HTML standard's table of named references.

import { expect, test } from "vitest";
import { checkCatalog, checkFormat } from "../../../src/check/index.js";
import { catalogOf, entry } from "../../support/catalogs.js";

test.each([
  ["Today: %s", "Aujourd&#39;hui&nbsp;: %s", "Aujourd'hui\u00a0: %s"],
  ["Summer", "&Eacute;t&eacute;", "Été"],
  ["Water", "l&#x27;eau, l&apos;eau, l&#146;eau", "l'eau, l'eau, l’eau"],
  ["Q & A", "F &amp; A", "F & A"],
  ["Water", "l&amp;amp;#39;eau", "l'eau"],
  ["Smile", "&#128512;&lpar;", "😀("],
  ["R&D; more", "F&E;&thinsp;mehr", "F&E;\u2009mehr"],
])("for %j, %j gets a warning and its fix under any flag", (id, translation, suggestion) => {
  const expected = [{ severity: "warning", code: "html-entity", suggestion }];
  expect(checkFormat(id, translation)).toMatchObject(expected);
  for (const flags of ["", "c-format", "no-c-format"]) {
    expect(checkCatalog(catalogOf([entry(id, translation, { flags })]))).toMatchObject(expected);
  }
});

test("the first entity is named and pointed at", () => {
  expect(checkFormat("Today", "Aujourd&#39;hui&nbsp;")).toMatchObject([
    { message: expect.stringContaining('"&#39;"'), column: 8, length: 5 },
  ]);
});

test.each([
  ["<b>%s</b>", "&lt;b&gt;%s&lt;/b&gt;", ["missing-tag", "html-entity"], "<b>%s</b>"],
  ["Hi %s", "&laquo;s%&raquo;", ["reversed-directive", "html-entity"], "«%s»"],
  ["%d%% done", "%d&nbsp;&#37;", ["html-entity"], "%d\u00a0%%"],
  ["Thanks", "Danke &lt;img src=x&gt;", ["html-entity"], undefined],
  ["Water", "l&#38;#39;eau", ["html-entity"], undefined],
])("for %j, a fix of %j passes as a whole, or there is none", (id, text, codes, suggestion) => {
  const found = checkFormat(id, text);
  expect([found.map(({ code }) => code), found[0].suggestion]).toEqual([codes, suggestion]);
});

test.each([
  ["&copy; Ada", "&copy;&nbsp;Ada"],
  ["Research", "F&E; AT&T; &Datei; a && b;"],
  ["Go to the page", "https://example.org/?a=1&copy=2&reg=3"],
])("for %j, %j gets none", (id, translation) => {
  expect(checkFormat(id, translation)).toEqual([]);
});
