import { expect, test } from "vitest";
import { contradictsName, languageOfCatalog } from "../../src/locale/catalog-language.js";

test.each([
  ["pt_PT", "pt", "pt_PT"],
  ["pt", "pt_PT", "pt_PT"],
  ["de_DE_formal", "de", "de_DE_formal"],
  ["ca", "ca@valencia", "ca@valencia"],
  ["sr@latin", "sr", "sr@latin"],
  ["zh_TW", "zh", "zh_TW"],
  ["zh_Hans", "zh_CN", "zh_Hans"],
  ["no", "nb_NO", "no"],
  ["pt-BR", "pt_BR", "pt-BR"],
  ["de", "German", "de"],
  ["de", undefined, "de"],
  [undefined, "de", "de"],
  [undefined, undefined, ""],
])("the name %s and the header %s agree on %j", (name, stated, language) => {
  expect([languageOfCatalog(name, stated), contradictsName(stated, name)]).toEqual([
    language,
    false,
  ]);
});

test.each([
  ["pl", "en"],
  ["pt_PT", "pt_BR"],
  ["sr", "sr@latin"],
  ["zh", "zh_TW"],
  ["de@formal", "de@informal"],
])("the name %s counts, though the header %s contradicts it", (name, stated) => {
  expect([languageOfCatalog(name, stated), contradictsName(stated, name)]).toEqual([name, true]);
});
