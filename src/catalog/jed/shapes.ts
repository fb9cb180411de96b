// Jed 1.x has an array of forms for each message. Before that, each array led with null or with the
// plural source. This tells which a file has, and throws CatalogError where it cannot be told.

import { quote } from "../../syntax/quotation.js";
import { CatalogError } from "../catalog-error.js";

export interface JedMessage {
  readonly key: string;
  readonly items: readonly unknown[];
}

/** How much of two texts is compared, since that takes quadratic time. */
const COMPARED = 100;

/** Either a plural source or a first form leads it. */
function isInDoubt({ items: [first, second] }: JedMessage): boolean {
  return typeof first === "string" && first !== "" && typeof second === "string";
}

/** The pieces of words, of three or four letters. */
const STEM = /\p{L}{3,4}/gu;
const BEYOND_ASCII = /[^\0-\x7f]/;

/** "%d cats" repeats a word of "%d cat". A stem will do, for the sake of "entries". */
function leadsLikeSource({ key, items: [first] }: JedMessage): boolean {
  // A msgid may be too short to have a stem.
  if (first === `${key}s` || first === `${key}es`) return true;
  const stems = key.slice(0, COMPARED).match(STEM) ?? [];
  return stems.some((stem) => String(first).slice(0, COMPARED).includes(stem));
}

function mostlyLeadLikeSource(plurals: readonly JedMessage[]): boolean {
  return plurals.filter(leadsLikeSource).length > plurals.length / 2;
}

/** The first item is repeated as a form, or is not in ASCII though its msgid is. */
function leadsLikeTranslation({ key, items: [first, ...others] }: JedMessage): boolean {
  return others.includes(first) || (BEYOND_ASCII.test(String(first)) && !BEYOND_ASCII.test(key));
}

/**
 * Whether the arrays of plurals lead with their source, in a language with so many `forms`. Any two
 * of three signs settle it: some array leads with null, each plural has one item too many, and most
 * first items look like their msgid.
 */
export function leadWithSource(messages: readonly JedMessage[], forms: number): boolean {
  const hasNulls = messages.some(({ items }) => items[0] === null);
  const plurals = messages.filter(isInDoubt);
  const longer = plurals.filter(({ items }) => items.length === forms + 1);
  const allAreLonger = longer.length === plurals.length;
  if (hasNulls && allAreLonger) return true;
  if ((hasNulls || allAreLonger) && mostlyLeadLikeSource(plurals)) return true;

  // Else each that a sign points to must plainly lead with a translation. A form too many is then
  // the translator's slip, which the check reports.
  const suspects = hasNulls ? plurals : longer;
  const unclear = suspects.find((message) => !leadsLikeTranslation(message));
  if (!unclear) return false;
  // A half-translated plural is short in either shape. Only one that is whole as it stands, and has
  // no source to be seen, speaks against the longer ones.
  const isContrary = (message: JedMessage): boolean =>
    message.items.length === forms && !leadsLikeSource(message);
  if (mostlyLeadLikeSource(longer) && !plurals.some(isContrary)) return true;
  throw new CatalogError(
    `cannot tell if ${quote(unclear.key)} starts with its plural source; ` +
      `give it just its ${forms} forms, or correct plural_forms`,
  );
}
