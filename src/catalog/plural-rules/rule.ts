// Plural-Forms → a function, with C's unsigned 64-bit arithmetic. Nothing is run as code. An
// unusable rule gives undefined; one past a limit throws CatalogError.

import type { Catalog } from "../catalog.js";
import { type Expression, type Operator, parseExpression, tokensOf } from "./expression.js";

/** A number where that is exact, else a bigint; so equal counts are identical. */
export type Count = number | bigint;
type Term = (n: Count) => Count;

export interface PluralRule {
  readonly forms: number;
  /** Its tokens, which measure the cost of one evaluation. No language needs over 200. */
  readonly size: number;
  /** Throws RangeError on a division by zero. */
  readonly evaluate: Term;
}

/** The two halves of a rule as they stand in the header. */
export interface WrittenRule {
  readonly forms: string | undefined;
  readonly expression: string | undefined;
}

export const ENGLISH: PluralRule = { forms: 2, size: 3, evaluate: (n) => (n === 1 ? 0 : 1) };

export function toCount(value: bigint): Count {
  return value < Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

function wrap(value: bigint): Count {
  return toCount(BigInt.asUintN(64, value));
}

/** Most rules take a remainder, and that of two numbers is exact without a bigint. */
function remainder(dividend: Count, divisor: Count): Count {
  if (typeof dividend === "number" && typeof divisor === "number" && divisor !== 0) {
    return dividend % divisor;
  }
  return toCount(BigInt(dividend) % BigInt(divisor));
}

const OPERATIONS: Readonly<Record<Operator, (left: Term, right: Term) => Term>> = {
  "||": (left, right) => (n) => (left(n) !== 0 || right(n) !== 0 ? 1 : 0),
  "&&": (left, right) => (n) => (left(n) !== 0 && right(n) !== 0 ? 1 : 0),
  "==": (left, right) => (n) => (left(n) === right(n) ? 1 : 0),
  "!=": (left, right) => (n) => (left(n) !== right(n) ? 1 : 0),
  "<": (left, right) => (n) => (left(n) < right(n) ? 1 : 0),
  ">": (left, right) => (n) => (left(n) > right(n) ? 1 : 0),
  "<=": (left, right) => (n) => (left(n) <= right(n) ? 1 : 0),
  ">=": (left, right) => (n) => (left(n) >= right(n) ? 1 : 0),
  "+": (left, right) => (n) => wrap(BigInt(left(n)) + BigInt(right(n))),
  "-": (left, right) => (n) => wrap(BigInt(left(n)) - BigInt(right(n))),
  "*": (left, right) => (n) => wrap(BigInt(left(n)) * BigInt(right(n))),
  "/": (left, right) => (n) => wrap(BigInt(left(n)) / BigInt(right(n))),
  "%": (left, right) => (n) => remainder(left(n), right(n)),
};

function termOf(expression: Expression): Term {
  switch (expression.kind) {
    case "n":
      return (n) => n;
    case "number": {
      const value = toCount(expression.value);
      return () => value;
    }
    case "not": {
      const operand = termOf(expression.operand);
      return (n) => (operand(n) === 0 ? 1 : 0);
    }
    case "binary":
      return OPERATIONS[expression.operator](termOf(expression.left), termOf(expression.right));
    case "conditional": {
      const condition = termOf(expression.condition);
      const ifTrue = termOf(expression.ifTrue);
      const ifFalse = termOf(expression.ifFalse);
      return (n) => (condition(n) !== 0 ? ifTrue(n) : ifFalse(n));
    }
  }
}

/** Like glibc, this looks anywhere in the header. */
export function ruleInHeader(header: string): WrittenRule {
  return {
    forms: /nplurals *= *(\d+)/i.exec(header)?.[1],
    expression: /plural *=([^;\n]*)/i.exec(header)?.[1],
  };
}

export function writtenRule({ headerEntry }: Catalog): WrittenRule {
  return ruleInHeader(headerEntry?.translations[0] ?? "");
}

export function parsePluralForms(catalog: Catalog): PluralRule | undefined {
  return parseRule(writtenRule(catalog), catalog.headerEntry?.line);
}

export function parseRule(written: WrittenRule, line?: number): PluralRule | undefined {
  const tokens = tokensOf(written.expression ?? "");
  const expression = parseExpression(tokens, line);
  const forms = Number(written.forms ?? 0);
  if (!expression || forms === 0) return undefined;
  return { forms, size: tokens.length, evaluate: termOf(expression) };
}

/** A rule that was parsed, or one that the build made into code. */
interface Evaluable<Given> {
  readonly forms: number;
  readonly evaluate: (n: Given) => Count;
}

/** Undefined if the rule divides by zero. */
export function tryEvaluate<Given extends Count>(
  rule: Evaluable<Given>,
  n: Given,
): Count | undefined {
  try {
    return rule.evaluate(n);
  } catch {
    return undefined;
  }
}

/** The form for `n`: 0 if the rule divides by zero or gives an index out of range. */
export function selectForm<Given extends Count>(rule: Evaluable<Given>, n: Given): number {
  const form = tryEvaluate(rule, n);
  return form !== undefined && form < rule.forms ? Number(form) : 0;
}
