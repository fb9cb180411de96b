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
  const shown = typeof value === "number" || !value ? value : typeof value;
  const found = typeof value === "string" ? quote(value) : shown;
  fail(directive, "argument-type", `${nameArgument(argument)} must be ${expected}, not ${found}`);
}

function namedArgument(name: string, directive: Directive, holder: unknown = {}): unknown {
  if (holder !== Object(holder)) reject(holder, "an object", directive, 1);
  return Object.hasOwn(holder as object, name)
    ? (holder as Record<string, unknown>)[name]
    : undefined;
}

export function fetchArgument(
  args: readonly unknown[],
  argument: Reference,
  directive: Directive,
): unknown {
  const value =
    typeof argument === "number" ? args[argument - 1] : namedArgument(argument, directive, args[0]);
  if (value === undefined)
    fail(directive, "missing-argument", `${nameArgument(argument)} is missing`);
  return value;
}

/** A bigint or a decimal string as exact digits. */
export function toDecimal(value: unknown, directive: Directive, argument?: Reference): Decimal {
  const decimal =
    ((typeof value === "string" || typeof value === "bigint") && parseDecimal(`${value}`)) ||
    reject(value, "a number or a decimal string", directive, argument);
  const [digits, point] = decimal;
  const count = Math.max(digits.length, point, digits.length - point);
  if (typeof value === "string") enforceLimit(directive, "number of digits", count, MAX_DIGITS);
  return decimal;
}

/** Any finite numeric argument, cut toward zero. */
export function toInteger(value: unknown, directive: Directive, argument?: Reference): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isFinite(value)) return BigInt(Math.trunc(value as number));
  const decimal = toDecimal(value, directive, argument);
  return BigInt((decimal[2] ? "-0" : "") + roundDecimal(decimal, 0, "trunc"));
}

/** The list of a `v` function. A string would pass for one, a character an argument. */
export function argumentList(list: unknown, plan: Span): readonly unknown[] {
  return Array.isArray(list) ? list : fail(plan, "argument-type", "arguments must be an array");
}
