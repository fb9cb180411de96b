// Plural-Forms → a function, with C's precedence and unsigned 64-bit arithmetic. Nothing is run as
// code. An unusable rule gives undefined; one past the limit throws CatalogError.

import type { Catalog } from "./catalog.js";
import { CatalogError } from "./catalog-error.js";

/** A number where that is exact, else a bigint; so equal counts are identical. */
export type Count = number | bigint;
type Term = (n: Count) => Count;
/** The right operand comes as a term, so that `&&` and `||` can leave it alone. */
type Operator = (left: Count, right: Term, n: Count) => Count;

export interface PluralRule {
  readonly forms: number;
  /** Throws RangeError on a division by zero. */
  readonly evaluate: Term;
}

export const ENGLISH: PluralRule = { forms: 2, evaluate: (n) => +(n !== 1) };

const MAX_DEPTH = 100;
/** The rule runs for every plural, and a thousand times in a check. */
const MAX_TOKENS = 10_000;

export function toCount(value: bigint): Count {
  return value < Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

function arithmetic(operate: (left: bigint, right: bigint) => bigint): Operator {
  return (left, right, n) => toCount(BigInt.asUintN(64, operate(BigInt(left), BigInt(right(n)))));
}

function remainder(left: Count, right: Term, n: Count): Count {
  const divisor = right(n);
  return typeof left === "number" && typeof divisor === "number" && divisor
    ? left % divisor
    : toCount(BigInt(left) % BigInt(divisor));
}

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { "||": (left, right, n) => +!!(left || right(n)) },
  { "&&": (left, right, n) => +!!(left && right(n)) },
  {
    "==": (left, right, n) => +(left === right(n)),
    "!=": (left, right, n) => +(left !== right(n)),
  },
  {
    "<": (left, right, n) => +(left < right(n)),
    ">": (left, right, n) => +(left > right(n)),
    "<=": (left, right, n) => +(left <= right(n)),
    ">=": (left, right, n) => +(left >= right(n)),
  },
  {
    "+": /* @__PURE__ */ arithmetic((a, b) => a + b),
    "-": /* @__PURE__ */ arithmetic((a, b) => a - b),
  },
  {
    "*": /* @__PURE__ */ arithmetic((a, b) => a * b),
    "/": /* @__PURE__ */ arithmetic((a, b) => a / b),
    "%": remainder,
  },
];

function parseExpression(expression: string, line: number | undefined): Term | undefined {
  const tokens = expression.match(/\d{1,20}|[!=<>]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  let valid = true;
  const skip = (token: string): boolean => tokens[at] === token && ++at > 0;

  const operand = (depth: number): Term => {
    if (depth > MAX_DEPTH || at > MAX_TOKENS) {
      throw new CatalogError(
        `the plural rule is over ${MAX_DEPTH} deep or ${MAX_TOKENS} long`,
        line,
      );
    }
    if (skip("n")) return (n) => n;
    if (skip("!")) {
      const negated = operand(depth + 1);
      return (n) => +!negated(n);
    }
    if (skip("(")) {
      const inner = conditional(depth + 1);
      valid &&= skip(")");
      return inner;
    }
    valid &&= /^\d/.test(tokens[at] ?? "");
    const value = valid ? toCount(BigInt(tokens[at++] as string)) : 0;
    return () => value;
  };

  const binary = (depth: number, level: number): Term => {
    const operators = LEVELS[level];
    if (!operators) return operand(depth);
    const first = binary(depth, level + 1);
    // A list, so that a long chain needs no deep stack.
    const chain: { operate: Operator; right: Term }[] = [];
    while (valid && operators[tokens[at] ?? ""]) {
      chain.push({
        operate: operators[tokens[at++] as string] as Operator,
        right: binary(depth, level + 1),
      });
    }
    if (!chain.length) return first;
    return (n) => {
      let value = first(n);
      for (const { operate, right } of chain) value = operate(value, right, n);
      return value;
    };
  };

  const conditional = (depth: number): Term => {
    const condition = binary(depth, 0);
    if (!skip("?")) return condition;
    const then = conditional(depth + 1);
    valid &&= skip(":");
    const otherwise = conditional(depth + 1);
    return (n) => (condition(n) ? then(n) : otherwise(n));
  };

  const term = conditional(0);
  return valid && at === tokens.length ? term : undefined;
}

/** The count and the expression as written. Like glibc, this looks anywhere in the header. */
export function writtenRule({ headerEntry }: Catalog): readonly [string?, string?] {
  const header = headerEntry?.translations[0] ?? "";
  return [/nplurals *= *(\d+)/i.exec(header)?.[1], /plural *=([^;\n]*)/i.exec(header)?.[1]] as [
    string?,
    string?,
  ];
}

export function parsePluralForms(catalog: Catalog): PluralRule | undefined {
  const [count = 0, expression = ""] = writtenRule(catalog);
  const evaluate = parseExpression(expression, catalog.headerEntry?.line);
  return evaluate && +count ? { forms: +count, evaluate } : undefined;
}

/** The form for `n`: 0 if the rule divides by zero or gives an index out of range. */
export function selectForm({ forms, evaluate }: PluralRule, n: Count): number {
  try {
    const form = evaluate(n);
    return form < forms ? Number(form) : 0;
  } catch {
    return 0;
  }
}
