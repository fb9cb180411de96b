// The templates and catalogs that the releases wrote. Users keep them, so the files in released/ are
// never made again. First comes b619c17, whose `compile` made released/ru.json.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { releasedProject } from "./released-project.js";

const { folder, write, load, run } = releasedProject();
const gettext = load("intl-printf/gettext");

function expectEveryMessage(catalog) {
  const { t, tn, tp, tnp } = gettext.createTranslator({ catalogs: [catalog] });
  expect([
    ...[21, 3, 12345].map((n) => tn("%'d item", "%'d items", n)),
    t("%s ordered %s", "Ada", "чай"),
    tp("order status", "Open"),
    t("Open"),
    tnp("time", "second", "seconds", 5),
    t("__proto__"),
  ]).toEqual([
    "21 товар",
    "3 товара",
    "12\u00a0345 товаров",
    "чай в заказе клиента Ada",
    "Открыт",
    "Открыть",
    "секунд",
    "прототип",
  ]);
}

test.each(["-o", "--output"])("compile takes %s", (flag) => {
  run(`compile ru.po ${flag} out${flag}.json`);
  expectEveryMessage(gettext.parseCatalog(readFileSync(join(folder, `out${flag}.json`))));
});

test("a catalog that it compiled opens whole", () => {
  const bytes = readFileSync(join(folder, "ru.json"));
  expectEveryMessage(gettext.parseCatalog(bytes));
  expectEveryMessage(gettext.parseCatalog(JSON.parse(bytes)));
});

// ru.json is its `compile` of ru.po, and ru.js the module that its loader made of it.
describe("5ca9f5a", () => {
  const stored = (name) => readFileSync(join(folder, "5ca9f5a", name));

  const importModule = async (name, code) =>
    (await import(pathToFileURL(write(name, code)))).default;

  function moduleOfToday() {
    const resourcePath = join(folder, "5ca9f5a/ru.po");
    const context = { resourcePath, getOptions: () => ({ strict: true }) };
    return load("intl-printf/loader").default.call(context, stored("ru.po"));
  }

  test.each([
    ["its PO file", () => gettext.parseCatalog(stored("ru.po"))],
    ["a catalog that it compiled", () => gettext.parseCatalog(stored("ru.json"))],
    ["that catalog, as parsed JSON", () => gettext.parseJed(JSON.parse(stored("ru.json")))],
    ["the module that it made of a PO file", () => importModule("then.js", stored("ru.js"))],
    ["today's module of that file", () => importModule("now.js", moduleOfToday())],
  ])("%s opens whole", async (_, open) => {
    const catalogs = { "./po/ru.po": { default: await open() } };
    const russian = await gettext.createLocalizer({ catalogs, timeZone: "UTC" }).translator("ru");
    const { t } = gettext.richText(russian, { link: (children) => ({ children }) });
    expect([
      ...[21, 3, 12345].map((n) => russian.tn("%'d file", "%'d files", n)),
      russian.tp("door", "Open"),
      russian.t("Close"),
      t("Read the <link>terms</link>, %s.", "Ada"),
      russian.td("%(month)s %(day)d", Date.UTC(2022, 8, 4, 20, 2, 5)),
    ]).toEqual([
      "21 файл",
      "3 файла",
      "12\u00a0345 файлов",
      "Открыта",
      "Close",
      ["Ada, прочтите ", { children: ["условия"] }, "."],
      "воскресенье вс сентября сент. сентябрь 9 4 2022 20 8 PM 02 05",
    ]);
  });
});

// po/ is its `extract` and `merge` of src/, with model-written translations and a pseudo-locale, and
// lines/ its template under --line-numbers.
describe("399ef0c", () => {
  const catalogs = join(folder, "399ef0c/po");
  const contents = () =>
    readdirSync(catalogs).map((name) => readFileSync(join(catalogs, name), "utf8"));

  test.each([
    "extract src -o po/messages.pot --check",
    "extract src -o lines/messages.pot --line-numbers --check",
    "merge po/messages.pot po --check",
    "check po",
  ])("%s still passes", (line) => {
    expect(() => run(line, "399ef0c")).not.toThrow();
  });

  test("merge finds every language, and loses no translation and no translator's comment", () => {
    const work = (text) => text.match(/^(# .*|(#~ )?msgstr\S* ".+)$/gm);
    const before = contents().map(work);
    const named = run("merge po/messages.pot po", "399ef0c").match(/(?<=^po\/).+(?=\.po:)/gm);
    expect(named.sort()).toEqual(["ar", "de", "en-XA", "it", "ru", "sr@latin", "zh_Hant"]);
    expect(contents().map(work)).toEqual(before);
  });
});
