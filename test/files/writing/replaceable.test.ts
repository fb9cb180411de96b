import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { claimOutput, GENERATED_MARK } from "../../../src/files/writing/replaceable.js";
import { header, poFile } from "../../support/po-files.js";
import { ROOT, scratchFolder } from "../../support/scratch.js";

const { folder, write } = scratchFolder();
const KINDS = ["template", "catalog", "compiled", "module"];
const JED = '{"domain":"messages","locale_data":{"messages":{"":{},"a":["b"]}}}\n';
const conflict = (text) => `<<<<<<< HEAD\n${text}=======\n${text}>>>>>>> other\n`;

const isAllowed = (path, kind) => {
  try {
    return claimOutput(path, kind).path === path;
  } catch (error) {
    expect(error.message).toMatch(RegExp(`^${path}: this .*; \\w+`));
    return false;
  }
};

test.each([
  ["empty.md", "", KINDS],
  ["blank.json", "{ }\n", KINDS],
  ["plain.pot", poFile(["a"]), ["template"]],
  ["titled.pot", `# Copyright\n${poFile(["a"])}`, ["template"]],
  ["conflict.pot", conflict(poFile(["a"])), ["template"]],
  ["xgettext.po", `# SOME TITLE\n#, fuzzy\n${poFile(["a"])}`, ["template", "catalog"]],
  ["translated.po", poFile({ a: "b" }), ["catalog"]],
  ["translated.pot", poFile({ a: "b" }), ["catalog"]],
  ["translated-conflict.pot", conflict(poFile({ a: "b" })), ["catalog"]],
  ["obsolete.po", `${header()}\n#~ msgid "a"\n#~ msgstr "b"\n`, ["catalog"]],
  ["language.po", `${header()}"Language: ru\\n"\n`, ["catalog"]],
  ["header-comment.po", `# Use the polite form.\n${header()}`, ["catalog"]],
  ["comment.po", `${header()}\n# ask\nmsgid "a"\nmsgstr ""\n`, ["catalog"]],
  ["conflict.po", conflict(poFile(["a"])), ["catalog"]],
  ["compiled.json", JED, ["compiled"]],
  ["conflict.json", conflict(JED), ["compiled"]],
  ["generated.js", `${GENERATED_MARK}. Do not edit.\n`, ["module"]],
  ["package.json", '{"name":"app"}', []],
  ["other-library.json", '{"":"","Save":"Sichern"}', []],
  ["headings.md", "# One\n\n## Two\n", []],
  ["source.js", `export default ${JED}${GENERATED_MARK}\n`, []],
])("%s may be replaced only by its own kind", (name, content, allowed) => {
  const path = write(name, content);
  expect(KINDS.filter((kind) => isAllowed(path, kind))).toEqual(allowed);
});

test("a device and a free path take any kind, and a folder none", () => {
  const allowed = (path) => KINDS.filter((kind) => isAllowed(path, kind));
  expect(["/dev/null", join(folder, "new/a"), folder].map(allowed)).toEqual([KINDS, KINDS, []]);
  expect(readdirSync(folder)).not.toContain("new");
});

test("a read-only file stays, for root too", () => {
  const path = write("locked.json", JED);
  chmodSync(path, 0o444);
  expect(() => claimOutput(path, "compiled")).toThrow(/locked.json: .*read-only.*chmod u\+w/);
});

test("nothing writes a file but through a claim", () => {
  const source = join(ROOT, "src");
  const writers = readdirSync(source, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .filter((name) => /writeAtomically\(|writeFile/.test(readFileSync(join(source, name), "utf8")));
  expect(writers.sort()).toEqual(["files/writing/atomic-write.ts", "files/writing/replaceable.ts"]);
});

describe("a write that is made from what was read", () => {
  const [READ, SAVED, MERGED] = ["b", "c", "d"].map((text) => poFile({ a: text }));
  const contentOf = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

  function claim(name, before) {
    const path = write(`${name}/de.po`, before ?? "");
    if (before === undefined) rmSync(path);
    return claimOutput(path, "catalog", before === undefined ? "absent" : Buffer.from(before));
  }

  test.each([
    ["saved", READ, SAVED],
    ["emptied", READ, ""],
    ["deleted", READ, undefined],
    ["created", undefined, SAVED],
    ["created empty", undefined, ""],
    ["filled", "", SAVED],
  ])("leaves a file that was %s in the meantime, and names it", (name, before, after) => {
    const output = claim(name, before);
    if (after === undefined) rmSync(output.path);
    else write(`${name}/de.po`, after);
    expect(() => output.write(MERGED)).toThrow(`${output.path}: this file changed while`);
    expect(contentOf(output.path)).toBe(after);
    expect(readdirSync(join(folder, name))).toEqual(after === undefined ? [] : ["de.po"]);
  });

  test.each([
    ["saved unchanged", READ],
    ["still absent", undefined],
  ])("goes ahead if the file is %s", (name, before) => {
    const output = claim(name, before);
    if (before !== undefined) write(`${name}/de.po`, before);
    output.write(MERGED);
    expect(contentOf(output.path)).toBe(MERGED);
  });
});

test("a failure names the output, whether it comes at the claim or at the write", () => {
  const path = join(folder, "in-the-way/de.js");
  const output = claimOutput(path, "module");
  write("in-the-way", "");
  expect(() => output.write("")).toThrow(`${path}: not a directory`);
  // Node 20 finds that at the claim, and Node 26 at the write.
  expect(() => claimOutput(path, "module").write("")).toThrow(`${path}: not a directory`);
});
