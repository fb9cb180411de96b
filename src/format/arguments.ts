// Fetches arguments and checks their types. Nothing is ever coerced to 0.

import { type Decimal, parseDecimal, wholeDigits } from "../number/decimal.js";
import type { Directive, Reference } from "../syntax/directive.js";
import { enforceLimit, fail, type Span } from "../syntax/format-error.js";
import { MAX_DIGITS } from "../syntax/limits.js";
import { quote } from "../syntax/quotation.js";

export function nameArgument(argument: Reference): string {
  return `argument ${typeof argument === "string" ? quote(argument) : argument}`;
}

/** Other values go by their type, since turning them into text would run the caller's code. */
function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  const isSimple = typeof value === "number" || typeof value === "boolean" || value === null;
  return isSimple ? String(value) : typeof value;
}

/** Refuses `value`, saying what was `expected` in its place. */
export function reject(
  value: unknown,
  expected: string,
  directive: Directive,
  argument: Reference = directive.argument,
): never {
  const problem = `${nameArgument(argument)} must be ${expected}, not ${describeValue(value)}`;
  fail(directive, "argument-type", problem);
}

/** Whether `value` can have properties of its own. */
export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

function namedArgument(name: string, holder: unknown, directive: Directive): unknown {
  if (holder === undefined) return undefined;
  if (!isObject(holder)) reject(holder, "an object", directive, 1);
  return Object.hasOwn(holder, name) ? (holder as Record<string, unknown>)[name] : undefined;
}

/** Undefined if the argument is missing. */
export function peekArgument(
  args: readonly unknown[],
  argument: Reference,
  directive: Directive,
): unknown {
  if (typeof argument === "number") return args[argument - 1];
  return namedArgument(argument, args[0], directive);
}

export function fetchArgument(
  args: readonly unknown[],
  argument: Reference,
  directive: Directive,
): unknown {
  const value = peekArgument(args, argument, directive);
  if (value === undefined) {
    fail(directive, "missing-argument", `${nameArgument(argument)} is missing`);
  }
  return value;
}

/** A bigint or a decimal string as exact digits. */
export function toDecimal(value: unknown, directive: Directive, argument?: Reference): Decimal {
  const hasDigits = typeof value === "string" || typeof value === "bigint";
  const decimal = hasDigits ? parseDecimal(`${value}`) : undefined;
  if (!decimal) reject(value, "a number or a decimal string", directive, argument);
  if (typeof value === "string") {
    // A short string such as "1e999999" stands for many digits, on one side of the radix or both.
    const { digits, point } = decimal;
    const count = Math.max(digits.length, point, digits.length - point);
    enforceLimit(directive, "number of digits", count, MAX_DIGITS);
  }
  return decimal;
}

/** Any finite numeric argument, cut toward zero. */
export function toInteger(value: unknown, directive: Directive, argument?: Reference): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isFinite(value)) return BigInt(Math.trunc(value));
  const decimal = toDecimal(value, directive, argument);
  const magnitude = BigInt(wholeDigits(decimal));
  return decimal.negative ? -magnitude : magnitude;
}

/** The list of a `v` function. A string would pass for one, a character an argument. */
export function argumentList(list: unknown, plan: Span): readonly unknown[] {
  return Array.isArray(list) ? list : fail(plan, "argument-type", "arguments must be an array");
}
