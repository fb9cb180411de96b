import { truncateSync } from "node:fs";
import { basename, join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { CatalogError } from "../../../src/gettext.js";
import { loadTranslator } from "../../../src/node.js";
import { entry, mo, po } from "../../support/catalogs.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder, write } = scratchFolder();
const directory = join(folder, "locale");
for (const name of [
  "de",
  "de_AT",
  "fr",
  "en_GB",
  "sr",
  "sr@latin",
  "sr_RS",
  "sr_ME@latin",
  "zh_Hant",
  "tlh",
  "..",
]) {
  write(
    `locale/${name}/LC_MESSAGES/app.po`,
    po([entry("from", name), entry(`only ${name}`, "yes")]),
  );
}
write("locale/fr/LC_MESSAGES/app.mo", mo([["from", "fr.mo"]]));
write("locale/it/LC_MESSAGES/app.po", 'msgid "a"\nmsgstr');
truncateSync(write("locale/es/LC_MESSAGES/app.mo", ""), 2 ** 26 + 1);

const load = (options) => loadTranslator({ domain: "app", directory, ...options });

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["de-AT", "de_AT"],
  ["de_CH.UTF-8@euro", "de"],
  ["fr", "fr.mo"],
  ["sr_ME@latin", "sr_ME@latin"],
  ["sr_RS@latin", "sr@latin"],
  ["sr-Latn", "sr@latin"],
  ["sr_RS", "sr_RS"],
  ["zh-Hant-TW", "zh_Hant"],
  ["tlh", "tlh"],
  [new Intl.Locale("de"), "de"],
  [["ja", "de"], "de"],
  [["en-GB", "de"], "en_GB"],
  ["ja", "from"],
  ["..", "from"],
  ["de/../..", "from"],
  ["ja@/../..", "from"],
])("%s is served by %s", (locale, expected) => {
  expect(load({ locale }).t("from")).toBe(expected);
});

test("a region falls back to its language, message by message", () => {
  expect(load({ locale: "de_AT" }).t("only de")).toBe("yes");
});

test.each([
  [{ LANG: "de_DE.UTF-8" }, "de 1,5"],
  [{ LANG: "de_DE", LC_MESSAGES: "fr_FR", LC_NUMERIC: "en_US" }, "fr.mo 1.5"],
  [{ LC_ALL: "de_AT", LC_MESSAGES: "fr_FR", LC_NUMERIC: "en_US" }, "de_AT 1,5"],
  [{ LANGUAGE: "ja::fr:de", LANG: "en_US" }, "fr.mo 1.5"],
  [{ LANGUAGE: "en:de", LANG: "de_DE" }, "from 1,5"],
  [{ LANGUAGE: "de", LANG: "C" }, "from 1.5"],
  [{ LANGUAGE: "de" }, "from 1.5"],
])("the environment %j gives %s", (environment, expected) => {
  for (const name of ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LC_NUMERIC", "LANG"])
    vi.stubEnv(name, environment[name]);
  const { t } = load();
  expect(`${t("from")} ${t("%.1f", 1.5)}`).toBe(expected);
});

test("sourceLanguage says where the search stops", () => {
  expect(load({ locale: ["ja", "de"], sourceLanguage: "ja" }).t("from")).toBe("from");
  expect(load({ locale: ["en", "de"], sourceLanguage: "ja" }).t("from")).toBe("en_GB");
  expect(load({ locale: ["en", "de"], sourceLanguage: "ja" }).t("only de")).toBe("yes");
});

test.each([
  [{ directory: join(folder, "nowhere") }, CatalogError, /nowhere does not exist/],
  [{ directory: undefined }, TypeError, /directory is missing/],
  [{ domain: "../app" }, TypeError, /domain/],
  [{ locale: "it" }, CatalogError, /app\.po: line 2/],
  [{ locale: "es" }, CatalogError, /app\.mo: .*64 MiB/],
])("%j is an error", (options, type, message) => {
  expect(() => load(options)).toThrow(type);
  expect(() => load(options)).toThrow(message);
});

let folderCount = 0;

/** A folder of catalogs, each of which translates "from" as its own path. */
function folderOf(paths) {
  const name = `layout-${folderCount++}`;
  for (const path of paths.split(" ")) {
    const content = {
      po: `msgid "from"\nmsgstr "${path}"\n`,
      mo: mo([["from", path]]),
      json: JSON.stringify({ "": {}, from: [path] }),
    }[path.split(".").at(-1)];
    write(`${name}/${path}`, content);
  }
  return join(folder, name);
}

test.each([
  ["pt-BR/LC_MESSAGES/app.po", "pt-BR"],
  ["de.po", "de"],
  ["de/messages.po", "de"],
  ["app-de_DE.po", "de"],
  ["app.de.json", "de"],
  ["zh_Hans.po zh_Hant.po", "zh-CN"],
  ["zh_Hant.po zh_Hans.po", "zh-TW"],
  ["zh_TW.po zh.po", "zh-Hant"],
  ["de_DE/LC_MESSAGES/app.mo", "de"],
  ["nb.po", "no_NO"],
  ["he.po", "iw"],
  ["de_DE.UTF-8/LC_MESSAGES/app.po", "de_DE.UTF-8"],
  ["app-de_DE_formal.po app-de_DE.po", "de_DE_formal"],
  ["de.po", "de-DE,de;q=0.9,en;q=0.8"],
  ["de.mo de.po de.json", "de"],
  ["de.po de.json", "de"],
  ["de/app.json de.mo app-de.mo", "de"],
  ["de.po de.backup.po app/de.po src/fr.po notes.po", "de"],
])("of %s, the first is found for %s", (paths, locale) => {
  const { t } = loadTranslator({ directory: folderOf(paths), locale });
  expect(t("from")).toBe(paths.split(" ")[0]);
});

test("where the first layout has the domain, the others are not looked at", () => {
  const directory = folderOf("fr/LC_MESSAGES/app.po de.po");
  expect(loadTranslator({ directory, locale: "de" }).t("from")).toBe("from");
  expect(loadTranslator({ directory, locale: "de", domain: "web" }).t("from")).toBe("de.po");
});

test("several domains need a choice", () => {
  const directory = folderOf("admin-de.po shop-de.po");
  expect(() => loadTranslator({ directory })).toThrow(
    /several domains, such as "admin" and "shop"/,
  );
  expect(loadTranslator({ directory, locale: "de", domain: "shop" }).t("from")).toBe("shop-de.po");
});

test.each(['{// a comment\n"a": "b"}', '{ "": { "x": "y" }, "a": "b" }', '{ "a": "b", }', ""])(
  "another library's %j is no catalog",
  (text) => {
    const directory = folderOf("fr/app.po");
    write(`${basename(directory)}/de.json`, text);
    expect(loadTranslator({ directory, domain: "app", locale: "de" }).t("from")).toBe("from");
  },
);

test("JSON of another kind is no catalog, but malformed JSON is a broken one", () => {
  const directory = folderOf("de/app.po");
  write(`${basename(directory)}/de/meta.json`, '\ufeff{ "name": "Deutsch" }');
  write(`${basename(directory)}/fr/app.json`, '{ "": ');
  expect(loadTranslator({ directory, locale: "de" }).t("from")).toBe("de/app.po");
  expect(() => loadTranslator({ directory, locale: "fr" })).toThrow(CatalogError);
});

test.each([
  ["en-US", "en", "from"],
  ["en", "en", "from"],
  ["en-CA", "en", "from"],
  ["en-AU", "en", "en_GB.po"],
  ["en-DE", "en-US", "en_GB.po"],
  ["en-AU", "en-GB", "from"],
  ["zh-SG", "zh-Hans", "from"],
  ["zh-HK", "zh-Hans", "zh_TW.po"],
])("%s, with source text in %s, is served by %s", (locale, sourceLanguage, expected) => {
  const directory = folderOf("en_GB.po zh_CN.po zh_TW.po");
  expect(loadTranslator({ directory, locale, sourceLanguage }).t("from")).toBe(expected);
});

test("numbers follow the first name of a header", () => {
  expect(load({ locale: "en;q=0.5,de-CH" }).t("%'d", 1234)).toBe("1'234");
});
