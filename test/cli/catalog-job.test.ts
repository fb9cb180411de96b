// A translator saves a file after the command has read it. The translations are model-written.

import { expect, test, vi } from "vitest";
import * as writing from "../../src/files/writing/replaceable.js";
import { runIn } from "../support/commands.js";
import { poFile } from "../support/po-files.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";

const scratch = scratchFolder();
const SAVED = poFile({ Cart: "Warenkorb" });

test.each([
  ["merge po/m.pot po", "po/de.po", SAVED],
  ["merge po/m.pot po --add fr", "po/fr.po", SAVED],
  ["import po/m.pot back/de.po", "po/de.po", SAVED],
  ["todo po/m.pot -o todo", "todo/de.po", SAVED],
  ["extract a.js -o po/m.pot", "po/m.pot", poFile(["Cart", "Added by hand"])],
])("%s leaves %s as it was saved, and names it", async (line, file, saved) => {
  const { folder, read, write } = createProject(scratch.folder, {
    "a.js": 't("Users")',
    "po/m.pot": poFile(["Cart", "Pay"]),
    "po/de.po": poFile({ Cart: "Korb" }),
    "back/de.po": poFile({ Pay: "Zahlen" }),
  });
  const { claimOutput } = writing;
  const claim = vi.spyOn(writing, "claimOutput").mockImplementation((path, ...rest) => {
    if (path === file) write(file, saved);
    return claimOutput(path, ...rest);
  });
  const { status, stderr } = await runIn(folder, line);
  claim.mockRestore();
  expect(stderr).toContain(`${file}: this file changed while the command ran`);
  expect([status, read(file)]).toEqual([1, saved]);
});
