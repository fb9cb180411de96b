// What the page says of a variant of `select` or `ordinal`, and which numbers it tries one with.

import { ordinalNumbers } from "../../src/check/expectations/needed-entries.js";
import { describeOrdinals, listNumbers } from "../../src/check/wording/phrases.js";
import { variantContext, variantOf } from "../../src/translate/variants.js";
import { isFuzzy, type Row, translationsOf } from "./file/open-file.js";

/** For the translation's label. Empty if the message is no variant. */
export function describeVariant(context: string, locale: string): string {
  const numbers = ordinalNumbers({ context }, locale);
  if (numbers) return numbers.length > 0 ? `for ${listNumbers(numbers)}` : "for no number";
  const key = variantOf(context)?.key;
  if (key === undefined) return "";
  return key === "other" ? "for every case that has no variant" : `for the case “${key}”`;
}

export function describeUnusedOrdinal(locale: string): string {
  return `This language never uses this variant, so leave it empty. It has ${describeOrdinals(locale)}.`;
}

/** What people get while a variant that has the text of `other` is empty. Undefined for any other. */
export function translationOfOther({ entry }: Row, rows: readonly Row[]): string | undefined {
  const variant = variantOf(entry.context);
  if (variant?.kind !== "select" || variant.key === "other") return undefined;
  const context = variantContext("select", "other");
  const other = rows.find((row) => row.entry.context === context && row.entry.id === entry.id);
  return other && (isFuzzy(other) ? "" : translationsOf(other)[0]);
}
