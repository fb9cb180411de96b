// What is wrong with the directives of one translation, in a translator's words: all that
// `msgfmt -c` finds, and all that makes `t` pass it over.

import { nameArgument } from "../../format/arguments.js";
import { planStandard } from "../../format/standard-grammar.js";
import { type ArgumentUse, argumentUses } from "../../syntax/argument-uses.js";
import type { ParsedFormat } from "../../syntax/directive.js";
import { FormatError } from "../../syntax/format-error.js";
import { DATE_FIELD_KINDS } from "../../translate/date-messages.js";
import { planSource } from "../../translate/plurals/source-forms.js";
import { findMismatches, isConflict, type Mismatch } from "../../translate/vetting/comparison.js";
import { isObjection, type Objection, vet } from "../../translate/vetting/usability.js";
import { error, type Finding, isError, warning } from "../diagnostic.js";
import {
  hugeBeside,
  isLocalNumber,
  isSigned,
  sameType,
  spoilsLocalNumber,
} from "../expectations/c-types.js";
import { type Language, tryParse } from "../expectations/format-flags.js";
import { isDate, type Standard } from "../expectations/source-formats.js";
import { describeUse, textOf } from "../wording/phrases.js";
import { foreignSyntaxFaults } from "./foreign-syntax.js";

const PERCENT_HINT = "For a percent sign, write %%.";
const COPY_HINT = "Copy the placeholder from the source.";

function canNumber({ subset }: Language): boolean {
  return subset?.styles.includes("numbered") ?? true;
}

function parseFault(failure: FormatError, language: Language): Finding {
  const text = textOf(failure);
  if (failure.code === "limit") {
    return error("huge-width", `the number in ${text} is far too large. ${COPY_HINT}`, failure);
  }
  if (failure.code === "mixed-arguments") {
    const problem = `${text} is of another style than the placeholders before it`;
    const advice = canNumber(language)
      ? "Write them all in one way: all like %s, all like %1$s, or all like %(name)s."
      : "Write them all as the source does.";
    return error("mixed-arguments", `${problem}. ${advice}`, failure);
  }
  return error("invalid-directive", `"${text}" is not a placeholder. ${PERCENT_HINT}`, failure);
}

function extraAdvice({ argument }: ArgumentUse, { message }: Standard): string {
  if (typeof argument === "number") return `Remove it. ${PERCENT_HINT}`;
  if (isDate(message)) return `A date has the fields ${Object.keys(DATE_FIELD_KINDS).join(", ")}.`;
  return "Names are not translated: copy them from the source, letter for letter.";
}

function orderAdvice(language: Language): string {
  if (canNumber(language)) return "To change the order, number the arguments.";
  return `${language.name} cannot number arguments: to change the order, ask the programmers to name them, as in %(name)s.`;
}

function mismatchFault({ use, expected }: Mismatch, standard: Standard): Finding {
  const { argument, directive } = use;
  const name = nameArgument(argument);
  if (!expected) {
    const problem = `${textOf(directive)} asks for ${name}, which the source does not have`;
    return error("extra-argument", `${problem}. ${extraAdvice(use, standard)}`, directive);
  }
  const keep = `Keep the letters of ${textOf(expected.directive)}.`;
  if (use.kind === expected.kind && use.role === expected.role) {
    const change = `${textOf(expected.directive)} in the source, but ${textOf(directive)} here`;
    const problem = `${name} is ${change}, which changes its size or sign`;
    return error("changed-type", `${problem}. ${keep}`, directive);
  }
  const problem = `${name} is ${describeUse(expected)} in the source, but ${describeUse(use)} here`;
  const mayBeOrder = standard.source.readers.length > 1;
  const advice = mayBeOrder ? orderAdvice(standard.language) : keep;
  return error("changed-type", `${problem}. ${advice}`, directive);
}

/** A `*` fails on a large number, so it may take only an argument that is meant for one. */
function agrees(use: ArgumentUse, expected: ArgumentUse): boolean {
  return sameType(use, expected) && (use.role === "value" || use.role === expected.role);
}

function argumentFaults(translation: ParsedFormat, standard: Standard): Finding[] {
  return findMismatches(standard.offered, translation, agrees)
    .filter((mismatch) => isConflict(mismatch) || !standard.isPartial)
    .map((mismatch) => mismatchFault(mismatch, standard));
}

function omissionFault(
  use: ArgumentUse,
  translation: ParsedFormat,
  { language, mayOmit }: Standard,
): Finding | undefined {
  const { argument } = use;
  const problem = `${nameArgument(argument)}, ${describeUse(use)}, is missing`;
  if (!mayOmit) {
    return error("missing-argument", `${problem}. Put it where it belongs in the sentence.`);
  }
  if (typeof argument === "string") return undefined;
  const refusal = `${language.name} does not allow that: put it in.`;
  if (language.omits === "none") return warning("skipped-argument", `${problem}. ${refusal}`);
  if (language.omits === "last" && argument < translation.readers.length) {
    const otherwise = "If the program is not in C, flag the message javascript-format instead.";
    return error(
      "skipped-argument",
      `${problem}, though a later one is used. ${refusal} ${otherwise}`,
    );
  }
  return undefined;
}

function omissionFaults(translation: ParsedFormat, standard: Standard): Finding[] {
  const settled = new Set(argumentUses(translation).map(({ argument }) => argument));
  return argumentUses(standard.source).flatMap((use) => {
    if (settled.has(use.argument)) return [];
    settled.add(use.argument);
    return omissionFault(use, translation, standard) ?? [];
  });
}

function widthFaults({ directives }: ParsedFormat, { source }: Standard): Finding[] {
  return directives
    .filter(hugeBeside(source.directives))
    .map((huge) => error("huge-width", `${textOf(huge)} makes a huge field. ${COPY_HINT}`, huge));
}

/** A source may print one argument in both ways, and then either is right. */
function keepsNumber(use: ArgumentUse, expected: ArgumentUse): boolean {
  return !spoilsLocalNumber(use.directive, expected.directive);
}

function rawNumberFaults(translation: ParsedFormat, { source }: Standard): Finding[] {
  if (!source.directives.some(isLocalNumber)) return [];
  return findMismatches([source], translation, keepsNumber)
    .filter(isConflict)
    .map(({ use: { argument, directive }, expected }) => {
      const effect = isLocalNumber(directive)
        ? "cuts it short"
        : "prints it as 1234.5 in every language";
      const problem = `${nameArgument(argument)} is ${describeUse(expected)} in the source, but ${textOf(directive)} ${effect}`;
      return warning("raw-number", `${problem}. Write it as the source does.`, directive);
    });
}

function systemErrorFaults({ directives }: ParsedFormat, { source }: Standard): Finding[] {
  if (source.directives.some(({ conversion }) => conversion === "m")) return [];
  return directives
    .filter(({ conversion }) => conversion === "m")
    .map((added) => {
      const problem = `"${textOf(added)}" stands for a system error, which the source does not print`;
      return warning("system-error", `${problem}. ${PERCENT_HINT}`, added);
    });
}

/** Why `t` would pass a translation over, as far as the translation can be blamed. */
export function objectionTo(text: string, { message, isPartial }: Standard): Objection | undefined {
  if (!text.includes("%")) return undefined;
  const outcome = vet(text, message);
  if (!isObjection(outcome) || outcome.cause === "source") return undefined;
  // A source with %m or %r is for a formatter that knows them, which this guard does not.
  if (!planSource(message, planStandard).plural) return undefined;
  return isPartial && outcome.cause === "argument" ? undefined : outcome;
}

/** A `*` fails on a large number, and an unsigned conversion on one far below zero. */
function takesAsMuch(use: ArgumentUse, expected: ArgumentUse): boolean {
  if (use.role !== "value") return use.role === expected.role;
  return isSigned(use) || !isSigned(expected);
}

/** Whether a translation would fail on an argument that its source can print. */
export function failsOnSomeNumbers(text: string, { language, offered }: Standard): boolean {
  const translation = tryParse(text, language);
  if (translation instanceof FormatError) return false;
  return findMismatches(offered, translation, takesAsMuch).some(isConflict);
}

export function unusableFault(objection: Objection): Finding {
  return error("unusable", `this would never be shown: ${objection.problem}.`, objection);
}

export function formatFaults(text: string, standard: Standard): Finding[] {
  const translation = tryParse(text, standard.language);
  if (translation instanceof FormatError) return [parseFault(translation, standard.language)];
  const systemErrors = systemErrorFaults(translation, standard);
  const faults = [
    ...argumentFaults(translation, standard),
    ...omissionFaults(translation, standard),
    ...rawNumberFaults(translation, standard),
    ...widthFaults(translation, standard),
    ...systemErrors,
    ...foreignSyntaxFaults(translation, standard),
  ];
  if (faults.some(isError) || systemErrors.length > 0) return faults;
  // The guard has the last word, so that nothing that it refuses can pass here.
  const objection = objectionTo(text, standard);
  return objection ? [unusableFault(objection), ...faults] : faults;
}
