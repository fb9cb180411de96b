// Says in plain words what a format does. A bad format throws FormatError.

import { nameArgument } from "../../format/arguments.js";
import { type Directive, NO_ARGUMENT, NO_PRECISION } from "../../syntax/directive.js";
import { parseFormat } from "../../syntax/parser.js";
import { isLocalNumber } from "../expectations/c-types.js";
import { JAVASCRIPT } from "../expectations/format-flags.js";
import { counted, describeKind, textOf } from "./phrases.js";

interface Meaning {
  readonly prints: string;
  /** Words for the precision, given a function that counts it in some unit. */
  readonly precision?: (count: (unit: string) => string) => string;
  /** Those that have an effect, in the order in which they are told. */
  readonly flags?: Readonly<Record<string, string>>;
}

/** A decimal float has this precision unless it gives another. */
const DEFAULT_PRECISION = 6;
const HAVE_DEFAULT_PRECISION = ["f", "e", "g"];
const PRINT_CAPITALS = ["X", "E", "G", "A", "F"];

const GROUPED = "with the digits grouped as is usual in the language";
const NATIVE = "in the language's own digits";
const PLUS = "with a + if it is not negative";
const SPACE = "with a space before it if it has no sign";
const POINT = "always with a decimal point";
const PREFIX = "with a prefix that shows the base";

const leastDigits: Meaning["precision"] = (count) => `with at least ${count("digit")}`;
const places: Meaning["precision"] = (count) => `with ${count("decimal place")}`;

const SIGNED: Meaning = {
  prints: "prints it",
  precision: leastDigits,
  flags: { "'": GROUPED, I: NATIVE, "+": PLUS, " ": SPACE },
};

const cut: Meaning["precision"] = (count) => `cut to at most ${count("character")}`;

const LOCAL_NUMBER: Meaning = {
  prints: "prints it in full, as the locale writes it",
  precision: cut,
  flags: { I: NATIVE, "+": PLUS, " ": SPACE },
};

/** By the conversion in lower case. */
const MEANINGS: Readonly<Record<string, Meaning>> = {
  d: SIGNED,
  i: SIGNED,
  u: {
    prints: "prints it without a sign",
    precision: leastDigits,
    flags: { "'": GROUPED, I: NATIVE },
  },
  o: { prints: "prints it in octal (base 8)", precision: leastDigits, flags: { "#": PREFIX } },
  x: {
    prints: "prints it in hexadecimal (base 16)",
    precision: leastDigits,
    flags: { "#": PREFIX },
  },
  b: { prints: "prints it in binary (base 2)", precision: leastDigits, flags: { "#": PREFIX } },
  f: {
    prints: "prints it",
    precision: places,
    flags: { "'": GROUPED, I: NATIVE, "+": PLUS, " ": SPACE, "#": POINT },
  },
  e: {
    prints: "prints it with an exponent, as in 1.5e+03",
    precision: places,
    flags: { I: NATIVE, "+": PLUS, " ": SPACE, "#": POINT },
  },
  g: {
    prints: "prints it plainly, or with an exponent if it is very large or small",
    precision: (count) => `with up to ${count("significant digit")}`,
    flags: { "'": GROUPED, I: NATIVE, "+": PLUS, " ": SPACE, "#": POINT },
  },
  a: {
    prints: "prints it in hexadecimal with an exponent of 2",
    precision: (count) => `with ${count("digit")} after the point`,
    flags: { "+": PLUS, " ": SPACE, "#": POINT },
  },
  s: { prints: "prints it", precision: cut },
  c: { prints: "prints it" },
  p: { prints: "prints it in hexadecimal", precision: leastDigits },
  n: { prints: "prints nothing, but sets it to the length so far" },
};

function amount(written: number, argument: number, unit: string): string {
  if (argument !== NO_ARGUMENT) return `as many ${unit}s as argument ${argument} says`;
  return counted(written, unit);
}

function describePrecision(directive: Directive, meaning: Meaning): string | undefined {
  const { conversion, precision, precisionArgument } = directive;
  const isGiven = precision !== NO_PRECISION || precisionArgument !== NO_ARGUMENT;
  if (!isGiven && !HAVE_DEFAULT_PRECISION.includes(conversion.toLowerCase())) return undefined;
  const written = isGiven ? precision : DEFAULT_PRECISION;
  return meaning.precision?.((unit) => amount(written, precisionArgument, unit));
}

function fillingOf(directive: Directive): string {
  const { has, precision, entry } = directive;
  if (has.left) return "spaces on the right";
  const [kind] = entry.takes;
  const takesZeros =
    isLocalNumber(directive) ||
    kind === "float" ||
    (kind === "integer" && precision === NO_PRECISION);
  return has.zero && takesZeros ? "zeros" : "spaces on the left";
}

function describeWidth(directive: Directive): string | undefined {
  const { width, widthArgument, conversion } = directive;
  if ((width === 0 && widthArgument === NO_ARGUMENT) || conversion === "n") return undefined;
  return `padded with ${fillingOf(directive)} to ${amount(width, widthArgument, "character")}`;
}

function describe(directive: Directive): string {
  const { argument, conversion, flags, length, entry } = directive;
  const [kind] = entry.takes;
  const meaning = isLocalNumber(directive) ? LOCAL_NUMBER : MEANINGS[conversion.toLowerCase()];
  if (!kind || !meaning) {
    return "takes no argument, and prints the last system error where the program defines it";
  }
  const details = [meaning.prints, describePrecision(directive, meaning)];
  if (PRINT_CAPITALS.includes(conversion)) details.push("with capital letters");
  if (kind === "integer" && length) details.push(`wrapped to the size of C's "${length}"`);
  for (const [flag, effect] of Object.entries(meaning.flags ?? {})) {
    if (flags.includes(flag)) details.push(effect);
  }
  details.push(describeWidth(directive));
  const action = details.filter(Boolean).join(", ").replace("prints it, with", "prints it with");
  return `takes ${nameArgument(argument)}, ${describeKind(kind, directive)}, and ${action}`;
}

/**
 * One line for each directive of a format. A bad format throws `FormatError`.
 * @example explain("%2$s"); // "%2$s takes argument 2, text, and prints it."
 */
export function explain(format: string): string {
  const parsed = parseFormat(format, JAVASCRIPT.grammar);
  const lines = parsed.directives.map(
    (directive) => `${textOf(directive)} ${describe(directive)}.`,
  );
  if ([parsed, ...parsed.directives].some(({ tail }) => tail.includes("%"))) {
    lines.push("%% takes no argument, and prints a percent sign.");
  }
  return lines.join("\n") || "There are no placeholders: the text is printed as it is.";
}
