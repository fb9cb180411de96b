// Our error verdict against that of `msgfmt -c`, on real messages of which half are damaged.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkCatalog } from "../../src/check/index.js";
import { parseCatalog } from "../../src/gettext.js";
import { entry, po, RULES } from "../support/catalogs.js";
import { scratchFolder } from "../support/scratch.js";
import { damage, random, withNames } from "./damage.js";
import { systemCatalogs } from "./system-catalogs.js";

const { write } = scratchFolder();

/** The lines that msgfmt has an error on. */
function msgfmtErrors(text) {
  const { stderr, status } = spawnSync(
    "msgfmt",
    ["-c", "-o", "/dev/null", write("sample.po", text)],
    {
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C" },
    },
  );
  const lines = [...stderr.matchAll(/sample\.po:(\d+): (?!warning)/g)].map(([, line]) =>
    Number(line),
  );
  expect(lines.length > 0, stderr).toBe(status !== 0);
  return lines;
}

const ourErrors = (text) =>
  checkCatalog(parseCatalog(text)).flatMap(({ severity, line }) =>
    severity === "error" ? line : [],
  );

// The differences that docs/maintaining/msgfmt-differences.md lists, by what brings them about: a pattern for the entry,
// followed by a line such as "=> error unusable" for each of our diagnostics.
const EVERYWHERE = {
  "a huge width": /^=> error huge-width/m,
  "an invalid source": /^=> (warning|error) invalid-source/m,
  "a tag": /^=> error (unknown|unpaired)-tag/m,
  "an added %m": /^=> error system-error/m,
  "an empty form": /^=> (warning|error) empty-form/m,
  "an empty form that no whole number takes":
    /^msgid (?:"\\n|.*\\n"$)[\s\S]*^msgstr\[[2-9]\] ""$(?![\s\S]*^=> )/m,
};
const OUTSIDE_C = {
  ...EVERYWHERE,
  "syntax that only we take": /^=> warning foreign-syntax/m,
  "a change of size or sign": /^=> error changed-type \(size or sign\)/m,
  "the same by accident, as in 'd% bits'": /^msgstr.*d% [buoxX]/m,
};
const sourceWith = ({ source }) => RegExp(`^msgid.*%(\\(\\w+\\))?(${source})`, "m");
const DELIBERATE = {
  "c-format": {
    ...EVERYWHERE,
    "a directive that only we know": /%(\d+\$)?[-+ #0'I.*\d]*[hlLqjzt]*[bBDOUw(]/,
    "a modifier that only msgfmt knows":
      /%(\d+\$)?[-+ #0'I.*\d]*(Z|(?!(hh|ll)[^hlLqjzt])[hlLqjzt]{2})/,
    "a * before a %": /%(\d+\$)?[-+ #0'I.\d]*\*[.\d]*%/,
    "the I flag in the source": /^msgid.*%(\d+\$)?[-+ #0']*I/m,
  },
  "python-format": {
    ...OUTSIDE_C,
    "an unnamed argument left out of a plural form": /^=> warning skipped-argument/m,
    "a source that Python refuses": sourceWith(
      /\d\$|[-+ #0.*\d]*([I'qjztpnmbBCDOSUFaA]|hh|ll|[hlL][^diouxXeEfgGcs])/,
    ),
    "%F and %a, which msgfmt does not know": /^msgstr.*%(\(\w+\))?[-+ #0.*\d]*[Fa]/m,
  },
  "php-format": {
    ...OUTSIDE_C,
    "a source that msgfmt refuses": sourceWith(
      /(\d+\$)?[- 0\d]*(\.\d+)?([^-.$ \dbcdefosuxXl]|l[^bcdefosuxX]|\.\D)/,
    ),
    "a directive that msgfmt refuses": /^msgstr.*%(\d+\$)?[- 0.\d]*([+gGEF]|\.\D)/m,
    "numbered and unnumbered arguments": /^=> error mixed-arguments/m,
    "PHP's padding character": /^msg.*%(\d+\$)?[- 0]*'/m,
  },
};

function verdictLine({ severity, code, message }) {
  return `=> ${severity} ${code}${message.includes("size or sign") ? " (size or sign)" : ""}`;
}

test.each(Object.keys(DELIBERATE))("the verdict on each %s entry is msgfmt's", (flag) => {
  const totals = { messages: 0, plurals: 0, damaged: 0, errors: 0 };
  const excused = {};
  const wrong = [];
  for (const path of systemCatalogs(flag === "c-format" ? 450 : 200)) {
    const { entries, headers } = parseCatalog(readFileSync(path));
    const rule = headers["plural-forms"] ?? RULES.de;
    // A fault in the rule or in the number of forms makes msgfmt lenient with the whole file.
    if (msgfmtErrors(po([], { rule })).length) continue;
    const forms = Number(/\d+/.exec(rule));
    const formats = [...new Map(entries.map((one) => [one.id, one])).values()].filter(
      ({ id, plural }) => (plural ?? id).includes("%"),
    );
    const texts = [
      ...random.sample(
        formats.filter(({ plural }) => plural === undefined),
        25,
      ),
      ...random.sample(
        formats.filter(({ plural, translations }) => plural && translations.length === forms),
        15,
      ),
    ].map((message) => {
      const rename = flag === "python-format" && random.chance(0.5) ? withNames : (text) => text;
      const id = rename(message.id);
      const plural = message.plural && rename(message.plural);
      const translations = message.translations.map(rename);
      const damaged = random.chance(0.5) ? random.below(translations.length) : -1;
      const written = translations.map((text, form) => (form === damaged ? damage(text) : text));
      totals.messages++;
      totals.plurals += +(plural !== undefined);
      totals.damaged += +(damaged >= 0);
      return entry(plural ? [id, plural] : id, plural ? written : written[0], {
        flags: flag,
      });
    });
    const file = po(texts, { rule });
    const [theirs, ours] = [msgfmtErrors(file), checkCatalog(parseCatalog(file))];
    let first = 7;
    for (const text of texts) {
      const next = first + text.split("\n").length + 1;
      const isOwn = (line) => line >= first && line < next;
      const expected = theirs.some(isOwn);
      const diagnostics = ours.filter(({ line }) => isOwn(line));
      first = next;
      totals.errors += +expected;
      if (expected === diagnostics.some(({ severity }) => severity === "error")) continue;
      const described = [text.replaceAll("%%", ""), ...diagnostics.map(verdictLine)].join("\n");
      const reason = Object.entries(DELIBERATE[flag]).find(([, sign]) => sign.test(described))?.[0];
      if (reason) excused[reason] = (excused[reason] ?? 0) + 1;
      else wrong.push({ expected, described });
    }
  }
  console.log({ flag, ...totals, excused, wrong: wrong.length });
  expect(wrong.slice(0, 10)).toEqual([]);
  expect(totals.messages).toBeGreaterThan(flag === "c-format" ? 5000 : 2000);
});

const FILES = entry(["%d file", "%d files"], ["%d a", "%d b"], { flags: "c-format" });

test.each([
  [[FILES], RULES.de],
  [[FILES], RULES.ru],
  [[FILES], RULES.ja],
  [[FILES], "nplurals=2; plural=n;"],
  [[FILES], "nplurals=2; plural=n%(n-3);"],
  [[FILES], "nplurals=2; plural=n>;"],
  [[FILES], "nplurals=INTEGER; plural=EXPRESSION;"],
  [[FILES], ""],
  [[entry("a", "b")], "nplurals=INTEGER; plural=EXPRESSION;"],
  [[entry("a", "b")], "nplurals=2; plural=(;"],
  [[entry("a", "b"), entry("a", "c")], RULES.de],
])("the verdict on a whole file is msgfmt's, case %#", (entries, rule) => {
  const file = po(entries, { rule });
  const { status } = spawnSync("msgfmt", ["-c", "-o", "/dev/null", write("whole.po", file)]);
  expect(ourErrors(file).length > 0).toBe(status !== 0);
});

const FRENCH = { language: "fr", rule: "nplurals=3; plural=n>1;" };
const flagged = (flags, id, translation, context = undefined) =>
  entry(id, translation, { flags, context });

// biome-ignore format: one case a line
test.each([
  ["%'s for %'s", flagged("c-format", "%'s km", "%'s km"), false, false],
  ["%s for %'s", flagged("c-format", "%'s km", "%s km"), false, false],
  ["%d for %'s", flagged("c-format", "%'s km", "%d km"), true, true],
  ["%d for %'s in JavaScript", flagged("javascript-format", "%'s km", "%d km"), false, true],
  ["%'s for %s in JavaScript", flagged("javascript-format", "%s km", "%'s km"), true, false],
  ["an ordinal in words", flagged("c-format", "%dst", "premier", "ordinal: one"), true, false],
  ["msgcat's marks", flagged("", "a", "#-#-#-#-#  a.po  #-#-#-#-#\nb"), false, true],
  ["an empty spare form", flagged("c-format", ["%d a", "%d b"], ["%d", "%d", ""]), false, false],
  ["one with a line break", flagged("", ["a\n", "b\n"], ["c\n", "d\n", ""]), true, false],
])("the verdicts on %s are as documented", (_, text, theirs, ours) => {
  const file = po([text], FRENCH);
  expect([msgfmtErrors(file).length > 0, ourErrors(file).length > 0]).toEqual([theirs, ours]);
});
