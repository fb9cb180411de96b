// The number that picks a plural form: n as the plural source prints it, or else n itself.

import { type Count, toCount } from "../../catalog/plural-rules/rule.js";
import { peekArgument } from "../../format/arguments.js";
import { hasStar, resolveStars } from "../../format/engine.js";
import type { Notations, Plan, Settings, Step } from "../../format/settings.js";
import { type Decimal, parseDecimal, wholeDigits } from "../../number/decimal.js";
import {
  NO_ARGUMENT,
  NO_PRECISION,
  type ParsedFormat,
  type Reference,
} from "../../syntax/directive.js";

/** A number that is printed with digits after the radix, be they only zeros. */
export interface Fraction {
  readonly magnitude: number;
  readonly places: number;
  /** The argument that prints it, or `NO_ARGUMENT`. */
  readonly argument: Reference;
}

export type Quantity = Count | Fraction;

/** A decimal string will do for `n`, as it does for `%d`. */
export type PluralNumber = number | bigint | string;

export function isFraction(quantity: Quantity): quantity is Fraction {
  return typeof quantity === "object";
}

/** The magnitude of `n`, cut to an integer. */
export function countOf(n: PluralNumber): Count {
  if (typeof n === "bigint") return toCount(n < 0 ? -n : n);
  const value = typeof n === "string" && parseDecimal(n) ? Number(n) : n;
  if (typeof value !== "number" || !Number.isFinite(value)) {
    throw new TypeError("n must be a finite number");
  }
  const count = Math.floor(Math.abs(value));
  return count < Number.MAX_SAFE_INTEGER ? count : BigInt(count);
}

/** How many places a decimal string shows: 2 for "1.50" and for "1e-02", none for "1.5e+03". */
function placesOf(printed: string): number {
  const [mantissa = "", exponent = "0"] = printed.trim().toLowerCase().split("e");
  const [, fraction = ""] = mantissa.split(".");
  return fraction.length - Number(exponent);
}

function isInteger(n: PluralNumber): boolean {
  return typeof n === "bigint" || Number.isInteger(Number(n));
}

/** The first directive that prints `n`. An integer could equal another argument by chance. */
function findPrinter(plural: Plan, n: PluralNumber, args: readonly unknown[]): Step | undefined {
  if (args.length === 0) return plural.directives.find(({ argument }) => argument === 1);
  if (isInteger(n)) return undefined;
  return plural.directives.find((step) => {
    if (step.argument === NO_ARGUMENT) return false;
    const value = peekArgument(args, step.argument, step);
    return (typeof value === "number" || typeof value === "string") && Number(value) === Number(n);
  });
}

/** The quantity that a decimal string shows. */
function quantityShown(digits: string, argument: Reference): Quantity {
  const places = placesOf(digits);
  const magnitude = Math.abs(Number(digits));
  if (places > 0) return { magnitude, places, argument };
  if (magnitude < Number.MAX_SAFE_INTEGER) return magnitude;
  // A double would lose the last digits of a long integer, which are the ones that rules look at.
  return BigInt(wholeDigits(parseDecimal(digits) as Decimal));
}

/** For an `n` that the source does not print. */
export function ownQuantity(n: PluralNumber): Quantity {
  const count = countOf(n);
  return isInteger(n) ? count : quantityShown(`${n}`, NO_ARGUMENT);
}

/** `args` are those that were given; with none, `n` is the one argument. */
export function quantityOf(
  n: PluralNumber,
  plural: Plan | undefined,
  args: readonly unknown[],
  { settings, cNotations }: { readonly settings: Settings; readonly cNotations: Notations },
): Quantity {
  const count = countOf(n);
  const step = plural && findPrinter(plural, n, args);
  if (!step) return isInteger(n) ? count : ownQuantity(n);
  const kind = step.entry.takes[0];
  // An integer conversion cuts the fraction off, just as the count does.
  if (kind !== "float" && kind !== "string") return count;

  const actual = args.length === 0 ? [n] : args;
  const value = peekArgument(actual, step.argument, step);
  const field = hasStar(step) ? resolveStars(step, actual) : step;
  // Text that nothing cuts shows the value's own digits, so it need not be printed twice.
  if (step.conversion === "s" && field.precision === NO_PRECISION && Number.isSafeInteger(value))
    return count;
  const inC = { ...settings, notations: cNotations, isolate: false };
  const printed = step.entry.print(value, field, inC, actual);
  // What is not in decimal, such as the output of %a, stands for n itself.
  return quantityShown(parseDecimal(printed) ? printed : `${n}`, step.argument);
}

/** A form that does not, such as "une heure", would pass a fraction off as another number. */
export function printsFraction({ directives }: ParsedFormat, fraction: Fraction): boolean {
  return directives.some(({ argument }) => argument === fraction.argument);
}
