import { expect, test } from "vitest";
import { checkFormat } from "../../../src/check/index.js";
import { tagObjection } from "../../../src/translate/vetting/tag-usability.js";

const objectionTo = (id, translation, plural = undefined) =>
  tagObjection(translation, { context: undefined, id, plural }, (name) => name === "link")?.problem;

test.each([
  ["<link>terms</link>", "<lnik>AGB</lnik>", "<lnik>"],
  ["terms", "<b>AGB</b>", "<b>"],
  ["1 < 2", "<b>1</b> < 2", "<b>"],
  ["<file>", "<file>Datei</file>", "<file>"],
  ["<link>cp</link> <file>", "<link>cp</link> <file>x</file>", "<file>"],
  ['<a href="x">terms</a>', "<a>AGB</a>", "<a>"],
  ["terms", "<i><b>AGB</i></b>", "<i>"],
])("for %s, the pair in %s is refused though its name does not count", (id, translation, tag) => {
  expect(objectionTo(id, translation)).toBe(`the tag "${tag}" is not in the source`);
  expect(checkFormat(id, translation).map(({ code }) => code)).toContain("unknown-tag");
});

test.each([
  ["<file>", "<Datei>"],
  ["<i>terms</i>", "<i>AGB</i> <i>x</i>"],
  ["terms", "</b>AGB<b>"],
  ["terms", "AGB<br/>"],
  ["One", "<b>%d</b>", "<b>%d</b>"],
])("for %s, %s adds no pair", (id, translation, plural) => {
  expect(objectionTo(id, translation, plural)).toBeUndefined();
});
