// A team's work in any order: files go out, come back in part and with faults, while the source is
// edited and merged. Each translation is a word that occurs nowhere else, so it can be followed.

import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPoDocument } from "../../src/catalog/po/document.js";
import { writePo } from "../../src/catalog/po/writer.js";
import { extractedProject } from "../support/exchange.js";
import { createRandom } from "../support/random.js";
import { scratchFolder } from "../support/scratch.js";
import { run as runProgram, SEED } from "./programs.js";

const scratch = scratchFolder();
const LANGUAGES = ["de", "ru", "ar"];
const HISTORIES = Number(process.env.HISTORIES ?? 12);
const STEPS = 40;

/** For each place in the source, the calls that an edit may put there. */
const PLACES = [
  ['t("Open the door")', 't("Open that door")', 'tp("verb", "Open the door")'],
  ['t("Pay %d for %s", n, a)', 't("Pay %d now for %s", n, a)', 't("Pay %s for %d", a, n)'],
  ['tn("%d file", "%d files", n)', 't("%d file", n)', 'tn("%d file", "%d more files", n)'],
  ['ordinal(n, { one: "%dst row", other: "%dth row" })', 't("%dth row", n)'],
  ['select(g, { female: null, other: "%s has left" }, a)', 't("%s has left", a)'],
  ['t("A line\\n")', 't("A line")', 't("See <b>%s</b>", a)'],
];

const FAULTS = [
  (text) => `%s %s %s ${text}`,
  (text) => `\n${text}`,
  (text) => `${text} 100%`,
  (text, form) => (form === 0 ? text : ""),
];

const wordsIn = (text) => text.match(/\bw\d+\b/g) ?? [];
const keyOf = ({ context, id, plural }) => JSON.stringify([context, id, plural]);

async function playHistory(seed, tally) {
  const random = createRandom(seed);
  const calls = PLACES.map(([first]) => first);
  const { folder, run, write } = await extractedProject(scratch.folder, calls.join(";\n"));
  await run(`merge po/m.pot po ${LANGUAGES.map((language) => `--add ${language}`).join(" ")}`);
  const pathOf = (name) => join(folder, name);
  const bytesOf = (name) =>
    existsSync(pathOf(name)) ? readFileSync(pathOf(name)) : Buffer.alloc(0);
  const textOf = (name) => bytesOf(name).toString();
  const entriesOf = (name) => readPoDocument(bytesOf(name)).entries.filter(({ id }) => id !== "");

  let serial = 0;
  /** By word: the good translations, which only --overwrite may replace. */
  const good = new Map();
  /** The files that a translator has written in, with what was written and is not yet imported. */
  const pending = new Map();

  const translate = (name, language) => {
    const document = readPoDocument(bytesOf(name));
    const entries = document.entries.map((entry) => {
      if (entry.id === "" || random.chance(0.5)) return entry;
      const word = `w${++serial}`;
      const fault = random.chance(0.3) ? random.pick(FAULTS) : undefined;
      const isDraft = random.chance(0.15);
      const sound = `${word} ${entry.plural ?? entry.id}`;
      const translations = entry.translations.map((_, form) => fault?.(sound, form) ?? sound);
      const flags = entry.flags.filter((flag) => flag !== "fuzzy").concat(isDraft ? "fuzzy" : []);
      const isGood = !isDraft && translations.every((text) => text === sound);
      pending.set(`${name} ${keyOf(entry)}`, { name, language, word, key: keyOf(entry), isGood });
      return { ...entry, translations, flags };
    });
    write(name, writePo({ ...document, entries }));
  };

  const importFile = async (name, language, overwrite) => {
    const catalog = `po/${language}.po`;
    const { status, stdout, stderr } = await run(
      `import po/m.pot ${name}${overwrite ? " --overwrite" : ""}`,
    );
    expect(status, stderr).toBe(0);
    const live = entriesOf(catalog).filter(({ isObsolete }) => !isObsolete);
    const offered = wordsIn(textOf(name));
    for (const [word, known] of good) {
      const holder = live.find((entry) => keyOf(entry) === known.key);
      const isReplaced =
        offered.includes(wordsIn(holder?.translations[0] ?? "")[0]) &&
        !holder.flags.includes("fuzzy");
      if (
        overwrite &&
        known.language === language &&
        isReplaced &&
        !wordsIn(textOf(catalog)).includes(word)
      ) {
        good.delete(word);
        tally.overwritten++;
      }
    }
    for (const [place, work] of pending) {
      if (work.name !== name) continue;
      if (!wordsIn(textOf(catalog)).includes(work.word)) {
        // It stays in its file, and the user has been told.
        expect(stdout, work.word).toMatch(/^kept /m);
        tally.kept++;
        continue;
      }
      pending.delete(place);
      const entry = live.find(
        (one) => keyOf(one) === work.key && wordsIn(one.translations[0]).includes(work.word),
      );
      if (entry) expect(entry.flags.includes("fuzzy"), work.word).toBe(!work.isGood);
      if (entry && work.isGood) good.set(work.word, work);
      tally[!entry ? "outdated" : work.isGood ? "taken" : "fuzzy"]++;
    }
  };

  const checked = new Set();
  const expectSound = (name) => {
    if (textOf(name) === "" || checked.has(textOf(name))) return;
    checked.add(textOf(name));
    runProgram("msgfmt", ["-c", "-o", "/dev/null", pathOf(name)]);
  };

  const todo = async () => {
    const before = LANGUAGES.map((language) => textOf(`todo/${language}.po`));
    const { stderr } = await run("todo po/m.pot -o todo");
    expect(stderr).toMatch(
      /^(intl-printf: (todo\/\w+\.po: it holds work|note: .* lacks the variants) .*\n)*$/,
    );
    LANGUAGES.forEach((language, index) => {
      if (textOf(`todo/${language}.po`) !== before[index]) expectSound(`todo/${language}.po`);
    });
  };

  const actions = {
    todo,
    translate: (language) =>
      textOf(`todo/${language}.po`) && translate(`todo/${language}.po`, language),
    import: (language) =>
      textOf(`todo/${language}.po`) &&
      importFile(`todo/${language}.po`, language, random.chance(0.3)),
    // The file goes to a second translator too, whose copy comes back late.
    copy: (language) => {
      if (!textOf(`todo/${language}.po`) || textOf(`late/${language}.po`)) return;
      write(`late/${language}.po`, textOf(`todo/${language}.po`));
      translate(`late/${language}.po`, language);
    },
    late: async (language) => {
      const name = `late/${language}.po`;
      if (!textOf(name)) return;
      await importFile(name, language, random.chance(0.3));
      for (const [place, work] of pending) if (work.name === name) pending.delete(place);
      rmSync(pathOf(name));
    },
    edit: async () => {
      const place = random.below(PLACES.length);
      calls[place] = random.pick(place === 0 ? PLACES[place] : [...PLACES[place], ""]);
      write("app.js", calls.join(";\n"));
      expect((await run("extract app.js -o po/m.pot")).status).toBe(0);
    },
    merge: async () => expect((await run("merge po/m.pot po")).status).toBe(0),
  };

  const history = [];
  for (let step = 0; step < STEPS; step++) {
    const name =
      step === 0 ? "todo" : random.pick([...Object.keys(actions), "translate", "import"]);
    const language = random.pick([LANGUAGES[seed % LANGUAGES.length], "de"]);
    history.push(`${name} ${language}`);
    await actions[name](language);
    const where = `seed ${seed}: ${history.join(", ")}`;
    for (const { name, word } of pending.values()) {
      const places = [name, `po/${name.split("/")[1]}`];
      expect(
        places.flatMap((place) => wordsIn(textOf(place))),
        where,
      ).toContain(word);
    }
    for (const [word, { language, key }] of good) {
      const holders = entriesOf(`po/${language}.po`).filter((entry) =>
        wordsIn(entry.translations[0]).includes(word),
      );
      expect(holders.length, `${word}, ${where}`).toBeGreaterThan(0);
      // Once `merge` has marked it for review, it is no longer a good one.
      if (!holders.some((entry) => keyOf(entry) === key && !entry.flags.includes("fuzzy")))
        good.delete(word);
    }
    for (const language of LANGUAGES) expectSound(`po/${language}.po`);
  }
}

test("no translation is lost or replaced unasked, and msgfmt -c takes every file", async () => {
  const tally = { taken: 0, fuzzy: 0, kept: 0, outdated: 0, overwritten: 0 };
  for (let history = 0; history < HISTORIES; history++)
    await playHistory(SEED * 1000 + history, tally);
  console.log(tally);
  for (const [what, count] of Object.entries(tally)) expect(count, what).toBeGreaterThan(0);
});
