import { basename } from "node:path";
import { expect, test } from "vitest";
import { createBuildMemory, readTemplateBuild } from "../../../src/files/templates/build-input.js";
import { templateOf } from "../../support/built.js";
import { entry, po } from "../../support/catalogs.js";
import { scratchFolder } from "../../support/scratch.js";

const { write } = scratchFolder();

test("with a memory, a build checks only the files that changed, and all after the template did", () => {
  const template = write("messages.pot", templateOf([["Open"]]));
  const save = (language, text) => write(`${language}.po`, po([entry("Open", text)], { language }));
  const memory = createBuildMemory();
  const checkedAfter = (change) => {
    change();
    const checked = [];
    readTemplateBuild(template, {
      sourceLanguage: "en",
      memory,
      onChecked: (path) => checked.push(basename(path)),
    });
    return checked.join();
  };
  expect([
    checkedAfter(() => [save("de", "Auf"), save("pl", "Otwórz")]),
    checkedAfter(() => save("de", "Auf")),
    // The same size, and perhaps the same tick of the clock.
    checkedAfter(() => save("de", "Los")),
    checkedAfter(() => save("ru", "Открыть")),
    checkedAfter(() => write("messages.pot", templateOf([["Open"], ["Close"]]))),
  ]).toEqual(["de.po,pl.po", "", "de.po", "ru.po", "de.po,pl.po,ru.po"]);
});

test("a language whose dates will be English is named", () => {
  const template = write(
    "dated/messages.pot",
    templateOf([["%(month)s", { context: "date fields" }]]),
  );
  write("dated/tlh.po", po([], { language: "tlh", rule: "nplurals=1; plural=0;" }));
  expect(readTemplateBuild(template, { sourceLanguage: "en" }).notices).toMatchObject([
    { problem: expect.stringContaining("no names for dates in tlh") },
  ]);
});
