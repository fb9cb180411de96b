// The C expression of a Plural-Forms header → a tree. One that is not valid gives undefined, and one
// past a limit throws CatalogError.

import { CatalogError } from "../catalog-error.js";

/** The higher, the tighter an operator binds. */
export const PRECEDENCE = {
  "||": 1,
  "&&": 2,
  "==": 3,
  "!=": 3,
  "<": 4,
  ">": 4,
  "<=": 4,
  ">=": 4,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  "%": 6,
} as const;

export type Operator = keyof typeof PRECEDENCE;

export type Expression =
  | { readonly kind: "n" }
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "not"; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "conditional";
      readonly condition: Expression;
      readonly ifTrue: Expression;
      readonly ifFalse: Expression;
    };

const MAX_DEPTH = 100;
/** The rule runs for every plural, and a thousand times in a check. */
const MAX_TOKENS = 10_000;

/** An unsigned 64-bit number has at most 20 digits. */
export function tokensOf(text: string): string[] {
  return text.match(/\d{1,20}|[!=<>]=|&&|\|\||\S/g) ?? [];
}

function isOperator(token: string | undefined): token is Operator {
  return token !== undefined && token in PRECEDENCE;
}

/** `line` is where to report a passed limit. */
export function parseExpression(tokens: readonly string[], line?: number): Expression | undefined {
  let at = 0;
  let isValid = true;

  function skip(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }

  function expect(token: string): void {
    if (!skip(token)) isValid = false;
  }

  function readNumber(): Expression {
    const token = tokens[at++] ?? "";
    if (!/^\d/.test(token)) isValid = false;
    return { kind: "number", value: BigInt(isValid ? token : 0) };
  }

  function readOperand(depth: number): Expression {
    if (depth > MAX_DEPTH || at > MAX_TOKENS) {
      const problem = `the plural rule is over ${MAX_DEPTH} deep or ${MAX_TOKENS} long`;
      throw new CatalogError(problem, line);
    }
    if (skip("n")) return { kind: "n" };
    if (skip("!")) return { kind: "not", operand: readOperand(depth + 1) };
    if (!skip("(")) return readNumber();
    const inner = readConditional(depth + 1);
    expect(")");
    return inner;
  }

  /** Reads on while the operators bind tighter than `looser`. */
  function readBinary(depth: number, looser: number): Expression {
    let left = readOperand(depth);
    for (;;) {
      const operator = tokens[at];
      if (!isValid || !isOperator(operator) || PRECEDENCE[operator] <= looser) return left;
      at++;
      left = { kind: "binary", operator, left, right: readBinary(depth, PRECEDENCE[operator]) };
    }
  }

  function readConditional(depth: number): Expression {
    const condition = readBinary(depth, 0);
    if (!skip("?")) return condition;
    const ifTrue = readConditional(depth + 1);
    expect(":");
    return { kind: "conditional", condition, ifTrue, ifFalse: readConditional(depth + 1) };
  }

  const expression = readConditional(0);
  return isValid && at === tokens.length ? expression : undefined;
}
