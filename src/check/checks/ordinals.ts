// Whether the variant of an ordinal may do without its number, which depends on the language.

import type { CatalogEntry } from "../../catalog/catalog.js";
import { variantContext } from "../../translate/variants.js";
import { type Finding, warning } from "../diagnostic.js";
import { listNumbers } from "../wording/phrases.js";

function printsArgument({ id }: CatalogEntry): boolean {
  return id.replaceAll("%%", "").includes("%");
}

/** A catalog does not say which variants go together, so this asks it of every `other`. */
export function ordinalsPrintNumbers(entries: readonly CatalogEntry[]): boolean {
  const others = entries.filter(({ context }) => context === variantContext("ordinal", "other"));
  return others.length > 0 && others.every(printsArgument);
}

/** French "premier" stands for 1 alone, but the same category in English is for 21 too. */
export function numberlessSourceFault(
  entry: CatalogEntry,
  numbers: readonly number[],
): Finding | undefined {
  if (numbers.length < 2 || printsArgument(entry)) return undefined;
  const problem = `this variant is used for ${listNumbers(numbers)}, but its source leaves out the number`;
  return warning("missing-argument", `${problem}. Tell the programmers to print it there.`);
}
