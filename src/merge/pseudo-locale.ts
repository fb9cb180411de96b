// The pseudo-locales, whose translations are made from the source: en-XA shows text that was not
// marked or has no room to grow, and ar-XB a layout that cannot run from right to left.

import { isHeader } from "../catalog/catalog.js";
import {
  ENGLISH,
  type PluralRule,
  parsePluralForms,
  selectForm,
} from "../catalog/plural-rules/rule.js";
import { type PoDocument, type PoEntry, withTranslations } from "../catalog/po/entry.js";
import { headerCatalog } from "../catalog/po/header.js";
import { tryToParse } from "../extract/format-annotations.js";
import { languageTag } from "../locale/names/tag.js";
import { FormatError } from "../syntax/format-error.js";
import { findTags } from "../syntax/tags.js";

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

function accent(letter: string): string {
  return ACCENTED.charAt(PLAIN.indexOf(letter));
}

function fillerFor(text: string): string {
  const length = Math.ceil(text.length * GROWTH);
  return "".padEnd(length, FILLER_WORD).trimEnd();
}

const ACCENTS: PseudoLocale = {
  word: (letters) => letters.replace(/[a-z]/gi, accent),
  frame: (text) => `[${text}${fillerFor(text)}]`,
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
/** From the first character that is no line break to the last. */
const BETWEEN_LINE_BREAKS = /[^\n](.*[^\n])?/s;

interface Stretch {
  readonly start: number;
  readonly end: number;
}

function matchesOf(pattern: RegExp, text: string): Stretch[] {
  return Array.from(text.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** What must stay as it is, in order of their starts. They may overlap. */
function sparedStretches(text: string): Stretch[] {
  const parsed = tryToParse(text);
  const directives =
    parsed instanceof FormatError ? matchesOf(FOREIGN_DIRECTIVE, text) : parsed.directives;
  const spared = [...directives, ...findTags(text, () => true), ...matchesOf(MARKUP, text)];
  return spared.sort((a, b) => a.start - b.start);
}

/** @example pseudoTranslate("Hi, %s", pseudoLocaleOf("en-XA")); // "[Ĥî, %s ~~]" */
export function pseudoTranslate(source: string, { word, frame }: PseudoLocale): string {
  let text = "";
  let done = 0;
  for (const spared of sparedStretches(source)) {
    if (spared.end <= done) continue;
    const start = Math.max(spared.start, done);
    text += source.slice(done, start).replace(LETTERS, word) + source.slice(start, spared.end);
    done = spared.end;
  }
  text += source.slice(done).replace(LETTERS, word);
  return text.replace(BETWEEN_LINE_BREAKS, frame);
}

/** The source of each form: the singular for the form of 1, and the plural for the others. */
function sourcesOf({ id, plural }: PoEntry, rule: PluralRule): string[] {
  if (plural === undefined) return [id];
  const formOfOne = selectForm(rule, 1);
  return Array.from({ length: rule.forms }, (_, form) => (form === formOfOne ? id : plural));
}

/** Makes every translation anew. An obsolete entry stays only for the sake of its comments. */
export function fillPseudoLocale(document: PoDocument, pseudo: PseudoLocale): PoDocument {
  const rule = parsePluralForms(headerCatalog(document)) ?? ENGLISH;
  const fill = (entry: PoEntry): PoEntry => {
    const translations = sourcesOf(entry, rule).map((source) => pseudoTranslate(source, pseudo));
    return withTranslations(entry, translations);
  };
  const entries = document.entries
    .filter(({ isObsolete, comments }) => !isObsolete || comments.length > 0)
    .map((entry) => (entry.isObsolete || isHeader(entry) ? entry : fill(entry)));
  return { ...document, entries };
}
