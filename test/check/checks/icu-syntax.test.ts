// The translations are model-written.

import { expect, test } from "vitest";
import { checkCatalog } from "../../../src/check/index.js";
import { parseCatalog } from "../../../src/gettext.js";

const LINGUI = 'msgid ""\nmsgstr "X-Generator: @lingui/cli\\n"\n';
const warningsOf = (text) => checkCatalog(parseCatalog(text)).map(({ message }) => message);

test.each([
  'msgid "{n, plural, one {# file} other {# files}}"\nmsgstr ""',
  'msgid "cart.total"\nmsgstr "{sum, number}"',
  '#, icu-message-format\nmsgid "Hi {name}"\nmsgstr "Hallo {name}"',
  `${LINGUI}msgid "Hi {name}"\nmsgstr "Hallo {Name}"`,
])("%j is said to be in ICU syntax, once", (text) => {
  expect(warningsOf(text)).toEqual([expect.stringMatching(/ICU syntax.* intl-printf import/)]);
});

test.each([
  'msgid "Hi {name}"\nmsgstr "Hallo {name}"',
  'msgid "{{sum, number}}"\nmsgstr "{{sum, number}}"',
  '#, java-format\nmsgid "{0, number}"\nmsgstr "{0, number}"',
  `${LINGUI}#, c-format\nmsgid "Hi %s"\nmsgstr "Hallo %s"`,
])("%j is not", (text) => {
  expect(warningsOf(text)).toEqual([]);
});
