// Which entries a language must translate. A variant that it has no use for may stay empty.

import type { CatalogEntry } from "../../catalog/catalog.js";
import { memoize } from "../../locale/memo.js";
import { languageTag } from "../../locale/names/tag.js";
import { categorizerOf } from "../../translate/plurals/categories.js";
import {
  ORDINAL_CATEGORIES,
  type OrdinalCategory,
  variantContext,
  variantOf,
} from "../../translate/variants.js";

type Key = Pick<CatalogEntry, "context" | "id">;

/** Every ordinal category of every language has a number below this. */
const SAMPLE_LIMIT = 200;
const MOST_SAMPLES = 4;

function sampleOrdinals(language: string): Map<OrdinalCategory, number[]> {
  const categorize = categorizerOf(languageTag(language));
  // Zero comes last, since few things have a zeroth.
  const numbers = [...Array.from({ length: SAMPLE_LIMIT - 1 }, (_, index) => index + 1), 0];
  const samples = new Map<OrdinalCategory, number[]>();
  for (const category of ORDINAL_CATEGORIES) {
    const own = numbers.filter((n) => (categorize?.(n, "ordinal") ?? "other") === category);
    if (own.length > 0) samples.set(category, own.slice(0, MOST_SAMPLES));
  }
  return samples;
}

/**
 * A language's ordinal categories, each with its first numbers. As at run time, a language that the
 * host lacks has `other` alone.
 */
export const ordinalSamples: (language: string) => ReadonlyMap<OrdinalCategory, readonly number[]> =
  /* @__PURE__ */ memoize(sampleOrdinals);

/**
 * A test for the entries of one catalog. An ordinal is needed if the language has its category. A
 * variant of `select` is needed unless it has the text of an `other`, which is what `null` gives.
 */
export function neededAmong(entries: readonly Key[], language: string): (entry: Key) => boolean {
  const isOther = ({ context }: Key): boolean => context === variantContext("select", "other");
  const textsOfOther = new Set(entries.filter(isOther).map(({ id }) => id));
  return ({ context, id }) => {
    const variant = variantOf(context);
    if (!variant || variant.key === "other") return true;
    if (variant.kind === "select") return !textsOfOther.has(id);
    return ordinalSamples(language).has(variant.key as OrdinalCategory);
  };
}

/** The first numbers that take an ordinal's variant: none if it is unneeded, undefined if no ordinal. */
export function ordinalNumbers(
  { context }: Pick<Key, "context">,
  language: string,
): readonly number[] | undefined {
  const variant = variantOf(context);
  if (variant?.kind !== "ordinal") return undefined;
  return ordinalSamples(language).get(variant.key as OrdinalCategory) ?? [];
}
