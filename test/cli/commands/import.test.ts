// The translations are model-written.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mo } from "../../support/catalogs.js";
import { extractedProject } from "../../support/exchange.js";
import { SAVINGS } from "../../support/po-files.js";
import { scratchFolder } from "../../support/scratch.js";

const scratch = scratchFolder();

const WORDS = ["Cart", "Pay", "Size", "Help", "Menu", "OK"];
const CODE = WORDS.map((word) => `t("${word}");`).join("\n");
const keyed = (texts) => ({ shop: Object.fromEntries(texts.map((text, n) => [`k${n}`, text])) });
const GERMAN = ["Korb", "Zahlen", "Größe", "Hilfe", "Menü", "OK"];
const po = (language, texts, more = "") =>
  `msgid ""\nmsgstr "Language: ${language}\\n${more}"\n${texts.map((text, n) => `\nmsgid "${WORDS[n]}"\nmsgstr "${text}"\n`).join("")}`;
const FILES = {
  "en.json": keyed(WORDS),
  "de.json": keyed(GERMAN),
  "fr.json": keyed(["Panier", "Payer", "Taille", "Aide", "Menu", "OK"]),
};
const project = (files) => extractedProject(scratch.folder, CODE, { ...FILES, ...files });

// JSON has no header to name a legacy charset, and no room for a Ctrl-Z.
const JSON_SAVINGS = Object.entries(SAVINGS).filter(([name]) => !/ISO|Ctrl-Z/.test(name));
const flat = ({ shop }) =>
  Object.fromEntries(Object.entries(shop).map(([key, text]) => [`shop.${key}`, text]));

test.each(JSON_SAVINGS)("files that were saved as %s give the same catalog", async (_, save) => {
  const json = (data) => save(JSON.stringify(data, null, 1));
  const plain = await project();
  await plain.run("import po/m.pot de.json --source en.json");
  expect(Object.values(plain.translations("po/de.po"))).toEqual(GERMAN);
  for (const [file, content, source] of [
    ["de.json", json(FILES["de.json"]), json(flat(FILES["en.json"]))],
    ["de.json", json(flat(FILES["de.json"])), json(FILES["en.json"])],
    ["de.po", save(po("de", GERMAN))],
    ["de.po", save(po("de", GERMAN, "X-Generator: @lingui/cli\\n"))],
  ]) {
    const { run, read } = await project({ [file]: content, "en.json": source ?? "" });
    await run(`import po/m.pot ${file}${source ? " --source en.json" : ""}`);
    expect(read("po/de.po")).toBe(plain.read("po/de.po"));
  }
});

const nested = (open, inner, close) => open.repeat(100_000) + inner + close.repeat(100_000);

// biome-ignore format: a table
test.each([
  ["po/m.pot fr.json de.json --source en.json", { "de.json": '{\n"a": "b",\n}' }, /de.json: line 2: invalid JSON/],
  ["po/m.pot de.json --source en.json", { "de.json": Buffer.from('{"shop.k0":"Größe"}', "latin1") }, /de.json: line 1: .*UTF-8/i],
  ["po/m.pot de.json --source en.json", { "de.json": "" }, /de.json: this file is empty/],
  ["po/m.pot de.json --source en.json", { "de.json": "[]" }, /de.json: this JSON is a list/],
  ["po/m.pot de.po", { "de.po": 'msgid "Cart"\nmsgstr "Korb' }, /de.po: line 2: the closing quote/],
  ["po/m.pot de.mo", { "de.mo": mo([["Cart", "Korb"]]) }, /de.mo: this is an MO file/],
  ["po/m.pot it.json --source en.json", {}, /it.json: no such file/],
  ["po/m.pot po", {}, /po: this is a folder/],
  ["po/m.pot de.json", {}, /de.json: none of its 6 messages .* give --source/],
  ["po/m.pot de.json --source fr.json", {}, /de.json: by --source fr.json, only 2 of its 6/],
  ["po/m.pot de.json --source en.json", { "en.json": { other: "Cart" } }, /de.json: .*"shop.k0", are in --source/],
  ["po/m.pot de.json --source en.json", { "en.json": keyed(["Users"]) }, /by --source en.json, none of/],
  ["po/m.pot en.json --source de.json", {}, /by --source de.json, .* not the translation/],
  ["de.json po/m.pot", {}, /de.json: this is no template; the template goes first/],
  ["de.po po/m.pot", { "de.po": po("de", GERMAN) }, /de.po: this is no template/],
  ["po/m.pot po/m.pot", {}, /m.pot: this is a template/],
  ["po/m.pot de.po", { "de.po": po("fr", GERMAN) }, /de.po: its name says de, but its header's Language is "fr"/],
  ["po/m.pot german.json --source en.json", { "german.json": keyed(GERMAN) }, /german.json: nothing tells its language/],
  ["po/m.pot de.json --source en.json", { "de.json": keyed(WORDS) }, /de.json: .* only the source's text/],
  ["po/m.pot de.json --source en.json", { "de.json": keyed(WORDS.map(() => "корзина ".repeat(20))) }, /de.json: .* another script/],
  ["po/m.pot de.po", { "de.po": 'msgid "Users"\nmsgstr "Nutzer"' }, /de.po: none of its messages are in po\/m.pot/],
  ["po/m.pot de.json --source en.json", { "de.json": nested('{"a":', '"b"', "}") }, /de.json: .* limit of 100 levels/],
  ["po/m.pot de.json --source en.json", { "de.json": keyed([nested("{a,select,other{", "b", "}}")]) }, /de.json: .* limit of 100 levels/],
  ["po/m.pot de.json --source en.json", { "de.json": { ["k".repeat(1e6)]: Array(70).fill("a") } }, /de.json: .* limit of 64 MiB/],
])("import %s is refused, and writes nothing (%#)", async (line, files, problem) => {
  const { run, folder } = await project(files);
  const { status, stdout, stderr } = await run(`import ${line}`);
  expect(stderr).toMatch(problem);
  expect([status, stdout, readdirSync(join(folder, "po"))]).toEqual([1, "", ["m.pot"]]);
});

test("a file is not imported into itself, which would retire all of its messages", async () => {
  const old = po("de", GERMAN, "X-Generator: @lingui/cli\\n");
  const { run, read } = await project({ "po/de.po": old });
  expect((await run("import po/m.pot po/de.po")).stderr).toContain(
    "the catalog that it would go into",
  );
  expect(read("po/de.po")).toBe(old);
});

test("a good translation gives way only under --overwrite, and never to a doubtful one", async () => {
  const present = po("de", ["Wagen", "Kasse", "%s", "", "Karte"])
    .replace('msgid "Menu"', "#, fuzzy\n$&")
    .replace('msgid "Size"', "#, c-format\n$&");
  const { run, translations } = await project({
    "po/de.po": present,
    "de.json": keyed(["Korb", "Zahle {{x}}", "Größe", "Hilfe", "Menü"]),
  });
  const rest = { Pay: "Kasse", Size: "Größe", Help: "Hilfe", Menu: "Menü" };
  const { stdout } = await run("import po/m.pot de.json --source en.json");
  expect(stdout).toContain(
    'kept (de): "shop.k0": the catalog has another translation; --overwrite',
  );
  expect(stdout).toContain("po/de.po: 3 taken, 2 kept (updated)\n");
  expect(translations("po/de.po")).toEqual({ Cart: "Wagen", ...rest });
  expect((await run("import po/m.pot de.json --source en.json")).stdout).toContain("(unchanged)");
  await run("import po/m.pot de.json --source en.json --overwrite");
  expect(translations("po/de.po")).toEqual({ Cart: "Korb", ...rest });
});

test("a new language takes the layout of its neighbours, and a header that says more starts none", async () => {
  const { run, folder } = await project({
    "fr.JSON": FILES["fr.json"],
    "po/de/m.po": po("de", []),
    "de.po": po("de_DE", GERMAN),
  });
  await run("import po/m.pot de.po fr.JSON en.json --source en.json");
  const files = readdirSync(join(folder, "po"), { recursive: true }).filter((name) =>
    name.endsWith(".po"),
  );
  expect(files.sort()).toEqual([join("de", "m.po"), join("fr", "m.po")]);
});
