// Each catalog is read by the build, in a process with a heap of 512 MB. LIMITS=all adds the slow ones.

import { expect, test } from "vitest";
import { mo } from "../../support/catalogs.js";
import { runModule } from "../../support/processes.js";
import { scratchFolder } from "../../support/scratch.js";

const { write } = scratchFolder();
const SIZE = 63 * 2 ** 20;

const filled = (start, unit, end = "") =>
  start + unit.repeat(Math.floor(SIZE / Buffer.byteLength(unit))) + end;
const numbered = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("");
const LONG = "я".repeat(8) + "x".repeat(20);

const QUICK = {
  "very short entries": [() => filled("", 'msgid""msgstr""'), /500000 messages/],
  CRLF: [() => filled("# я\n", "\r\n"), /^0 entries/],
  "empty JSON arrays": [() => filled("[", "[],", "[]]"), /2000000 strings/],
};

// biome-ignore format: one case a line
const SLOW = {
  "adjacent strings": [() => filled('msgid "a" msgstr ', '"ab"'), /2000000 strings/],
  "lines of flags": [() => filled("", "#,a,b,c\n"), /2000000 strings/],
  "one line of flags": [() => filled("#", ",a"), /flags is over the limit of 1 MiB/],
  "header lines": [() => filled('msgid "" msgstr "', "a:\\n", '"'), /header is over the limit/],
  escapes: [() => filled('msgid "a" msgstr "я', "\\a", '"'), /^1 entries/],
  "escaped bytes": [() => filled('msgid "a" msgstr "', "\\303\\251", '"'), /^1 entries/],
  macros: [() => filled('msgid "a" msgstr "я', "%<PRIu8>", '"'), /^1 entries/],
  "MO forms": [() => mo([["a\0b", "\0".repeat(SIZE)]]), /2000000 strings/],
  "the most PO entries": [() => numbered(500_000, (at) => `#,c-format\r\nmsgid "${at} ${LONG}\\n"\r\nmsgstr "" "${LONG}\\n"\r\n`), /^500000 entries/],
  "the most PO plurals": [() => numbered(500_000, (at) => `msgid "${at} ${LONG}" msgid_plural "ab" msgstr[0] "${LONG}" msgstr[1] "ab"\n`), /^500000 entries/],
  "the most JSON entries": [() => `{${numbered(499_999, (at) => `"${at} ${LONG}":["${LONG}","${LONG}"],`)}"":{}}`, /^499999 entries/],
};

const CASES = process.env.LIMITS === "all" ? { ...QUICK, ...SLOW } : QUICK;

test.each(Object.keys(CASES))(
  "a huge catalog of %s is read, or refused by a limit",
  (name) => {
    const [make, expected] = CASES[name];
    const { stdout, stderr } = runModule(
      `import { readFileSync } from "node:fs";
      import { createTranslator, parseCatalog } from "intl-printf/gettext";
      try {
        const catalog = parseCatalog(readFileSync(${JSON.stringify(write("huge", make()))}));
        createTranslator({ catalogs: [catalog] }).t("a message");
        console.log(catalog.entries.length, "entries");
      } catch (error) {
        console.log(error.message);
      }`,
      ["--max-old-space-size=512"],
    );
    expect(stdout, stderr.slice(0, 500)).toMatch(expected);
  },
  120_000,
);
