// The entries that `select` and `ordinal` look up. Variants that are not well formed throw TypeError.

import { checkChoice } from "../../syntax/choice.js";
import { categoryOf } from "../plurals/categories.js";
import { countOf } from "../plurals/quantity.js";
import { ORDINAL_CATEGORIES, type VariantKind, variantContext } from "../variants.js";
import { type Call, plainCall, type Resolver } from "./resolver-parts.js";
import type { Store } from "./store.js";

export type Variants = Readonly<Record<string, string | null | undefined>>;

/** Makes the call for a key. One with no text of its own has that of `other`. */
function callMaker(
  kind: VariantKind,
  variants: Variants,
  args: readonly unknown[],
): (key: string) => Call {
  const other = variants?.other;
  if (typeof other !== "string")
    throw new TypeError(`the variants of ${kind} must have the text of other`);
  return (key) => plainCall(variantContext(kind, key), variants[key] ?? other, args);
}

/** A variant with a text of its own never falls to `other`, which would say something else. */
export function selectCalls(
  value: string | null | undefined,
  variants: Variants,
  args: readonly unknown[],
): Call[] {
  // From JavaScript comes a number or a boolean too, which names a variant as it names a property.
  const key = String(value ?? "other");
  const callFor = callMaker("select", variants, args);
  const other = callFor("other");
  if (key === "" || key === "other" || !Object.hasOwn(variants, key)) return [other];
  const own = callFor(key);
  return own.id === other.id ? [own, other] : [own];
}

/** The one call for a catalog, or with none for the source, by the category of `n` in its language. */
export function ordinalCalls(
  { language, sourceLanguage, onError }: Resolver,
  n: number | bigint,
  variants: Variants,
  args: readonly unknown[],
): (store: Store | undefined) => Call[] {
  const callFor = callMaker("ordinal", variants, args.length === 0 ? [n] : args);
  for (const key of Object.keys(variants))
    checkChoice(`the category ${key}`, key, ORDINAL_CATEGORIES);
  const count = countOf(n);
  return (store) => {
    const tag = store ? (store.language ?? language) : sourceLanguage;
    return [callFor(categoryOf(count, tag, "ordinal", callFor("other"), onError))];
  };
}
