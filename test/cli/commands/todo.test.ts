// The translations are model-written.

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseCatalog } from "../../../src/gettext.js";
import { extractedProject } from "../../support/exchange.js";
import { scratchFolder } from "../../support/scratch.js";

const scratch = scratchFolder();

const CODE = `t("Done"); t("Draft"); t("Pay %d");
// TRANSLATORS: a verb
t("Open the door");
tn("%d file", "%d files", n);
ordinal(n, { one: "%dst", other: "%dth" });
select(g, { female: null, other: "Left" });`;

const RUSSIAN = `msgid ""
msgstr "Language: ru\\nContent-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;\\n"

msgid "Done"
msgstr "Готово"

# Ask about this
#, fuzzy
msgid "Draft"
msgstr "Черновик"

#, c-format
msgid "Pay %d"
msgstr "Оплатить %s"
`;

async function sent() {
  const project = await extractedProject(scratch.folder, CODE, { "po/ru.po": RUSSIAN });
  const result = await project.run("todo po/m.pot -o todo");
  const edit = (path, before, after) => {
    expect(project.read(path)).toMatch(before);
    project.write(path, project.read(path).replace(before, after));
  };
  const translate = (path, id, text) =>
    edit(path, `msgid "${id}"\nmsgstr ""`, `msgid "${id}"\nmsgstr "${text}"`);
  return { ...project, result, edit, translate };
}

test("a file has just the needed entries that are open, with their comments", async () => {
  const { result, read, run } = await sent();
  expect(result.stdout).toBe("todo/ru.po: 6 messages to translate (created)\n");
  const ids = parseCatalog(read("todo/ru.po")).entries.map(({ id }) => id);
  expect(ids).toEqual(["Draft", "Pay %d", "Open the door", "%d file", "%dth", "Left"]);
  expect(read("todo/ru.po")).toMatch(
    /# Ask about this\n.*#\. To correct: argument 1 .*#\. TRANSLATORS: a verb/s,
  );
  expect(read("po/ru.po")).toBe(RUSSIAN);
  expect((await run("todo po/m.pot -o todo --language fr --language ru")).stdout).toBe(
    "todo/fr.po: 8 messages to translate (created)\ntodo/ru.po: 6 messages to translate (unchanged)\n",
  );
});

test("a language with no work left gets no file", async () => {
  const { run, has } = await extractedProject(scratch.folder, CODE);
  expect((await run("todo po/m.pot -o todo")).stderr).toContain("name a language with --language");
  await run("merge po/m.pot po --add en-XA");
  expect((await run("todo po/m.pot -o todo")).stdout).toBe("po/en-XA.po: nothing to do\n");
  expect(has("todo")).toBe(false);
});

test.each([
  ["a translation", 'door"\nmsgstr ""', 'door"\nmsgstr "Откройте"'],
  ["a faulty translation", 'door"\nmsgstr ""', 'door"\nmsgstr "Откройте %d"'],
  ["a review", '#, fuzzy, c-format\nmsgid "Draft"', '#, c-format\nmsgid "Draft"'],
  ["a question", "#. TRANSLATORS", "# Which door?\n#. TRANSLATORS"],
])("a file with %s is kept until it is imported", async (_, before, after) => {
  const { run, read, edit } = await sent();
  edit("todo/ru.po", before, after);
  const returned = read("todo/ru.po");
  expect(await run("todo po/m.pot -o todo")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("todo/ru.po: it holds work that is not in po/ru.po"),
  });
  expect(read("todo/ru.po")).toBe(returned);
  await run("import po/m.pot todo/ru.po");
  expect((await run("todo po/m.pot -o todo")).status).toBe(0);
});

test("a draft that comes back untouched does not undo a newer one", async () => {
  const { run, edit, translate, translations } = await sent();
  translate("todo/ru.po", "Left", "Ушёл");
  edit("po/ru.po", "Черновик", "Набросок");
  expect((await run("import po/m.pot todo/ru.po")).stdout).toBe("po/ru.po: 1 taken (updated)\n");
  expect(translations("po/ru.po").Draft).toBe("?Набросок");
  expect((await run("todo po/m.pot -o todo")).status).toBe(0);
});

test("work on a source that was edited meanwhile comes in for review, and stays as obsolete", async () => {
  const { run, read, write, translate, translations } = await sent();
  translate("todo/ru.po", "Open the door", "Откройте дверь");
  write("app.js", CODE.replace("the door", "that door"));
  await run("extract app.js -o po/m.pot");
  await run("merge po/m.pot po");
  expect((await run("import po/m.pot todo/ru.po")).stdout).toContain("its source has changed");
  expect(translations("po/ru.po")["Open that door"]).toBe("?Откройте дверь");
  expect(read("po/ru.po")).toContain('#~ msgid "Open the door"\n#~ msgstr "Откройте дверь"');
  expect((await run("import po/m.pot todo/ru.po")).stdout).toContain("(unchanged)");
});

test("a renamed file goes by its header, and an agency's plural rule by its numbers", async () => {
  const rule =
    "nplurals=4; plural=n%10==1 && n%100!=11 ? 1 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 2 : 0;";
  const forms = ["файлов", "файл", "файла", "файла."].map((text, n) => `msgstr[${n}] "%d ${text}"`);
  const { run, write, translations } = await sent();
  write(
    "final.po",
    `msgid ""\nmsgstr "Language: ru\\nPlural-Forms: ${rule}\\n"\n\nmsgid "%d file"\nmsgid_plural "%d files"\n${forms.join("\n")}`,
  );
  await run("import po/m.pot final.po");
  expect(translations("po/ru.po")["%d file"]).toBe("%d файл|%d файла|%d файлов");
});

test.each(["po", "po/todo", "link/todo", "admin/todo", "app.js"])(
  "-o %s is refused",
  async (folder) => {
    const project = await extractedProject(scratch.folder, CODE, {
      "po/ru.po": RUSSIAN,
      "admin/a.pot": "",
    });
    symlinkSync("po", join(project.folder, "link"));
    const { status, stderr } = await project.run(`todo po/m.pot -o ${folder}`);
    expect(stderr).toMatch(/would be taken for catalogs|this is a file/);
    expect([status, project.read("po/ru.po"), project.has(`${folder}/ru.po`)]).toEqual([
      1,
      RUSSIAN,
      folder === "po",
    ]);
  },
);

test("a broken plural rule does not make every plural open", async () => {
  const broken = RUSSIAN.replace("nplurals=3", "nplurals=2");
  const { run } = await extractedProject(scratch.folder, CODE, { "po/ru.po": broken });
  expect((await run("todo po/m.pot -o todo")).stderr).toMatch(
    /po\/ru.po: the plural rule .* Run check/,
  );
});

test("a slip that came in as fuzzy goes out again with what to correct", async () => {
  const { run, read, translate } = await sent();
  translate("todo/ru.po", "Open the door", "Откройте %s");
  await run("import po/m.pot todo/ru.po");
  await run("todo po/m.pot -o todo");
  expect(read("todo/ru.po")).toMatch(
    /#\. TRANSLATORS: a verb\n#\. To correct: [^#]*(#.*\n)*msgid "Open the door"/,
  );
});

test("a variant that may stay empty is named, and goes out and comes back under --variants", async () => {
  const { result, run, read, edit } = await sent();
  expect(result.stderr).toMatch(/todo\/ru.po lacks the variants female, .* add --variants/);
  expect(await run("todo po/m.pot -o todo --variants")).toMatchObject({
    stdout: expect.stringContaining("7 messages"),
    stderr: "",
  });
  const female = 'msgctxt "select: female"\nmsgid "Left"\nmsgstr ';
  edit("todo/ru.po", `${female}""`, `${female}"Ушла"`);
  await run("import po/m.pot todo/ru.po");
  expect(read("po/ru.po")).toContain(`${female}"Ушла"`);
});
