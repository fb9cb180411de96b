import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runIn } from "../support/commands.js";
import { header, poFile } from "../support/po-files.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";

// The translations are model-written.
const scratch = scratchFolder();
const GERMAN = poFile({ Cart: "Korb", Pay: "Zahlen" });
const FILES = {
  "src/a.js": 't("Users")',
  "notes.md": "# One\n\n## Two\n",
  "po/messages.pot": poFile(["Cart", "Pay"]),
  "po/de.po": GERMAN,
  "po/fr.po": poFile({ Cart: "Panier", Pay: "Payer" }),
  "out/de.json": '{"locale_data":{"messages":{"":{},"Cart":["Korb"]}}}',
};
const ADMIN = { "po/admin.pot": poFile(["Users"]) };

const contentsOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), "utf8")]);

test.each([
  ["merge po/messages.pot po --prune", { "po/messages.pot": header() }, /de.po: .*run extract/],
  ["merge po/messages.pot po", { "po/messages.pot": header() }, /de.po: .*no messages/],
  [
    "merge po/messages.pot po --prune",
    { "po/messages.pot": poFile(["Users"]) },
    /de.po: --prune would delete every .*without --prune/,
  ],
  ["merge po/admin.pot po --add de", ADMIN, /de.po: .*messages.pot.* as in po\/de\/admin.po/],
  ["merge po/admin.pot po --add it", ADMIN, /as in po\/de\/admin.po/],
  ["merge po/admin.pot po", ADMIN, /as in po\/de\/admin.po/],
  ["merge po/admin.pot po/de.po po/fr.po", ADMIN, /de.po: this belongs to po\/messages.pot/],
  ["merge po/admin.pot po/messages.pot po", ADMIN, /messages.pot: .*the template goes first/],
  [
    "merge two/fr/admin.po two/fr",
    {
      "two/shop.pot": poFile(["Cart"]),
      "two/fr/shop.po": GERMAN,
      "two/fr/admin.po": poFile(["Users"]),
    },
    /two\/fr: .*the template goes first/,
  ],
  [
    "merge po/admin.pot po/de.po",
    {
      ...ADMIN,
      "po/messages.pot": header(),
      "po/messages-it.po": header(),
      "po/admin-it.po": header(),
    },
    /de.po: cannot tell if this belongs to po\/admin.pot or to po\/messages.pot/,
  ],
  [
    "merge x/de.po x/it.po",
    { "x/de.po": GERMAN, "x/it.po": poFile({ Users: "Utenti" }) },
    /it.po: .* no template; the template goes first/,
  ],
  ["merge po/de.po po/fr.po", {}, /fr.po: .*; the template goes first/],
  [
    "merge po/admin.pot po --add fr",
    ADMIN,
    /as de.po to po\/de\/messages.po, and then use --add on po/,
  ],
  ["merge po po/messages.pot", {}, /po: this is a folder; the template goes first/],
  ["compile -o po/de.po po/fr.po", {}, /de.po: this is no .* but a PO catalog.* -o dist\/de.json/],
  ["compile po/de.po -o po/messages.pot", {}, /messages.pot: this is no .* but a template/],
  [
    "compile po/messages.pot -o out/de.json",
    { "out/de.json": '{"":{},"a":["b"]}' },
    /messages.pot: .* wipe out .* compile po\/de.po/,
  ],
  ["compile po -o out", { "out/fr.json": '{"a":"b"}' }, /fr.json: this is no compiled/],
  ["compile po/de.po -o out/de.json", { "po/de.po": "" }, /de.po has no catalog.*restore it/],
  ["compile po/de.po -o out/de.json --skip-errors", { "po/de.po": "# x\n" }, /is empty/],
  [
    "extract src -o po/ru.po",
    { "po/ru.po": `# Be polite.\n${header()}"Language: ru\\n"\n` },
    /ru.po: this is no .* but a PO catalog.* -o po\/messages.pot/,
  ],
  ["extract src -o notes.md", {}, /notes.md: this is no template/],
  ["extract src -o po", {}, /po: this is a folder/],
])("%s is refused, and no file changes", async (line, more, words) => {
  const { folder } = createProject(scratch.folder, { ...FILES, ...more });
  const before = contentsOf(folder);
  expect(await runIn(folder, line)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(words),
  });
  expect(contentsOf(folder)).toEqual(before);
});

test("a package's template leaves the catalogs of another package", async () => {
  const { folder, read, has } = createProject(scratch.folder, {
    "pk/a/locale/messages.pot": poFile(["Users"]),
    "pk/b/locale/messages.pot": poFile(["Cart", "Pay"]),
    "pk/b/locale/de.po": GERMAN,
  });
  await runIn(folder, "merge pk/a/locale/messages.pot pk --add de");
  const { status, stdout } = await runIn(folder, "merge pk/a/locale/messages.pot pk");
  expect([status, stdout.split(":")[0], has("pk/de.po")]).toEqual([0, "pk/a/locale/de.po", false]);
  expect(read("pk/b/locale/de.po")).toBe(GERMAN);
});

test.each([
  ["po/de/messages.po", "po/de/admin.po"],
  ["po/messages-de.po", "po/admin-de.po"],
  ["po/messages/de.po", "po/admin/de.po"],
])("beside %s, a second domain starts as %s", async (first, second) => {
  const files = { "po/messages.pot": FILES["po/messages.pot"], ...ADMIN, [first]: GERMAN };
  const { folder, read } = createProject(scratch.folder, files);
  expect((await runIn(folder, "merge po/admin.pot po --add de")).status).toBe(0);
  expect([read(first), read(second)]).toEqual([GERMAN, expect.stringContaining("Users")]);
});

test("a read-only catalog is named and kept, and the others are merged", async () => {
  const { folder, read } = createProject(scratch.folder, {
    ...FILES,
    "po/messages.pot": poFile(["Cart"]),
  });
  chmodSync(join(folder, "po/de.po"), 0o444);
  const { status, stderr } = await runIn(folder, "merge po/messages.pot po");
  expect([status, read("po/de.po")]).toEqual([1, GERMAN]);
  expect(stderr).toContain("po/de.po: this file is read-only");
  expect(read("po/fr.po")).toContain("#~");
});

test("in a folder, an empty PO file gets a warning, and its JSON file stays", async () => {
  const { folder, read, has } = createProject(scratch.folder, { ...FILES, "po/de.po": "" });
  const { status, stderr } = await runIn(folder, "compile po -o out");
  expect([status, read("out/de.json"), has("out/fr.json")]).toEqual([
    0,
    FILES["out/de.json"],
    true,
  ]);
  expect(stderr).toMatch(/po\/de.po:.* warning: the catalog is empty/);
});

test("ignore-c-format stays beside c-format, from a catalog and from a comment", async () => {
  const entry = (flags) => `${header()}\n#, ${flags}\nmsgid "%d"\nmsgstr "%d!"\n`;
  const { folder, read } = createProject(scratch.folder, {
    "a.js": 't("%d", n);\n// xgettext: ignore-c-format\nt("%s", s);',
    "de.po": entry("c-format, ignore-c-format"),
  });
  await runIn(folder, "extract a.js -o a.pot");
  await runIn(folder, "merge a.pot de.po");
  expect(read("a.pot")).toContain('#, c-format, ignore-c-format\nmsgid "%s"');
  expect(read("de.po")).toContain('#, c-format, ignore-c-format\nmsgid "%d"');
});

test("the advice on a second domain works when it is followed", async () => {
  const { "po/de.po": german, "po/fr.po": _, ...rest } = FILES;
  const { folder, has, read } = createProject(scratch.folder, {
    ...rest,
    ...ADMIN,
    "po/de/messages.po": german,
  });
  expect(await runIn(folder, "merge po/admin.pot po --add de")).toMatchObject({ status: 0 });
  expect([has("po/de/admin.po"), read("po/de/messages.po")]).toEqual([true, german]);
});

test("a template that is compiled to a new file gets a warning", async () => {
  const { folder } = createProject(scratch.folder, FILES);
  expect(await runIn(folder, "compile po/messages.pot -o out/en.json")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("warning: po/messages.pot: a template has no translations"),
  });
});
