// How sure we are that an entry is a format, by its flags and its source, and what its translations
// are then held to. A source that cannot serve for that comes back as a finding.

import { type CatalogEntry, hasPlural } from "../../catalog/catalog.js";
import { FormatError } from "../../syntax/format-error.js";
import type { FrequentNumbers, RuleReport } from "../checks/plural-rule.js";
import { halfValidFault, invalidSourceFault, oversizeFault } from "../checks/source.js";
import type { Finding } from "../diagnostic.js";
import { flaggedLanguage, JAVASCRIPT } from "./format-flags.js";
import { holdsOnlyLookalikes, plainlyHoldsDirectives } from "./prose.js";
import { isDate, type Standard, standardOf } from "./source-formats.js";

/** What the entries of a catalog have in common. */
export interface Setting extends Pick<RuleReport, "forms" | "rule" | "spareForms"> {
  readonly locale: string | undefined;
  readonly frequentNumbers: FrequentNumbers;
  /** Whether an entry may be a plural and not show it, as in Jed's JSON where there is one form. */
  readonly hidesPlurals: boolean;
  /** Whether the catalog's ordinals are sentences with their number in them. */
  readonly ordinalsPrintNumbers: boolean;
  /** Only a PO file has. */
  readonly hasFlags: boolean;
}

export interface Reading {
  /** An unflagged source is a `plain` format, or else a `doubtful` one. */
  readonly certainty: "flagged" | "plain" | "doubtful" | "exempt";
  /** Undefined if there is nothing to compare a translation's directives with. */
  readonly standard?: Standard;
  readonly sourceFault?: Finding | undefined;
}

/** Whether a message is a format beyond doubt, even with no flag. */
function isPlainFormat({ message, source }: Standard): boolean {
  return isDate(message) || plainlyHoldsDirectives(source);
}

export function readEntry(
  entry: CatalogEntry,
  { locale, hidesPlurals, hasFlags }: Setting,
): Reading {
  const flagged = flaggedLanguage(entry.flags);
  if (flagged === "exempt") return { certainty: "exempt" };
  const isFlagged = flagged !== "unflagged";
  const certainty = isFlagged ? "flagged" : "doubtful";
  const oversize = oversizeFault(entry);
  if (oversize) return { certainty, sourceFault: oversize };

  const whole = standardOf(entry, isFlagged ? flagged : JAVASCRIPT);
  const halfValid = entry.plural === undefined ? undefined : halfValidFault(entry);
  if (whole instanceof FormatError) {
    const invalid = isFlagged ? invalidSourceFault(whole) : undefined;
    return { certainty, sourceFault: halfValid ?? invalid };
  }
  // Such a message had the flag no-c-format, which compiling drops and nobody can put back.
  if (!hasFlags && !isFlagged && holdsOnlyLookalikes(whole.source)) return { certainty: "exempt" };
  const isPartial = entry.plural === undefined && (hasPlural(entry) || hidesPlurals);
  const isPlain = !isFlagged && isPlainFormat(whole);
  const standard = { ...whole, isPartial, locale };
  return { certainty: isPlain ? "plain" : certainty, standard, sourceFault: halfValid };
}
