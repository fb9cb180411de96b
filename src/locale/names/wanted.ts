// What a reader asks for → a list of names, best first. What is malformed is dropped.

import type { LocaleNames } from "../numbers/resolution.js";
import { isCLocale, parseLocaleName } from "./parser.js";

/**
 * A name, an `Intl.Locale`, a list of them, or an `Accept-Language` header, which may be missing.
 * @example const wanted: WantedLocales = request.headers["accept-language"];
 */
export type WantedLocales = LocaleNames | null | undefined;

/** Far more than anyone reads. It bounds the work that one request can cause. */
const MOST_NAMES = 32;

/** `name` or `name;q=0.8`, as in RFC 9110, but with any number of decimals. */
const WEIGHTED_NAME = /^(?<name>[^\s;]+)(?:\s*;\s*q=(?<weight>[\d.]+))?$/i;

/** A list is a header with no weights, so each kind of request has one text, to cache it by. */
export function headerOf(wanted: WantedLocales): string {
  return String(wanted ?? "");
}

interface WeightedName {
  readonly name: string;
  readonly weight: number;
}

function readHeader(header: string): WeightedName[] {
  // Some clients write a weight with their own locale's radix: de;q=0,8.
  const pieces = header.replace(/(q=\d),(\d)/gi, "$1.$2").split(",", MOST_NAMES);
  const parts = pieces.map((part) => {
    const { name = "", weight = "1" } = WEIGHTED_NAME.exec(part.trim())?.groups ?? {};
    return { name, weight: Number(weight) };
  });
  return parts.filter(
    ({ name, weight }) => weight <= 1 && (parseLocaleName(name) || isCLocale(name)),
  );
}

export function wantedNames(header: string): string[] {
  return readHeader(header)
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ name }) => name);
}

function subtagsOf(name: string): string[] {
  return name.toLowerCase().split(/[-_]/);
}

/**
 * Less those that the header refuses by `q=0`. Of the names that cover one, the longest decides.
 * @param fullTagOf gives the tag of one that is available, with its script
 */
export function withoutRefused(
  header: string,
  available: readonly string[],
  fullTagOf: (name: string) => string,
): readonly string[] {
  const longestFirst = readHeader(header).sort((a, b) => b.name.length - a.name.length);
  if (longestFirst.every(({ weight }) => weight > 0)) return available;
  return available.filter((candidate) => {
    const own = subtagsOf(fullTagOf(candidate));
    const covers = (range: string[]): boolean =>
      range[0] === own[0] && range.every((subtag) => own.includes(subtag));
    return longestFirst.find(({ name }) => covers(subtagsOf(name)))?.weight !== 0;
  });
}
