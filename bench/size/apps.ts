// One app for each library, from Git's catalogs: each message is shown once, to a German reader.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseCatalog } from "intl-printf/gettext";
import { pluralFormsFor } from "../../src/catalog/plural-rules/cldr-rules.js";

const require = createRequire(import.meta.url);

const LANGUAGES = ["de", "es", "fr", "ru", "zh_CN"];

/** The files of an app, by path. Its entry is `main.js`. */
export type App = Record<string, string>;

export interface Message {
  readonly id: string;
  /** By language. */
  readonly translations: Readonly<Record<string, string>>;
}

const DIRECTIVE = /%'?[sd]/g;
/** One line with no directive but `%s` and `%d`, and nothing that is syntax to ICU or i18next. */
const PLAIN = /^([^%\n{}$]|%[sd])+$/;

function translationsIn(language: string): Map<string, string> {
  const { entries } = parseCatalog(
    readFileSync(`/usr/share/locale/${language}/LC_MESSAGES/git.mo`),
  );
  const singular = entries.filter(({ context, plural }) => !context && !plural);
  return new Map(singular.map(({ id, translations }) => [id, translations[0] as string]));
}

/** Evenly spread over the plain messages that all the languages have. Each `%d` becomes `%'d`. */
export function realMessages(count: number): Message[] {
  const catalogs = LANGUAGES.map(translationsIn);
  const isPlain = (id: string): boolean =>
    PLAIN.test(id) && catalogs.every((catalog) => PLAIN.test(catalog.get(id) ?? ""));
  const ids = [...(catalogs[0]?.keys() ?? [])].filter(isPlain);
  const grouped = (text = ""): string => text.replaceAll("%d", "%'d");
  return Array.from({ length: count }, (_, index) => {
    const id = ids[Math.floor(((index + 0.5) * ids.length) / count)] as string;
    const texts = LANGUAGES.map((language, at) => [language, grouped(catalogs[at]?.get(id))]);
    return { id: grouped(id), translations: Object.fromEntries(texts) };
  });
}

/** The same text in every language. */
export function untranslated(id: string): Message {
  return { id, translations: Object.fromEntries(LANGUAGES.map((language) => [language, id])) };
}

const quoted = (value: unknown): string => JSON.stringify(value);

function argumentsOf(id: string): string[] {
  return (id.match(/%'?[sd]|%\.2f/g) ?? []).map((directive) =>
    directive === "%s" ? "name" : "count",
  );
}

/** `name` gives the placeholder for the argument of an index. */
function respelled(text: string, name: (index: number) => string): string {
  let index = 0;
  return text.replace(DIRECTIVE, () => name(index++));
}

function valuesOf(id: string): string {
  const values = argumentsOf(id).map((name, index) => `${index}: ${name}`);
  return values.length > 0 ? `, { ${values.join(", ")} }` : "";
}

function page(setUp: string, calls: readonly string[]): string {
  return `${setUp}
const name = location.hash;
const count = history.length;
document.body.textContent = [${calls.join(",\n")}].join("\\n");`;
}

function perLanguage(path: string, content: (language: string) => string): App {
  return Object.fromEntries(
    LANGUAGES.map((language) => [path.replace("*", language), content(language)]),
  );
}

const LOADERS = (path: string): string =>
  `{ ${LANGUAGES.map((language) => `${language}: () => import("./${path.replace("*", language)}")`).join(", ")} }`;

export function ourApp(messages: readonly Message[]): App {
  const isDate = (id: string): boolean => id.startsWith("%(");
  const entry = (id: string, text = ""): string =>
    `#, c-format\n${isDate(id) ? 'msgctxt "date fields"\n' : ""}msgid ${quoted(id)}\nmsgstr ${quoted(text)}\n`;
  const header = (language: string): string =>
    `msgid ""\nmsgstr ${quoted(`Language: ${language}\nPlural-Forms: ${pluralFormsFor(language)}\n`)}\n`;
  const call = ({ id }: Message): string =>
    isDate(id)
      ? `td(${quoted(id)}, new Date())`
      : `t(${[quoted(id), ...argumentsOf(id)].join(", ")})`;
  const setUp = `import { createLocalizer } from "./po/messages.pot";
const { t, td } = await createLocalizer().translator(navigator.languages);`;
  return {
    "main.js": page(setUp, messages.map(call)),
    "po/messages.pot": messages.map(({ id }) => entry(id)).join("\n"),
    ...perLanguage("po/*.po", (language) =>
      [
        header(language),
        ...messages.map(({ id, translations }) => entry(id, translations[language])),
      ].join("\n"),
    ),
  };
}

/** As its macros and `lingui compile` leave it: hashed keys, and no source text in the page. */
export function linguiApp(messages: readonly Message[]): App {
  const { compileMessage } = require("@lingui/message-utils/compileMessage");
  const { generateMessageId } = require("@lingui/message-utils/generateMessageId");
  const compiled = (text = ""): unknown =>
    compileMessage(
      respelled(text.replaceAll("'", "''").replaceAll("%''", "%'"), (index) => `{${index}}`),
    );
  const setUp = `import { i18n } from "@lingui/core";
const locale = navigator.language;
i18n.loadAndActivate({ locale, ...(await ${LOADERS("*.js")}[locale]()) });`;
  return {
    "main.js": page(
      setUp,
      messages.map(({ id }) => `i18n._(${quoted(generateMessageId(id))}${valuesOf(id)})`),
    ),
    ...perLanguage("*.js", (language) => {
      const rows = messages.map(({ id, translations }) => [
        generateMessageId(id),
        compiled(translations[language]),
      ]);
      return `export const messages = JSON.parse(${quoted(quoted(Object.fromEntries(rows)))});`;
    }),
  };
}

/** With the source text as its keys. */
export function i18nextApp(messages: readonly Message[]): App {
  const spelled = (text = ""): string => respelled(text, (index) => `{{${index}}}`);
  const setUp = `import i18next from "i18next";
const lng = navigator.language;
const translation = (await ${LOADERS("*.json")}[lng]()).default;
const t = await i18next.init({ lng, keySeparator: false, nsSeparator: false, resources: { [lng]: { translation } } });`;
  return {
    "main.js": page(
      setUp,
      messages.map(({ id }) => `t(${quoted(spelled(id))}${valuesOf(id)})`),
    ),
    ...perLanguage("*.json", (language) =>
      quoted(
        Object.fromEntries(
          messages.map(({ id, translations }) => [spelled(id), spelled(translations[language])]),
        ),
      ),
    ),
  };
}
