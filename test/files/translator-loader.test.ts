import { truncateSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { CatalogError } from "../../src/gettext.js";
import { loadTranslator } from "../../src/node.js";
import { entry, mo, po } from "../support/catalogs.js";
import { scratchFolder } from "../support/scratch.js";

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
  expect(load({ locale: ["en", "de"], sourceLanguage: "ja" }).t("from")).toBe("de");
});

test.each([
  [{ directory: join(folder, "nowhere") }, CatalogError, /nowhere does not exist/],
  [{ domain: "../app" }, TypeError, /domain/],
  [{ locale: "it" }, CatalogError, /app\.po: line 2/],
  [{ locale: "es" }, CatalogError, /app\.mo: .*64 MiB/],
])("%j is an error", (options, type, message) => {
  expect(() => load(options)).toThrow(type);
  expect(() => load(options)).toThrow(message);
});
