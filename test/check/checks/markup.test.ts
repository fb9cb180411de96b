import { expect, test } from "vitest";
import { checkCatalog, checkFormat } from "../../../src/check/index.js";
import { catalogOf, entry } from "../../support/catalogs.js";

const LINK = 'See <a href="https://example.org/terms">terms</a>';

// biome-ignore format: one case a line
test.each([
  ["Thanks, %s", "Danke <img src=x>, %s", 'the element "<img src=x>"'],
  ["Thanks", "Danke <IMG/src=x onerror=f()", "the element"],
  ["cp <file>", "cp <Datei><script>", 'the element "<script>"'],
  ["Thanks", "Danke<br>sehr", 'the element "<br>"'],
  ["Thanks", "Danke <x-y onclick=f()>", 'the attribute "onclick=f()"'],
  [LINK, 'Siehe <a href="https://example.com/terms">AGB</a>', "example.com"],
  [LINK, 'Siehe <a href=„https://example.org/terms“>AGB</a>', "the attribute"],
  [LINK, 'Siehe <a href="https://example.org/terms" onclick="f()">AGB</a>', "onclick"],
  [LINK, "Siehe AGB", "is missing"],
  ["[terms](https://example.org)", "[AGB](https://example.com)", 'the link "https://example.com"'],
  ["[terms](%s)", "[AGB] (%s)", "is missing"],
])("for %s, the markup of %s gets a warning under any flag", (id, translation, problem) => {
  const expected = [
    { severity: "warning", code: "changed-markup", message: expect.stringContaining(problem) },
  ];
  expect(checkFormat(id, translation)).toMatchObject(expected);
  for (const flags of ["", "c-format", "no-c-format"]) {
    expect(checkCatalog(catalogOf([entry(id, translation, { flags })]))).toMatchObject(expected);
  }
});

test.each([
  [LINK, "<A HREF = 'https://example.org/terms' lang=en>AGB</a>"],
  ['<a href="%s" title="Terms">%s</a>', '%2$s: <a title="AGB" href="%1$s">hier</a>'],
  ["[terms](%(url)s)", "[AGB](%(url)s)"],
  ["-o <file> <n>", "-o <Datei> <a>"],
  ["<file name>", "<Name der Datei>"],
  ["See the tracker", "Siehe <https://example.org/?a=b>"],
  ["a < b", "a <b"],
  ["[file]", "[Datei](en)"],
  ["one<br/>two", "eins<br />zwei"],
])("for %s, %s changes no markup", (id, translation) => {
  expect(checkFormat(id, translation)).toEqual([]);
});

test("a form may do without a link that only the plural source has", () => {
  const forms = ["Eine", '<a href="x">%d</a>'];
  expect(checkCatalog(catalogOf([entry(["One", '<a href="x">%d</a>'], forms)]))).toEqual([]);
});
