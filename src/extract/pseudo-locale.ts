// The pseudo-locales, whose translations are made from the source: en-XA shows text that was not
// marked or has no room to grow, and ar-XB a layout that cannot run from right to left.

import { isHeader } from "../catalog/catalog.js";
import { ENGLISH, parsePluralForms, selectForm } from "../catalog/plural-rule.js";
import { type PoDocument, type PoEntry, withTranslations } from "../catalog/po-entry.js";
import { headerCatalog } from "../catalog/po-header.js";
import { languageTag } from "../locale/tag.js";
import { FormatError } from "../syntax/format-error.js";
import { findTags } from "../syntax/tags.js";
import { tryToParse } from "./formats.js";

export interface PseudoLocale {
  /** Changes a run of letters. */
  readonly word: (letters: string) => string;
  /** Changes the whole, less the line breaks at its ends. */
  readonly frame: (text: string) => string;
}

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçđéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇĐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ";
/** About what German or Finnish adds to a short English text. */
const GROWTH = 0.4;
/** The filler has a space after each so many characters, so that it wraps as words do. */
const FILLER_WORD = " ~~~~~";

const RIGHT_TO_LEFT_MARK = "\u200f";
const RIGHT_TO_LEFT_OVERRIDE = "\u202e";
const END_OF_OVERRIDE = "\u202c";

const ACCENTS: PseudoLocale = {
  word: (letters) => letters.replace(/[a-z]/gi, (letter) => ACCENTED.charAt(PLAIN.indexOf(letter))),
  frame: (text) => `[${text}${"".padEnd(Math.ceil(text.length * GROWTH), FILLER_WORD).trimEnd()}]`,
};

const MIRROR: PseudoLocale = {
  word: (letters) =>
    RIGHT_TO_LEFT_MARK + RIGHT_TO_LEFT_OVERRIDE + letters + END_OF_OVERRIDE + RIGHT_TO_LEFT_MARK,
  frame: (text) => text,
};

/** Undefined for a real language. */
export function pseudoLocaleOf(name: string): PseudoLocale | undefined {
  const tag = languageTag(name);
  if (tag === "en-XA") return ACCENTS;
  return tag === "ar-XB" ? MIRROR : undefined;
}

/** What a program may read besides directives and our tags: HTML, `{name}` and addresses. */
const MARKUP = /<[a-z][^<>]*>|&#?\w+;|\{\w+\}|\bhttps?:\/\/\S+/gu;
/** In a text that is no format of ours, whatever may be a directive of another language. */
const FOREIGN_DIRECTIVE = /%[^\s%]+/g;
const LETTERS = /[\p{L}\p{M}]+/gu;

function sparedSpans(text: string): { start: number; end: number }[] {
  const spansOf = (pattern: RegExp) =>
    Array.from(text.matchAll(pattern), ({ 0: whole, index }) => ({
      start: index,
      end: index + whole.length,
    }));
  const parsed = tryToParse(text);
  const directives = parsed instanceof FormatError ? spansOf(FOREIGN_DIRECTIVE) : parsed.directives;
  return [...directives, ...findTags(text, () => true), ...spansOf(MARKUP)].sort(
    (a, b) => a.start - b.start,
  );
}

/** @example pseudoTranslate("Hi, %s", pseudoLocaleOf("en-XA")); // "[Ĥî, %s ~~]" */
export function pseudoTranslate(source: string, { word, frame }: PseudoLocale): string {
  let text = "";
  let at = 0;
  for (const { start, end } of sparedSpans(source)) {
    if (end <= at) continue;
    text += source.slice(at, start).replace(LETTERS, word) + source.slice(Math.max(at, start), end);
    at = end;
  }
  text += source.slice(at).replace(LETTERS, word);
  return text.replace(/[^\n](.*[^\n])?/s, frame);
}

/** Makes every translation anew. An obsolete entry stays only for the sake of its comments. */
export function fillPseudoLocale(document: PoDocument, pseudo: PseudoLocale): PoDocument {
  const rule = parsePluralForms(headerCatalog(document)) ?? ENGLISH;
  const fill = (entry: PoEntry): PoEntry => {
    const { id, plural } = entry;
    const sources =
      plural === undefined
        ? [id]
        : Array.from({ length: rule.forms }, (_, form) =>
            form === selectForm(rule, 1) ? id : plural,
          );
    return withTranslations(
      entry,
      sources.map((source) => pseudoTranslate(source, pseudo)),
    );
  };
  const entries = document.entries
    .filter(({ isObsolete, comments }) => !isObsolete || comments.length > 0)
    .map((entry) => (entry.isObsolete || isHeader(entry) ? entry : fill(entry)));
  return { ...document, entries };
}
