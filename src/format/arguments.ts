// Fetches arguments and checks their types. Nothing is ever coerced to 0.

import { type Decimal, parseDecimal, roundDecimal } from "../number/decimal.js";
import type { Directive, Reference } from "../syntax/directive.js";
import { enforceLimit, fail, type Span } from "../syntax/format-error.js";
import { MAX_DIGITS } from "../syntax/limits.js";
import { quote } from "../syntax/quotation.js";

export function nameArgument(argument: Reference): string {
  return `argument ${typeof argument === "string" ? quote(argument) : argument}`;
}

/** Refuses `value`, saying what was `expected` in its place. */
export function reject(
  value: unknown,
  expected: string,
  directive: Directive,
  argument: Reference = directive.argument,
): never {
  const opaque = Object(value) === value || typeof value === "symbol";
  const found = typeof value === "string" ? quote(value) : opaque ? typeof value : value;
  fail(directive, "argument-type", `${nameArgument(argument)} must be ${expected}, not ${found}`);
}

function namedArgument(holder: unknown, name: string, directive: Directive): unknown {
  if (holder === undefined) return undefined;
  if (Object(holder) !== holder) reject(holder, "an object", directive, 1);
  return Object.hasOwn(holder as object, name) ? Reflect.get(holder as object, name) : undefined;
}

export function fetchArgument(
  args: readonly unknown[],
  argument: Reference,
  directive: Directive,
): unknown {
  const value =
    typeof argument === "number" ? args[argument - 1] : namedArgument(args[0], argument, directive);
  if (value === undefined) {
    fail(directive, "missing-argument", `${nameArgument(argument)} is missing or undefined`);
  }
  return value;
}

/** A bigint or a decimal string as exact digits. */
export function toDecimal(value: unknown, directive: Directive, argument?: Reference): Decimal {
  const isString = typeof value === "string";
  const decimal = (isString || typeof value === "bigint") && parseDecimal(`${value}`);
  if (!decimal) reject(value, "a number, a bigint or a decimal string", directive, argument);
  const { digits, point } = decimal;
  const count = Math.max(digits.length, point) - Math.min(point, 0);
  if (isString) enforceLimit(directive, "the number of digits", count, MAX_DIGITS);
  return decimal;
}

/** Any finite numeric argument, cut toward zero. */
export function toInteger(value: unknown, directive: Directive, argument?: Reference): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isFinite(value)) return BigInt(Math.trunc(value as number));
  const decimal = toDecimal(value, directive, argument);
  const magnitude = BigInt(roundDecimal(decimal, 0, "trunc"));
  return decimal.negative ? -magnitude : magnitude;
}

/** The list of a `v` function. A string would pass for one, a character an argument. */
export function argumentList(list: unknown, plan: Span): readonly unknown[] {
  return Array.isArray(list) ? list : fail(plan, "argument-type", "the arguments must be an array");
}
