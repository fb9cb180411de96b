// Real messages and their translations, from Git's catalogs.

import { readFileSync } from "node:fs";
import { parseCatalog } from "intl-printf/gettext";
import { pluralFormsFor } from "../src/catalog/plural-rules/cldr-rules.js";

export const SOURCE_LANGUAGE = "en";
export const LANGUAGES = ["de", "es", "fr", "ru", "zh_CN"];

export interface Message {
  readonly context?: string;
  readonly id: string;
  /** By language. */
  readonly translations: Readonly<Record<string, string>>;
}

/** One line with no directive but `%s` and `%d`, and nothing that is syntax to ICU or i18next. */
const PLAIN = /^([^%\n{}$]|%[sd])+$/;
/** Up to this length, Git's messages have 28 characters on average, as those of an app do. */
const LONGEST_SHORT = 47;

function translationsIn(language: string): Map<string, string> {
  const { entries } = parseCatalog(
    readFileSync(`/usr/share/locale/${language}/LC_MESSAGES/git.mo`),
  );
  const singular = entries.filter(({ context, plural }) => !context && !plural);
  return new Map(singular.map(({ id, translations }) => [id, translations[0] as string]));
}

/** The plain messages that all the languages have, with the source's directives. Each `%d` becomes `%'d`. */
export function plainMessages(): Message[] {
  const catalogs = LANGUAGES.map(translationsIn);
  const directivesOf = (text: string): string => `${text.match(/%./g)}`;
  const fits = (id: string, text = ""): boolean =>
    PLAIN.test(text) && directivesOf(text) === directivesOf(id);
  const isPlain = (id: string): boolean =>
    PLAIN.test(id) && catalogs.every((catalog) => fits(id, catalog.get(id)));
  const grouped = (text = ""): string => text.replaceAll("%d", "%'d");
  return [...(catalogs[0]?.keys() ?? [])].filter(isPlain).map((id) => {
    const texts = LANGUAGES.map((language, at) => [language, grouped(catalogs[at]?.get(id))]);
    return { id: grouped(id), translations: Object.fromEntries(texts) };
  });
}

export function evenlySpread(messages: readonly Message[], count: number): Message[] {
  if (messages.length < count) throw new Error(`Git has only ${messages.length} such messages`);
  const indexOf = (step: number): number => Math.floor(((step + 0.5) * messages.length) / count);
  return Array.from({ length: count }, (_, step) => messages[indexOf(step)] as Message);
}

/** Up to 2,000 different ones. */
export function shortMessages(count: number): Message[] {
  const short = plainMessages().filter(({ id }) => id.length <= LONGEST_SHORT);
  return evenlySpread(short, count);
}

export function textIn(language: string, { id, translations }: Message): string {
  return translations[language] ?? id;
}

export const quoted = (value: unknown): string => JSON.stringify(value);

function entryOf({ context, id }: Message, translation: string): string {
  const head = context ? `msgctxt ${quoted(context)}\n` : "";
  return `#, c-format\n${head}msgid ${quoted(id)}\nmsgstr ${quoted(translation)}\n`;
}

export function templateOf(messages: readonly Message[]): string {
  return messages.map((message) => entryOf(message, "")).join("\n");
}

/** A PO file for `language`, with the translations of `textLanguage`. */
export function poFileOf(
  messages: readonly Message[],
  language: string,
  textLanguage: string = language,
): string {
  const fields = `Language: ${language}\nPlural-Forms: ${pluralFormsFor(language)}\n`;
  const entries = messages.map((message) => entryOf(message, textIn(textLanguage, message)));
  return [`msgid ""\nmsgstr ${quoted(fields)}\n`, ...entries].join("\n");
}
