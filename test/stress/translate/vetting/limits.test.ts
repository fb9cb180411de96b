// Translations that would take all of a call's memory or time, each in a process with a small heap.

import { expect, test } from "vitest";
import { runModule } from "../../../support/processes.js";

test.each([
  ["%s", '"%s".repeat(2 ** 21)', /more % signs/],
  ["%s", '"%1$s".repeat(2 ** 23)', /more % signs/],
  ["%f", '"%1$I\'f".repeat(1000)', /more % signs/],
  ["%d", '"%%".repeat(2 ** 24)', /more % signs/],
  ["%d", '"%" + "0".repeat(2 ** 25) + "d"', /characters longer/],
  ["%d", '"%1$I.100000d".repeat(700)', /more % signs/],
  ["%d", '"%1$I.100000d".repeat(200)', /widths and precisions/],
  ["%d", '"%1$I.*1$d".repeat(200)', /widths and precisions/],
  ["%f", '"%1$I\'.100000f".repeat(2)', /widths and precisions/],
])("%s translated as %s is passed over, and reported", (id, translation, problem) => {
  const { stdout, stderr } = runModule(
    `import { createTranslator, parseCatalog } from "intl-printf/gettext";
    const catalogs = [parseCatalog({ "": { lang: "fa" }, "${id}": [${translation}] })];
    const onError = ({ message }) => console.error(message);
    console.log(Number(createTranslator({ catalogs, onError }).t("${id}", 100000)));`,
    ["--max-old-space-size=256"],
  );
  expect(stdout).toBe("100000\n");
  expect(stderr).toMatch(problem);
});
