// A template and its PO files in 40 languages, of any size. Each language borrows Git's translations
// from one that has its script, and a message that must be used again gets a number.

import type { Files } from "../checkouts.js";
import { type Message, poFileOf, shortMessages, templateOf } from "../real-messages.js";

const REAL_COUNT = 2000;

/** By the language that lends them its text. */
const BORROWERS = {
  de: "de nl sv da nb fi et hu pl cs sk",
  es: "es pt pt_BR ca gl it ro hr sl tr",
  fr: "fr id ms vi lt lv sq is eu cy",
  ru: "ru uk bg be mk sr kk ky",
  zh_CN: "zh_CN",
};

export const LANGUAGE_COUNT = Object.values(BORROWERS).join(" ").split(" ").length;

function numbered({ id, translations }: Message, round: number): Message {
  const suffix = round === 0 ? "" : ` (${round})`;
  const texts = Object.entries(translations).map(([language, text]) => [language, text + suffix]);
  return { id: id + suffix, translations: Object.fromEntries(texts) };
}

export function messagesOf(count: number): Message[] {
  const real = shortMessages(REAL_COUNT);
  return Array.from({ length: count }, (_, index) =>
    numbered(real[index % REAL_COUNT] as Message, Math.floor(index / REAL_COUNT)),
  );
}

/** In po/. */
export function catalogsOf(messages: readonly Message[]): Files {
  const poFiles = Object.entries(BORROWERS).flatMap(([lender, borrowers]) =>
    borrowers
      .split(" ")
      .map((language) => [`po/${language}.po`, poFileOf(messages, language, lender)]),
  );
  return { "po/messages.pot": templateOf(messages), ...Object.fromEntries(poFiles) };
}
