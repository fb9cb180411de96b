import { expect, test } from "vitest";
import { blocksOf } from "../../../support/docs.js";
import { createProject } from "../../../support/project.js";
import { scratchFolder } from "../../../support/scratch.js";

const { folder } = scratchFolder();

test("each command of the manual's recipe for CI fails until its step is done", () => {
  const [recipe] = blocksOf("docs/checking.md", "sh");
  const commands = recipe
    .trim()
    .split("\n")
    .map((line) => line.split(" ").slice(2));
  const { run, read, write } = createProject(folder, { "src/a.js": 't("Open");' });
  const statuses = () => commands.map((words) => run(...words).status);
  const extract = () => run("extract", "src", "-o", "po/messages.pot");
  const translate = () =>
    write("po/de.po", read("po/de.po").replace(/(msgid "\w+"\nmsgstr )""/g, '$1"x"'));

  extract();
  run("merge", "po/messages.pot", "po", "--add", "de");
  translate();
  expect(statuses()).toEqual([0, 0, 0]);
  write("src/b.js", 't("Save");');
  expect(statuses()).toEqual([1, 0, 0]);
  extract();
  expect(statuses()).toEqual([0, 1, 1]);
  run("merge", "po/messages.pot", "po");
  expect(statuses()).toEqual([0, 0, 1]);
  translate();
  expect(statuses()).toEqual([0, 0, 0]);
});
