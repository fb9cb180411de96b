// A catalog with variants goes through GNU's tools, and must answer as before. The translations are
// model-written.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { setTranslations } from "../../src/catalog/po/editing.js";
import { createTranslator, parseCatalog } from "../../src/gettext.js";
import { expectSameAnswers } from "../support/jed.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";
import { run } from "./programs.js";

const scratch = scratchFolder();
const PLACES = { one: "%dst place", two: "%dnd place", few: "%drd place", other: "%dth place" };
const ARRIVALS = { female: null, male: null, other: "%s has arrived" };
const SOURCE = `ordinal(n, ${JSON.stringify(PLACES)}); select(g, ${JSON.stringify(ARRIVALS)}, a);`;

const answersOf = (bytes) => {
  const tr = createTranslator({ catalogs: [parseCatalog(bytes)] });
  return [
    ...[1, 3, 8].map((n) => tr.ordinal(n, PLACES)),
    ...["female", "male"].map((gender) => tr.select(gender, ARRIVALS, "A")),
  ];
};

test.each([
  [
    "de",
    { "ordinal: other": "%d. Platz", "select: other": "%s ist da" },
    ["1. Platz", "3. Platz", "8. Platz", "A ist da", "A ist da"],
  ],
  [
    "it",
    {
      "ordinal: many": "l'%dº posto",
      "ordinal: other": "il %dº posto",
      "select: female": "%s è arrivata",
      "select: other": "%s è arrivato",
    },
    ["il 1º posto", "il 3º posto", "l'8º posto", "A è arrivata", "A è arrivato"],
  ],
  [
    "cy",
    {
      "ordinal: zero": "%dfed safle",
      "ordinal: one": "%daf safle",
      "ordinal: two": "%dil safle",
      "ordinal: few": "%dydd safle",
      "ordinal: many": "%ded safle",
      "ordinal: other": "safle %d",
      "select: other": "Mae %s yma",
    },
    ["1af safle", "3ydd safle", "8fed safle", "Mae A yma", "Mae A yma"],
  ],
])("%s answers alike after msgmerge, msgcat, msgfmt and compile", (language, texts, expected) => {
  const project = createProject(scratch.folder, { "a.js": SOURCE });
  const gnu = (line) => {
    const [tool, ...args] = line.split(" ");
    return run(tool, args, { cwd: project.folder });
  };
  const po = `po/${language}.po`;
  project.run("extract", "a.js", "-o", "po/a.pot");
  project.run("merge", "po/a.pot", "po", "--add", language);
  const empty = readFileSync(join(project.folder, po));
  const edits = parseCatalog(empty)
    .entries.filter(({ context }) => context in texts)
    .map((entry) => ({ ...entry, translations: [texts[entry.context]] }));
  project.write(po, setTranslations(empty, edits));
  expect(answersOf(project.read(po))).toEqual(expected);

  for (const line of [`msgmerge ${po} po/a.pot`, `msgcat ${po}`, `msgcat --no-wrap ${po}`]) {
    project.write(po, gnu(line));
    expect(answersOf(project.read(po)), line).toEqual(expected);
    expect(project.run("merge", "po/a.pot", "po", "--check"), line).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("0 fuzzy, 0 untranslated"),
    });
  }
  expect(answersOf(gnu(`msgfmt -c -o - ${po}`))).toEqual(expected);
  expect(project.run("compile", po, "-o", "out.json").status).toBe(0);
  expect(answersOf(project.read("out.json"))).toEqual(expected);
  expectSameAnswers(parseCatalog(project.read(po)), project.read("out.json"));
});

test("a finished German catalog with an ordinal is all translated to msgfmt", () => {
  const project = createProject(scratch.folder, {
    "a.js": `ordinal(n, ${JSON.stringify(PLACES)})`,
  });
  project.run("extract", "a.js", "-o", "po/a.pot");
  project.run("merge", "po/a.pot", "po", "--add", "de");
  project.write("po/de.po", project.read("po/de.po").replace(/""\n$/, '"%d. Platz"\n'));
  const options = { cwd: project.folder, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } };
  const { stderr } = spawnSync("msgfmt", ["--statistics", "-o", "de.mo", "po/de.po"], options);
  expect(stderr).toBe("1 translated message.\n");
});
