import { expect, test } from "vitest";
import { examineCatalog } from "../../../src/check/catalog-check.js";
import { catalogOf, entry } from "../../support/catalogs.js";

function diagnosticsOf(inPath, language, translation) {
  const catalog = catalogOf([entry("Open GitHub settings", translation)], { language, rule: "" });
  return examineCatalog(catalog, inPath).diagnostics;
}

test.each([
  ["sr_CS", "sr_CS", "Otvori podešavanja", "sr_Latn or sr@latin"],
  ["sr_CS", "sr@latin", "Otvori podešavanja", "sr_Latn or sr@latin"],
  [undefined, "sr_BA", "Otvori podešavanja", "sr_Latn_BA or sr_BA@latin"],
  ["sr@latin", "", "Отвори GitHub подешавања", "sr or sr_Cyrl"],
  ["uz", "uz", "Созламаларни очиш", "uz_Cyrl or uz@cyrillic"],
  ["pa", "pa", "ترتیباں کھولو", "pa_Arab"],
  ["zh", "zh", "開啟設定選項", "zh_Hant"],
  ["zh_TW", "zh_TW", "打开设置选项", "zh or zh_Hans"],
])("%s with the header %s and %s is told its name", (inPath, language, translation, names) => {
  expect(diagnosticsOf(inPath, language, translation)).toMatchObject([
    { severity: "warning", code: "wrong-script", message: expect.stringContaining(` ${names}, `) },
  ]);
});

test.each([
  ["sr", "sr", "Отвори GitHub"],
  ["sr", "sr", "Open GitHub settings"],
  ["sr@latin", "sr", "Otvori podešavanja"],
  ["sr_ME", "sr_ME", "Otvori podešavanja"],
  ["zh_CN", "zh_CN", "查看 Settings"],
  ["ja", "ja", "設定を開く"],
  ["ru", "ru", "OK"],
  ["tt@iqtelif", "tt", "Köylämälär"],
])("%s with the header %s and %s is rightly named", (inPath, language, translation) => {
  expect(diagnosticsOf(inPath, language, translation)).toEqual([]);
});

test("a script that CLDR does not know for the language takes more than a word to tell", () => {
  const entries = Array.from({ length: 50 }, (_, n) => entry(`Open ${n}`, `Adčynić nałady ${n}`));
  const [{ message }] = examineCatalog(
    catalogOf(entries, { language: "be", rule: "" }),
  ).diagnostics;
  expect(message).toContain("be_Latn or be@latin");
});
