// The sample translations are model-written.

import { expect, test } from "vitest";
import { withoutFaults } from "../../src/check/pruning.js";
import { parseCatalog } from "../../src/gettext.js";
import { catalogOf, entry, mo, po } from "../support/catalogs.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";

const { folder } = scratchFolder();
const LIMIT = "At most %d characters.";

function verdictOn(catalog) {
  const { diagnostics, catalog: sound } = withoutFaults(catalog);
  return [diagnostics[0]?.severity, sound.entries.length === 0 ? "dropped" : "kept"];
}

test.each([
  [entry(LIMIT, "%s %s"), "error", "dropped"],
  [entry(LIMIT, "Höchstens %"), "error", "dropped"],
  [entry(["%d file", "%d files"], ["%d Datei", "%d %s"]), "error", "dropped"],
  [entry("%(day)d", "%(tag)d", { context: "date fields" }), "error", "dropped"],
  [entry(LIMIT, "Zu lang."), "warning", "kept"],
  [entry("Battery full", "Akku zu 100% geladen"), "warning", "kept"],
  [entry("%d/%m/%Y", "%s %s %s %s"), undefined, "kept"],
  [entry(LIMIT, "%s %s", { flags: "no-c-format" }), undefined, "kept"],
])(
  "with no format flag, only a plain format that t passes over is an error: %j",
  (text, ...verdict) => {
    expect(verdictOn(catalogOf([text]))).toEqual(verdict);
  },
);

test("a compiled catalog may have lost its no-c-format, and so gets a warning", () => {
  expect(verdictOn(parseCatalog(mo([[LIMIT, "%s %s"]])))).toEqual(["warning", "kept"]);
});

test.each([
  ["%s %s", 1],
  ["Zu lang.", 0],
])("check, compile and bundle agree on %j for a message of N_", (translation, status) => {
  const { run } = createProject(folder, {
    "a.js": `N_("${LIMIT}");`,
    "po/de.po": po([entry(LIMIT, translation)]),
  });
  expect(run("extract", "a.js", "-o", "po/m.pot").status).toBe(0);
  const lines = ["check po", "compile po -o json", "bundle po/m.pot -o out"];
  expect(lines.map((line) => run(...line.split(" ")).status)).toEqual([status, status, status]);
});
