// How the variants of `select` and `ordinal` are stored: each is an ordinary entry, with its key in
// its context. The run time, the extractor, `merge` and the checker all go by this.

/** CLDR's, in its order. */
export const ORDINAL_CATEGORIES = ["zero", "one", "two", "few", "many", "other"] as const;

export type OrdinalCategory = (typeof ORDINAL_CATEGORIES)[number];

export type VariantKind = "select" | "ordinal";

export interface Variant {
  readonly kind: VariantKind;
  readonly key: string;
}

export function variantContext(kind: VariantKind, key: string): string {
  return `${kind}: ${key}`;
}

export function isOrdinalCategory(key: string): key is OrdinalCategory {
  return (ORDINAL_CATEGORIES as readonly string[]).includes(key);
}

/** Undefined for the context of any other message. */
export function variantOf(context: string | undefined): Variant | undefined {
  const [, kind, key = ""] = /^(select|ordinal): (.*)$/s.exec(context ?? "") ?? [];
  if (kind === "select" || (kind === "ordinal" && isOrdinalCategory(key))) return { kind, key };
  return undefined;
}
