// Our error verdict against that of `msgfmt -c`, on real messages of which half are damaged.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkCatalog } from "../../src/check/index.js";
import { parseCatalog } from "../../src/gettext.js";
import { entry, po, RULES } from "../support/catalogs.js";
import { createRandom } from "../support/random.js";
import { scratchFolder } from "../support/scratch.js";
import { SEED } from "./programs.js";
import { systemCatalogs } from "./system-catalogs.js";

const { write } = scratchFolder();
const random = createRandom(SEED);
const DIRECTIVE = /%(?:\d+\$)?[-+ #0'.*\d]*[hlLqjzt]*[a-zA-Z%]/g;

function changeDirective(text, change) {
  const target = random.below(text.match(DIRECTIVE)?.length ?? 0);
  let index = 0;
  return text.replace(DIRECTIVE, (directive) =>
    index++ === target ? change(directive) : directive,
  );
}

function insert(text, piece) {
  const characters = [...text];
  characters.splice(random.below(characters.length + 1), 0, piece);
  return characters.join("");
}

const DAMAGE = [
  (text) => changeDirective(text, () => ""),
  (text) => changeDirective(text, (d) => `${d} ${d}`),
  (text) => changeDirective(text, (d) => d.slice(0, -1) + random.pick("sdiuxofgecpnmSCy%")),
  (text) =>
    changeDirective(text, (d) =>
      d.replace(/[hlLqjzt]*(.)$/, `${random.pick(["", "h", "hh", "l", "ll", "L", "z", "j"])}$1`),
    ),
  (text) =>
    changeDirective(
      text,
      (d) =>
        `%${random.pick(["1$", "2$", "0$", "-", "'", "I", " ", "5", "*", ".*", "%", "\u200f"])}${d.slice(1)}`,
    ),
  (text) =>
    changeDirective(text, (d) => random.pick([d.replace("%", "％"), [...d].reverse().join("")])),
  (text) => {
    const directives = text.match(DIRECTIVE) ?? [];
    return text.replace(DIRECTIVE, () => directives.pop());
  },
  (text) => {
    let position = random.below(4) ? 0 : 1;
    return text.replace(DIRECTIVE, (d) => (d === "%%" ? d : `%${++position}$${d.slice(1)}`));
  },
  (text) => insert(text, random.pick(["%", "%%", "%s", "%d", "$"])),
  (text) => random.pick([`\n${text}`, `${text}\n`, text.trim(), ""]),
];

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

/** The differences that docs/checking.md lists, by what in a message brings them about. */
const DELIBERATE = {
  "a directive that only we know": /%(\d+\$)?[-+ #0'I.*\d]*[hlLqjzt]*[bBDOUw(]/,
  "a modifier that only msgfmt knows":
    /%(\d+\$)?[-+ #0'I.*\d]*(Z|(?!(hh|ll)[^hlLqjzt])[hlLqjzt]{2})/,
  "a * before a %": /%(\d+\$)?[-+ #0'I.\d]*\*[.\d]*%/,
  "the I flag in the source": /^msgid.*%(\d+\$)?[-+ #0']*I/m,
  "a huge width": /%(\d+\$)?[-+ #0'I.]*[1-9]\d{3}/,
};

test("the verdict on each c-format entry is msgfmt's", () => {
  const totals = { messages: 0, plurals: 0, damaged: 0, errors: 0 };
  const excused = {};
  const wrong = [];
  for (const path of systemCatalogs(450)) {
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
    ].map(({ id, plural, translations }) => {
      const damaged = random.chance(0.5) ? random.below(translations.length) : -1;
      const written = translations.map((text, form) =>
        form === damaged ? random.pick(DAMAGE)(text) : text,
      );
      totals.messages++;
      totals.plurals += +(plural !== undefined);
      totals.damaged += +(damaged >= 0);
      return entry(plural ? [id, plural] : id, plural ? written : written[0], {
        flags: "c-format",
      });
    });
    const file = po(texts, { rule });
    const [theirs, ours] = [msgfmtErrors(file), ourErrors(file)];
    let first = 7;
    for (const text of texts) {
      const next = first + text.split("\n").length + 1;
      const [expected, actual] = [theirs, ours].map((lines) =>
        lines.some((line) => line >= first && line < next),
      );
      first = next;
      totals.errors += +expected;
      if (expected === actual) continue;
      const reason = Object.keys(DELIBERATE).find((name) =>
        DELIBERATE[name].test(text.replaceAll("%%", "")),
      );
      if (reason) excused[reason] = (excused[reason] ?? 0) + 1;
      else wrong.push({ expected, rule, text });
    }
  }
  console.log({ ...totals, excused, wrong: wrong.length });
  expect(wrong.slice(0, 10)).toEqual([]);
  expect(totals.messages).toBeGreaterThan(5000);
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
