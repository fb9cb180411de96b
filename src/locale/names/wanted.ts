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

export function wantedNames(header: string): string[] {
  const parts = header.split(",", MOST_NAMES).map((part) => {
    const { name = "", weight = "1" } = WEIGHTED_NAME.exec(part.trim())?.groups ?? {};
    return { name, weight: Number(weight) };
  });
  return parts
    .filter(({ name }) => parseLocaleName(name) || isCLocale(name))
    .filter(({ weight }) => weight > 0 && weight <= 1)
    .sort((a, b) => b.weight - a.weight)
    .map(({ name }) => name);
}
