import { expect, test } from "vitest";
import { placeOf } from "../../src/locale/catalog-paths.js";

test.each([
  ["/usr/share/locale/pt_BR/LC_MESSAGES/git.mo", "L/LC_MESSAGES/domain", "pt_BR", "git"],
  ["qqq/LC_MESSAGES/de.po", "L/LC_MESSAGES/domain", "qqq", "de"],
  ["C:\\app\\sr@latin\\LC_MESSAGES\\a.b.po", "L/LC_MESSAGES/domain", "sr@latin", "a.b"],
  ["locales/de/messages.po", "L/domain", "de", "messages"],
  ["de/sms.json", "L/domain", "de", "sms"],
  ["../po/de.po", "L", "de", undefined],
  ["po/pt-BR.po", "L", "pt-BR", undefined],
  ["zh-hant-tw.json", "L", "zh-hant-tw", undefined],
  ["de_DE.UTF-8.po", "L", "de_DE.UTF-8", undefined],
  ["de-DE-formal.po", "L", "de-DE-formal", undefined],
  ["tlh.po", "L", "tlh", undefined],
  ["app-de_DE.po", "domain-L", "de_DE", "app"],
  ["shop-pt-BR.po", "domain-L", "pt-BR", "shop"],
  ["my-shop-de.po", "domain-L", "de", "my-shop"],
  ["sign-in-de.po", "domain-L", "de", "sign-in"],
  ["how-to-pt-BR.po", "domain-L", "pt-BR", "how-to"],
  ["post-it-fr.po", "domain-L", "fr", "post-it"],
  ["app-it-CH.po", "domain-L", "it-CH", "app"],
  ["app-it-it.po", "domain-L", "it-it", "app"],
  ["app-pt-br.po", "domain-L", "pt-br", "app"],
  ["it-tools-de.mo", "domain-L", "de", "it-tools"],
  ["my-plugin-de_DE_formal.po", "domain-L", "de_DE_formal", "my-plugin"],
  ["messages.pt-BR.po", "domain.L", "pt-BR", "messages"],
  ["my-app.v2.fr.po", "domain.L", "fr", "my-app.v2"],
])("%s is in the layout %s", (path, layout, language, domain) => {
  expect(placeOf(path)).toMatchObject({ layout, language, domain });
});

test.each([
  "app.po",
  "my-shop.po",
  "src/package.json",
  "de.pot",
  "de.po~",
  "de.backup.po",
  "de/._app.po",
  "-de.po",
  "de",
  "",
])("%j is no catalog", (path) => {
  expect(placeOf(path)).toBeUndefined();
});

test("a known domain settles a name with two readings", () => {
  expect(placeOf("sms-de.po")).toMatchObject({ language: "sms-de", domain: undefined });
  expect(placeOf("sms-de.po", { domain: "sms" })).toMatchObject({ language: "de", domain: "sms" });
});

test("a hidden file is a catalog of the domain that names it", () => {
  expect(placeOf("de/LC_MESSAGES/.app.po", { domain: ".app" })).toMatchObject({ language: "de" });
});
