import { statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../../support/project.js";
import { ROOT, scratchFolder } from "../../support/scratch.js";

const { folder } = scratchFolder();
const project = (files) => createProject(folder, files);
const withoutHeader = (template) => template.slice(template.indexOf("\n\n") + 2);

test("a folder gives one template, however it is named", () => {
  const { run, folder } = project({
    "src/b c.cts":
      '// TRANSLATORS: a verb\nt("Open"); tn("One file in %2$s", "%1$d files in %2$s", 1, a)',
    "src/a.jsx": Buffer.from('\ufeff<p>{t("Open")}{gettext("100% sûr")}</p>', "utf16le"),
    "src/d/e.mjs": '// xgettext: no-c-format\nt("%K");\nN_("%d day"); tn("%d day", "%d days", 2)',
    "src/a.d.ts": 't("no")',
    "src/.cache/a.js": 't("no")',
    "src/node_modules/a.js": 't("no")',
    "src/._a.js": 't("no")',
    "src/a.md": 't("no")',
  });
  symlinkSync(".", join(folder, "src/loop"));
  const result = run("extract", "src");
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(withoutHeader(result.stdout)).toBe(`#. TRANSLATORS: a verb
#: src/a.jsx \u2068src/b c.cts\u2069
#, c-format
msgid "Open"
msgstr ""

#: src/a.jsx
msgid "100% sûr"
msgstr ""

#: \u2068src/b c.cts\u2069
#, javascript-format
msgid "One file in %2$s"
msgid_plural "%1$d files in %2$s"
msgstr[0] ""
msgstr[1] ""

#: src/d/e.mjs
#, no-c-format
msgid "%K"
msgstr ""

#: src/d/e.mjs
#, c-format
msgid "%d day"
msgid_plural "%d days"
msgstr[0] ""
msgstr[1] ""
`);
  expect(run("extract", "./src/d", join(folder, "src/"))).toEqual(result);
});

test("keywords and line numbers can be asked for", () => {
  const { run } = project({ "a.js": 't("no");\n_x("Open", "door")' });
  const options = ["--no-default-keywords", "--keyword", "_x:1,2c", "--line-numbers"];
  expect(withoutHeader(run("extract", "a.js", ...options).stdout)).toBe(
    '#: a.js:2\nmsgctxt "door"\nmsgid "Open"\nmsgstr ""\n',
  );
});

test("warnings have their places, and do not stop it", () => {
  const { run, has } = project({
    "a.js": 'tn("a", "b", 2);\nconst label = "Save", marked = "Open";\nt(label); t(marked)',
    "b.js": 'tn("a", "c", 2); N_("Open")',
  });
  const { status, stdout, stderr } = run("extract", ".", "-o", "po/m.pot");
  expect(stdout).toBe("po/m.pot: 2 messages in 2 files (created)\n");
  expect(stderr.split("\n")).toEqual([
    expect.stringMatching(/^a.js:3:3: warning: label is "Save", which is not extracted/),
    expect.stringMatching(/^b.js:1:4: warning: "a" has the plural "b" at a.js:1/),
    "",
  ]);
  expect([status, has("po/m.pot")]).toEqual([0, true]);
});

test("messages in a kind of file that is not read get a warning", () => {
  const { run } = project({
    "a.js": 't("a")',
    "page.ejs": '<%\nconst title = t("Title"), more = t("More");\n%>',
    "panel.html": "<p>{{ tr.tn( 'a', 'b', n) }}</p>",
    "panel.vue": '<template src="./panel.html"></template>',
    "plain.html": `<td>Don't (ever) alert("t") or t(label)</td>`,
    "post.MDX": Buffer.from("\ufeff# {t(`Post`)}", "utf16le"),
  });
  const { status, stdout, stderr } = run("extract", ".", "-o", "m.pot");
  expect([status, stdout]).toEqual([0, "m.pot: 1 message in 2 files (created)\n"]);
  expect(stderr.split("\n")).toEqual([
    expect.stringMatching(/^page.ejs:2:15: warning: this kind of file is not read/),
    expect.stringMatching(/^panel.html:1:10: warning: /),
    expect.stringMatching(/^post.MDX:1:4: warning: /),
    "",
  ]);
});

test("after an error, every error is named and nothing is written", () => {
  const { run, read } = project({ "a.ts": 't("a") }', "b.ts": '\nt("5%")', "m.pot": "# old" });
  const { status, stderr } = run("extract", ".", "-o", "m.pot");
  expect(stderr).toMatch(/^a.ts:1:8: error: .*\nb.ts:2:3: error: .*\n.*2 errors, so nothing/);
  expect([status, read("m.pot")]).toEqual([1, "# old"]);
});

test("--check writes nothing, and a template that is up to date is not written again", () => {
  const { run, read, write, has, folder } = project({ "a.js": 't("a")' });
  const extract = (...options) => run("extract", "a.js", "-o", "m.pot", ...options).status;
  expect([extract("--check"), has("m.pot")]).toEqual([1, false]);
  extract();
  const checkedOut = read("m.pot").replaceAll("\n", "\r\n");
  write("m.pot", checkedOut);
  const { ino } = statSync(join(folder, "m.pot"));
  write("a.js", '\n\nt("a")');
  expect([extract("--check"), extract(), statSync(join(folder, "m.pot")).ino]).toEqual([0, 0, ino]);
  write("a.js", 't("b")');
  expect([extract("--check"), read("m.pot")]).toEqual([1, checkedOut]);
});

test.each([
  [["a.js", "-o", "de.po"], 1, "de.po: this is no template"],
  [["a.js", "-o", "a.js"], 1, "a.js: this is no template"],
  [["a.js", "-o", "a.js/m.pot"], 1, "a.js/m.pot: not a directory"],
  [["a.js", "-o", "a.js/po/m.pot"], 1, "a.js/po/m.pot: not a directory"],
  [["a.js", "gone"], 1, "gone: no such file"],
  [["de.po"], 1, "de.po: it is no source file"],
  [["a.vue"], 1, "npm install --save-dev @vue/compiler-sfc"],
  [["a.svelte"], 1, "npm install --save-dev svelte"],
  [["a.js", "--check"], 2, "--check needs -o"],
  [["a.js", "--keyword", "_:x"], 2, 'the keyword "_:x"'],
  [["a.js", "--no-default-keywords"], 2, "needs a --keyword"],
])("extract %j exits with %d: %s", (args, status, words) => {
  const files = {
    "a.js": 't("a")',
    "a.vue": '<template>{{ t("a") }}</template>',
    "a.svelte": '{t("a")}',
    "de.po": 'msgid "a"\nmsgstr "A"\n',
  };
  const { run, read } = project(files);
  expect(run("extract", ...args)).toMatchObject({ status, stderr: expect.stringContaining(words) });
  expect(Object.keys(files).map(read)).toEqual(Object.values(files));
});

test("components are read by the compilers of the package that they are in", () => {
  const { run, folder } = project({
    "app/src/a.vue": '<template>{{ t("Vue") }}</template>',
    "app/src/b.svelte": '{t("Svelte")}',
  });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "app/node_modules"));
  expect(run("extract", "app").stdout).toMatch(/msgid "Vue".*msgid "Svelte"/s);
});
