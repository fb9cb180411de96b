// Says in plain words what a format does.

import { nameArgument } from "../format/arguments.js";
import type { Directive } from "../syntax/directive.js";
import { parseFormat } from "../syntax/parser.js";
import { JAVASCRIPT } from "./languages.js";
import { KIND_NAMES, textOf } from "./wording.js";

/** By the conversion in lower case. */
const PRINTS: Readonly<Record<string, string>> = {
  d: "prints it",
  i: "prints it",
  u: "prints it without a sign",
  o: "prints it in octal (base 8)",
  x: "prints it in hexadecimal (base 16)",
  b: "prints it in binary (base 2)",
  f: "prints it",
  e: "prints it with an exponent, as in 1.5e+03",
  g: "prints it plainly, or with an exponent if it is very large or small",
  a: "prints it in hexadecimal with an exponent of 2",
  s: "prints it",
  c: "prints it",
  p: "prints it in hexadecimal",
  n: "prints nothing, but sets it to the length so far",
};

function amount(written: number, argument: number, unit: string): string {
  if (argument) return `as many ${unit}s as argument ${argument} says`;
  return `${written} ${unit}${written === 1 ? "" : "s"}`;
}

function describePrecision({ conversion, precision, precisionArgument }: Directive): string {
  const given = precision >= 0 || precisionArgument > 0;
  const count = (unit: string): string => amount(given ? precision : 6, precisionArgument, unit);
  if (/[fe]/i.test(conversion)) return `with ${count("decimal place")}`;
  if (/g/i.test(conversion)) return `with up to ${count("significant digit")}`;
  if (!given || /[cn]/i.test(conversion)) return "";
  if (/a/i.test(conversion)) return `with ${count("digit")} after the point`;
  return /s/i.test(conversion)
    ? `cut to at most ${count("character")}`
    : `with at least ${count("digit")}`;
}

function describeWidth({
  width,
  widthArgument,
  flags,
  conversion,
  precision,
  entry,
}: Directive): string {
  if (!width && !widthArgument) return "";
  const [kind] = entry.takes;
  const zeros = flags.includes("0") && (kind === "float" || (kind === "integer" && precision < 0));
  const filling = flags.includes("-")
    ? "spaces on the right"
    : zeros
      ? "zeros"
      : "spaces on the left";
  return conversion === "n"
    ? ""
    : `padded with ${filling} to ${amount(width, widthArgument, "character")}`;
}

/** Each flag, the conversions for which it means something, and what that is. */
const FLAG_MEANINGS: readonly (readonly [string, RegExp, string])[] = [
  ["'", /[diufg]/i, "with the digits grouped as is usual in the language"],
  ["I", /[diufeg]/i, "in the language's own digits"],
  ["+", /[difega]/i, "with a + if it is not negative"],
  [" ", /[difega]/i, "with a space before it if it has no sign"],
  ["#", /[oxb]/i, "with a prefix that shows the base"],
  ["#", /[fega]/i, "always with a decimal point"],
];

function describe(directive: Directive): string {
  const { argument, conversion, flags, length, entry } = directive;
  const [kind] = entry.takes;
  if (!kind)
    return "takes no argument, and prints the last system error where the program defines it";
  const details = [
    PRINTS[conversion.toLowerCase()],
    describePrecision(directive),
    /[XEGAF]/.test(conversion) && "with capital letters",
    kind === "integer" && length && `wrapped to the size of C's "${length}"`,
    ...FLAG_MEANINGS.map(
      ([flag, letters, meaning]) => flags.includes(flag) && letters.test(conversion) && meaning,
    ),
    describeWidth(directive),
  ].filter(Boolean);
  return `takes ${nameArgument(argument)}, ${KIND_NAMES[kind]}, and ${details.join(", ").replace("it, with", "it with")}`;
}

/**
 * One line for each directive of a format. A bad format throws `FormatError`.
 * @example explain("%2$s"); // "%2$s takes argument 2, text, and prints it."
 */
export function explain(format: string): string {
  const { directives, tail } = parseFormat(format, JAVASCRIPT.grammar);
  const lines = directives.map((directive) => `${textOf(directive)} ${describe(directive)}.`);
  if ([tail, ...directives.map((directive) => directive.tail)].some((text) => text.includes("%"))) {
    lines.push("%% takes no argument, and prints a percent sign.");
  }
  return lines.join("\n") || "There are no placeholders: the text is printed as it is.";
}
