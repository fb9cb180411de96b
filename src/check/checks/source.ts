// What is wrong with the source of a message, which only the programmers can mend.

import { nameArgument } from "../../format/arguments.js";
import { planStandard } from "../../format/standard-grammar.js";
import type { ArgumentUse } from "../../syntax/argument-uses.js";
import { FormatError } from "../../syntax/format-error.js";
import { planSource } from "../../translate/plurals/source-forms.js";
import { findMismatches, isConflict } from "../../translate/vetting/comparison.js";
import type { Source } from "../../translate/vetting/usability.js";
import { error, type Finding, warning } from "../diagnostic.js";
import { tryParse } from "../expectations/format-flags.js";
import { isPercentage } from "../expectations/prose.js";
import type { Standard } from "../expectations/source-formats.js";
import { describeUse, textOf } from "../wording/phrases.js";
import { newlineFaults } from "./edge-newlines.js";

const TELL = "Tell the programmers";

/** Each form of a translation costs as much to check as its source is long. */
const LONGEST_SOURCE = 100_000;

export function oversizeFault({ id, plural = "" }: Source): Finding | undefined {
  if (Math.max(id.length, plural.length) <= LONGEST_SOURCE) return undefined;
  const problem = `the source is over ${LONGEST_SOURCE} characters long, so this cannot be checked`;
  return warning("invalid-source", `${problem}. ${TELL}.`);
}

export function invalidSourceFault(failure: FormatError): Finding {
  const problem = `the source is not a valid format at "${textOf(failure)}"`;
  return warning("invalid-source", `${problem}, so this cannot be checked. ${TELL}.`);
}

/** `tn` can show the valid one of the two sources, but passes every translation over. */
export function halfValidFault(message: Source): Finding | undefined {
  const { singular, plural } = planSource(message, planStandard);
  if ((singular === undefined) === (plural === undefined)) return undefined;
  const problem = `the ${singular ? "plural" : "singular"} source is not a valid format`;
  return error("invalid-source", `${problem}, so no translation is shown. ${TELL}.`);
}

/** A source such as "10% discount", which has the directive "% d" by accident. */
export function percentageFault({ source }: Standard): Finding | undefined {
  const percentage = source.directives.find(isPercentage);
  if (!percentage) return undefined;
  const problem = `the source has the placeholder "${textOf(percentage)}", which looks like a percent sign and text`;
  return warning("invalid-source", `${problem}. ${TELL} to write %%, or to flag it no-c-format.`);
}

export function sourceNewlineFault({ id, plural = id }: Source): Finding | undefined {
  if (newlineFaults(id, plural).length === 0) return undefined;
  const problem = "the singular and the plural source differ in a line break (\\n) at one end";
  return error("newline", `${problem}. ${TELL}.`);
}

/** For "%s" beside "%d files in %s", that is "%2$s". */
function numberedLikePlural(use: ArgumentUse, { source }: Standard): string | undefined {
  const alike = source.directives.filter(({ entry }) => entry.takes[0] === use.kind);
  const argument = alike.length === 1 ? alike[0]?.argument : undefined;
  if (typeof argument !== "number") return undefined;
  return textOf(use.directive).replace(/^%(\d+\$)?/, () => `%${argument}$`);
}

/** Both sources get the same arguments, so "One file in %s" would print the number for its "%s". */
export function conflictFault(standard: Standard): Finding | undefined {
  const { message, language, source } = standard;
  const singular = tryParse(message.id, language);
  if (singular instanceof FormatError) return undefined;
  const conflict = findMismatches([source], singular).find(isConflict);
  if (!conflict) return undefined;
  const { use, expected } = conflict;
  const kinds = `${describeUse(use)} in the singular source, but ${describeUse(expected)} in the plural`;
  const numbered = language.omits === "none" ? undefined : numberedLikePlural(use, standard);
  const fix = numbered ? `write ${numbered} in the singular` : "read it alike in both";
  return warning(
    "conflicting-sources",
    `${nameArgument(use.argument)} is ${kinds}. ${TELL} to ${fix}.`,
  );
}
