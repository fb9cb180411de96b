// The modules of version 1, as releases of `bundle` wrote them. Users commit them, so the files in
// released/ are never made again, and their answers stay the same.

import { describe, expect, test } from "vitest";
import { moduleArguments } from "../support/processes.js";
import { shell } from "./installation.js";
import { releasedProject } from "./released-project.js";

const { folder, write, run } = releasedProject();

// What `bundle --source-language fr` wrote, for model-written catalogs in he, ru and sr@latin.
describe("with a French source", () => {
  test("they open whole", () => {
    const source = `import { createLocalizer } from "./bundle-1/index.js";
      const { tags, translator } = createLocalizer({ timeZone: "UTC", onError() {} });
      const [ru, he, sr, fr] = await Promise.all(["ru", "iw", "sr-RS", "fr-CH"].map((name) => translator(name)));
      const files = ({ tn }, n) => tn("%'s fichier", "%'s fichiers", n);
      console.log(JSON.stringify([
        tags, files(ru, 21), files(ru, 1.5), files(fr, 0), ru.tp("porte", "Ouverte"),
        ru.gettext("Fini"), ru.t("Fini", 1), ru.t("%.2f %x", 1.5, 255), ru.td("%(day)d %(month)s", 0),
        ru.select("female", { female: null, other: "%s est là" }, "Ада"), ru.ordinal(2, { one: "%der", other: "%de" }),
        he.direction, he.t('<a href="%s">%s</a>', "/a", "b"), sr.localeName, sr.tp("porte", "Ouverte"),
      ]));`;
    expect(JSON.parse(shell(folder, process.execPath, ...moduleArguments(source)))).toEqual([
      ["fr", "he", "ru", "sr-Latn"],
      "21 файл",
      "1,5 файла",
      "0 fichier",
      "Открыта",
      "100% done",
      "Fini",
      "1,50 ff",
      "января 1970",
      "Ада пришла",
      "2-й",
      "rtl",
      '<a href="/a">\u2068b\u2069</a>',
      "sr-Latn-RS",
      "Otvorena",
    ]);
  });
});

write("399ef0c/cjs/package.json", '{ "type": "commonjs" }');

const SIGNED_IN = '{ female: null, male: null, other: "%s signed in" }';
const PLACE = '{ one: "%dst place", two: "%dnd place", few: "%drd place", other: "%dth place" }';
const DATE = `td("%(weekday)s, %(month)s %(day)d, %(hour)d:%(minute).2d", ${Date.UTC(2022, 6, 3, 10, 2)})`;
const files = (n) => `tn("%'d file", "%'d files", ${n})`;
const hours = (n) => `tn("%'s hour", "%'s hours", ${n})`;

/** The reader's language, an expression in a translator's members, and its value. */
const ANSWERS = [
  ["de", 'tp("door", "Open")', "Offen"],
  ["de", `t("Total: %'.2f", 1234.5)`, "Summe: 1.234,50"],
  ["de-CH", `t("Total: %'.2f", 1234.5)`, "Summe: 1'234.50"],
  ["de", 't("Colour %06x", 255)', "Farbe 0000ff"],
  ["de", 't("%s paid %d", "Ada", 19)', "19 von Ada bezahlt"],
  ["de", hours(1.5), "1,5 Stunden"],
  ["de", DATE, "Sonntag, 3. Juli, 10:02"],
  ["de", `select("female", ${SIGNED_IN}, "Ada")`, "Ada hat sich angemeldet"],
  ["de", `ordinal(21, ${PLACE})`, "21. Platz"],
  ["de", 't("Delete this order for good")', "Delete this order for good"],
  ["de", 't("Not translated yet")', "Not translated yet"],
  ["de", 'gettext("Battery full")', "Akku zu 100% geladen"],
  ["de", 't("Battery full")', "Battery full"],
  ["ru", files(21), "21 файл"],
  ["ru", files(12345), "12\u00a0345 файлов"],
  ["ru", hours(1.5), "1,5 часа"],
  ["ru", DATE, "воскресенье, 3 июля, 10:02"],
  ["ru", `select("female", ${SIGNED_IN}, "Ада")`, "Ада вошла"],
  ["it", `ordinal(8, ${PLACE})`, "l’8º posto"],
  ["it", `ordinal(9, ${PLACE})`, "il 9º posto"],
  ["ar", "direction", "rtl"],
  ["ar", files(2), "ملفان"],
  ["ar-EG", files(3), "٣ ملفات"],
  ["ar-EG", 't("%s paid %d", "Ada", 19)', "دفع \u2068Ada\u2069 ١٩"],
  [
    "ar-EG",
    `t('See <a href="/orders/%d">order %d</a>', 7, 7)`,
    'انظر <a href="/orders/7">الطلب ٧</a>',
  ],
  ["sr-Latn", 't("Your order")', "Vaša porudžbina"],
  ["sr-Latn", DATE, "nedelja, 3. jul"],
  ["zh-Hant", files(1234), "1,234 個檔案"],
  ["zh-TW", 't("Your order")', "您的訂單"],
  ["en-XA", 't("Your order")', "[Ýöûŕ öŕđéŕ ~~~]"],
  ["en-IN", files(1234567), "12,34,567 files"],
  ["en", `ordinal(22, ${PLACE})`, "22nd place"],
  ["en", DATE, "Sunday, July 3, 10:02"],
  ["ja, it;q=0.5", "language", "it"],
];

// What 399ef0c's `bundle` wrote for its po/.
test.each([
  ["ESM", 'await import("./399ef0c/esm/index.js")'],
  ["CommonJS", 'createRequire(import.meta.url)("./399ef0c/cjs/index.js")'],
])("those of 399ef0c in %s give the same answers", (_, module) => {
  const members = "{ t, tn, tp, td, select, ordinal, gettext, language, direction }";
  const answers = ANSWERS.map(
    ([reader, expression]) => `translator("${reader}").then((${members}) => ${expression})`,
  );
  const source = `import { createRequire } from "node:module";
    const { tags, translator } = (${module}).createLocalizer({ timeZone: "UTC", onError() {} });
    console.log(JSON.stringify([tags, ...(await Promise.all([${answers}]))]));`;
  expect(JSON.parse(shell(folder, process.execPath, ...moduleArguments(source)))).toEqual([
    ["ar", "de", "en", "en-XA", "it", "ru", "sr-Latn", "zh-Hant"],
    ...ANSWERS.map(([, , value]) => value),
  ]);
});

test("version 1 and version 2 give the same answers side by side", () => {
  run("bundle 399ef0c/po/messages.pot --skip-errors -o today");
  const members = "{ t, tn, tp, td, select, ordinal, gettext, language, direction }";
  const answers = ANSWERS.map(
    ([reader, expression]) => `translator("${reader}").then((${members}) => ${expression})`,
  );
  const source = `import * as earlier from "./399ef0c/esm/index.js";
    import * as today from "./today/index.js";
    const answersOf = ({ translator }) => Promise.all([${answers}]);
    const localizers = [earlier, today].map(({ createLocalizer }) => createLocalizer({ timeZone: "UTC", onError() {} }));
    console.log(JSON.stringify(await Promise.all(localizers.map(answersOf))));`;
  const expected = ANSWERS.map(([, , value]) => value);
  expect(JSON.parse(shell(folder, process.execPath, ...moduleArguments(source)))).toEqual([
    expected,
    expected,
  ]);
});

test("bundle --check asks for one new run over version 1, and says why", () => {
  expect(() => run("bundle 399ef0c/po/messages.pot --skip-errors -o 399ef0c/esm --check")).toThrow(
    /version 1. They still work.* run bundle once/,
  );
});
