// Guesses at what a translator meant. The caller offers a guess only if it passes the check.

import { directiveUses } from "../syntax/argument-uses.js";
import type { Directive } from "../syntax/directive.js";
import { FormatError } from "../syntax/format-error.js";
import type { Standard } from "./faults.js";
import { tryParse } from "./languages.js";
import { hugeBeside, sameType } from "./signature.js";

/** Matching every directive with every other is quadratic, so there is no guess beyond this. */
const MOST_DIRECTIVES = 100;

export function matchNewlines(source: string, text: string): string {
  let start = 0;
  let end = text.length;
  while (!source.startsWith("\n") && text[start] === "\n") start++;
  while (!source.endsWith("\n") && text[end - 1] === "\n") end--;
  let fixed = text.slice(start, end);
  if (source.startsWith("\n") && !fixed.startsWith("\n")) fixed = `\n${fixed}`;
  return source.endsWith("\n") && !fixed.endsWith("\n") ? `${fixed}\n` : fixed;
}

/** Rewrites each would-be directive. It is parsed by itself, so one fault does not hide the rest. */
function rewrite(
  text: string,
  { language }: Standard,
  replace: (written: string, directive: Directive | undefined) => string,
): string {
  return text.replace(language.grammar.pattern, (written) => {
    const parsed = tryParse(written, language);
    if (parsed instanceof FormatError) return replace(written, undefined);
    return parsed.directives[0] ? replace(written, parsed.directives[0]) : written;
  });
}

/** Doubles each % that starts no directive, or only one by accident, as in "100% sure". */
export function doubleStrayPercents(text: string, standard: Standard): string {
  const spaced = standard.source.directives.some(({ flags }) => flags.includes(" "));
  return rewrite(text, standard, (written, directive) => {
    const stray = directive ? !spaced && written[1] === " " : /^%(?![\w($])/.test(written);
    return stray ? `%${written}` : written;
  });
}

function fits(directive: Directive, model: Directive): boolean {
  const [uses, expected] = [directiveUses(directive), directiveUses(model)];
  return (
    uses.length === expected.length &&
    uses.every((use, index) => expected[index]?.role === use.role && sameType(use, expected[index]))
  );
}

/** Pairs each directive with one of the source's: by its own reference, by type, then by order. */
function pair(
  written: readonly Directive[],
  models: readonly Directive[],
): (Directive | undefined)[] {
  const pairs = written.map((directive) =>
    /^%(\d+\$|\()/.test(directive.format)
      ? models.find(
          (model) =>
            model.argument === directive.argument &&
            (typeof model.argument === "string" || fits(directive, model)),
        )
      : undefined,
  );
  const sameName = (directive: Directive, model: Directive): boolean =>
    typeof model.argument === "string" &&
    model.argument.toLowerCase() === `${directive.argument}`.toLowerCase();
  for (const accepts of [sameName, fits, () => true]) {
    written.forEach((directive, index) => {
      pairs[index] ??= models.find((model) => !pairs.includes(model) && accepts(directive, model));
    });
  }
  return pairs;
}

/** `look` gives the flags, the sizes and the letters, and `model` the arguments. */
function spell(look: Directive, model: Directive, numbered: boolean): string {
  const position = (argument: number): string => (numbered ? `${argument}$` : "");
  const { argument, widthArgument, precisionArgument } = model;
  const width = widthArgument ? `*${position(widthArgument)}` : look.width || "";
  const digits = look.precision < 0 ? "" : `.${look.precision}`;
  const precision = precisionArgument ? `.*${position(precisionArgument)}` : digits;
  const reference = typeof argument === "string" ? `(${argument})` : position(argument);
  return `%${reference}${look.flags}${width}${precision}${look.length}${look.conversion}`;
}

/** Gives each directive the reference, and if need be the type, of its match in the source. */
export function alignDirectives(text: string, standard: Standard): string {
  const { source } = standard;
  const models = source.directives.filter(({ argument }) => argument);
  const written: Directive[] = [];
  rewrite(text, standard, (whole, directive) => {
    if (directive?.argument) written.push(directive);
    return whole;
  });
  if (Math.max(written.length, models.length) > MOST_DIRECTIVES) return text;
  const pairs = pair(written, models);
  const numbered =
    source.style === "numbered" || pairs.some((model, index) => model !== models[index]);
  const isHuge = hugeBeside(models);
  return rewrite(text, standard, (whole, directive) => {
    const model = directive?.argument ? pairs.shift() : undefined;
    if (!directive || !model) return whole;
    return spell(fits(directive, model) && !isHuge(directive) ? directive : model, model, numbered);
  });
}
