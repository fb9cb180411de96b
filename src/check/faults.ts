// What `msgfmt -c` finds in one translation, in a translator's words.

import { nameArgument } from "../format/arguments.js";
import { type ArgumentUse, argumentUses } from "../syntax/argument-uses.js";
import type { ParsedFormat } from "../syntax/directive.js";
import { FormatError } from "../syntax/format-error.js";
import { mismatches } from "../translate/comparison.js";
import { asWarning, error, type Finding } from "./diagnostic.js";
import { type Language, tryParse } from "./languages.js";
import { hugeBeside, sameType } from "./signature.js";
import { describeUse, textOf } from "./wording.js";

/** What a translation is held to. */
export interface Standard {
  readonly source: ParsedFormat;
  readonly language: Language;
  /** For a plural form that stands for only a few numbers. */
  readonly mayOmit: boolean;
}

const PERCENT_HINT = "For a percent sign, write %%.";

function parseFault(failure: FormatError): Finding {
  const text = textOf(failure);
  if (failure.code === "mixed-arguments") {
    const advice = "Write them all in one way: all like %s, all like %1$s, or all like %(name)s.";
    return error(
      "mixed-arguments",
      `${text} is of another style than the placeholders before it. ${advice}`,
      failure,
    );
  }
  if (failure.code === "limit") {
    return error(
      "huge-width",
      `the number in ${text} is far too large. Copy the placeholder from the source.`,
      failure,
    );
  }
  return error("invalid-directive", `"${text}" is not a placeholder. ${PERCENT_HINT}`, failure);
}

function mismatchFault(
  use: ArgumentUse,
  expected: ArgumentUse | undefined,
  standard: Standard,
): Finding {
  const { argument, directive } = use;
  const name = nameArgument(argument);
  if (!expected) {
    const advice =
      typeof argument === "string"
        ? "Names are not translated: copy them from the source, letter for letter."
        : `Remove it. ${PERCENT_HINT}`;
    return error(
      "extra-argument",
      `${textOf(directive)} asks for ${name}, which the source does not have. ${advice}`,
      directive,
    );
  }
  const keep = `Keep the letters of ${textOf(expected.directive)}.`;
  if (use.kind === expected.kind && use.role === expected.role) {
    const change = `${textOf(expected.directive)} in the source, but ${textOf(directive)} here`;
    return error(
      "changed-type",
      `${name} is ${change}, which changes its size or sign. ${keep}`,
      directive,
    );
  }
  const advice =
    standard.source.readers.length > 1 ? "To change the order, number the arguments." : keep;
  return error(
    "changed-type",
    `${name} is ${describeUse(expected)} in the source, but ${describeUse(use)} here. ${advice}`,
    directive,
  );
}

function omissions(translation: ParsedFormat, { source, language, mayOmit }: Standard): Finding[] {
  const used = new Set(argumentUses(translation).map((use) => use.argument));
  return argumentUses(source).flatMap((use) => {
    const { argument } = use;
    if (used.has(argument)) return [];
    used.add(argument);
    const problem = `${nameArgument(argument)}, ${describeUse(use)}, is missing`;
    if (!mayOmit)
      return error("missing-argument", `${problem}. Put it where it belongs in the sentence.`);
    if (!language.gapless || !((argument as number) < translation.readers.length)) return [];
    return error(
      "skipped-argument",
      `${problem}, though a later one is used. C does not allow that: put it in.`,
    );
  });
}

export function formatFaults(text: string, standard: Standard): Finding[] {
  const { source, language } = standard;
  const translation = tryParse(text, language);
  if (translation instanceof FormatError) return [parseFault(translation)];
  const isHuge = hugeBeside(source.directives);
  const hasSystemError = source.directives.some(({ conversion }) => conversion === "m");
  return [
    ...mismatches([source], translation, sameType).map(([use, expected]) =>
      mismatchFault(use, expected, standard),
    ),
    ...omissions(translation, standard),
    ...translation.directives.flatMap((directive) => {
      if (isHuge(directive)) {
        return error(
          "huge-width",
          `${textOf(directive)} makes a huge field. Copy the placeholder from the source.`,
          directive,
        );
      }
      if (directive.conversion !== "m" || hasSystemError) return [];
      return asWarning(
        error(
          "system-error",
          `"${textOf(directive)}" stands for a system error, which the source does not print. ${PERCENT_HINT}`,
          directive,
        ),
      );
    }),
  ];
}

export function newlineFaults(source: string, text: string): Finding[] {
  const edges = [
    ["begin", source.startsWith("\n"), text.startsWith("\n"), 0],
    ["end", source.endsWith("\n"), text.endsWith("\n"), Math.max(text.length - 1, 0)],
  ] as const;
  return edges.flatMap(([verb, wanted, found, start]) => {
    if (wanted === found) return [];
    const message = wanted
      ? `the source ${verb}s with a line break (\\n), but this does not. Add one.`
      : `this ${verb}s with a line break (\\n), but the source does not. Remove it.`;
    return error("newline", message, { start, end: start + 1 });
  });
}
