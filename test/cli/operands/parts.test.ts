import { expect, test } from "vitest";
import { parseCatalog } from "../../../src/catalog/any-format.js";
import { partsOfEntry, partsOfTemplate } from "../../../src/catalog/parts.js";
import { runIn } from "../../support/commands.js";
import { createProject } from "../../support/project.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder } = scratchFolder();

function project(files) {
  const made = createProject(folder, files);
  return { ...made, run: (...args) => runIn(made.folder, args.join(" ")) };
}

function partsIn(text) {
  const template = parseCatalog(text);
  const uses = template.entries.map((entry) => [entry.id, partsOfEntry(entry)]);
  return { names: partsOfTemplate(template), ...Object.fromEntries(uses) };
}

test("a message is in the base, or in each innermost part that uses it", async () => {
  const { run } = project({
    "src/app.ts": 't("Save")',
    "src/admin/page.ts": 't("Save"); t("Users"); t("Send")',
    "src/admin/reports/page.ts": 't("Totals")',
    "src/administration.ts": 't("Office")',
    "src/mail.ts": 't("Send")',
    "src/empty.ts": "",
  });
  const parts = ["src/mail.ts", "./src/admin/", "src/admin/reports", "src/empty.ts", "src/admin"];
  const { stdout, stderr } = await run("extract", "src", ...parts.map((path) => `--part=${path}`));
  expect(stderr).toBe("");
  expect(partsIn(stdout)).toEqual({
    names: ["admin", "empty", "mail", "reports"],
    Save: [],
    Office: [],
    Users: ["admin"],
    Send: ["admin", "mail"],
    Totals: ["reports"],
  });
});

test("a * makes a part of each route, whatever its name", async () => {
  const folders = ["(app)", "[...slug]", "[id=integer]", "a, b", "100%20", "größe", "date-format"];
  const { run } = project({
    ...Object.fromEntries(folders.map((name, n) => [`routes/${name}/+page.ts`, `t("In ${n}")`])),
    "routes/+page.js": 't("Home")',
    "routes/+page.ts": 't("Title")',
    "routes/users.ts": 't("Users")',
    "routes/users/[id].ts": 't("User")',
    "routes/.hidden.js": 't("Hidden")',
    "routes/README.md": "",
    "routes/images/logo.svg": "",
  });
  const { stdout } = await run("extract", "routes", "--part", "routes/*", "--no-location");
  expect(stdout).not.toContain("#:");
  expect(stdout).toContain("#, c-format, part(date-format)\n");
  expect(partsIn(stdout)).toEqual({
    names: [...folders, "+page", "users"].sort(),
    ...Object.fromEntries(folders.map((name, n) => [`In ${n}`, [name]])),
    Home: ["+page"],
    Title: ["+page"],
    Users: ["users"],
    User: ["users"],
    Hidden: [],
  });
});

const APP = { "src/a/page.ts": 't("A")', "src/b/page.ts": 't("B")', "lib/c.ts": 't("C")' };

test.each([
  [["src/c"], "--part src/c: no such file or directory"],
  [["lib"], "--part lib: it has none of the source files that are read"],
  [["lib/*"], "--part lib/*: it has none of the source files that are read"],
  [["src/*/page.ts"], "a * stands only as the whole last segment"],
  [["src/a/*", "src/b/*"], 'src/a/page.ts and src/b/page.ts would both be the part "page"'],
])("%j is refused", async (parts, problem) => {
  const result = await project(APP).run("extract", "src", ...parts.map((path) => `--part=${path}`));
  expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(problem) });
});

test("a * that the shell expanded is pointed out", async () => {
  const { stderr } = await project(APP).run("extract", "src", "--part", "src/a", "src/b");
  expect(stderr).toContain("src/b is no part; if the shell expanded a *, put it in quotes");
});

test("parts and --no-location leave no trace in a PO file, and a change of parts is noticed", async () => {
  const { run, read } = project(APP);
  const extract = (...options) => run("extract", "src", "-o", "po/m.pot", ...options);
  await extract();
  await run("merge", "po/m.pot", "po", "--add", "de");
  expect(read("po/de.po")).toContain("#: src/a/page.ts");
  expect((await extract("--part", "src/a", "--check")).status).toBe(1);
  expect((await extract("--part", "src/a", "--no-location")).stdout).toBe(
    "po/m.pot: 2 messages in 2 files (updated)\n  base: 1 message\n  part a: 1 message\n",
  );
  await run("merge", "po/m.pot", "po");
  expect(read("po/de.po")).not.toMatch(/#:|part/i);
  expect((await extract("--no-location", "--line-numbers")).status).toBe(2);
});

test("a template that would lose parts gets a warning, also under --check", async () => {
  const { run } = project({ "src/admin.ts": 't("Users")', "src/mail.ts": 't("Send")' });
  await run("extract src -o m.pot --part src/*");
  const lost = expect.stringContaining(
    "m.pot loses 1 part, which load will refuse: mail; is a --part missing?",
  );
  const line = "extract src -o m.pot --part src/admin.ts";
  const checked = await run(line, "--check");
  expect(checked).toMatchObject({ status: 1, stderr: lost });
  expect(checked.stderr).toContain("out of date; give every --part that it should keep");
  expect(await run(line)).toMatchObject({ status: 0, stderr: lost });
  expect(await run(line)).toMatchObject({ status: 0, stderr: "" });
});
