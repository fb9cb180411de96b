// A parsed plural rule → JavaScript over the bigint `n`, with C's unsigned 64-bit arithmetic. Only the
// tree's operators and numbers are written, never the text of a header.

import type { Expression, Operator } from "../catalog/plural-rules/expression.js";

const WRAPPING: readonly Operator[] = ["+", "-", "*"];
const ARITHMETIC: readonly Operator[] = [...WRAPPING, "/", "%"];
const LOGICAL: readonly Operator[] = ["&&", "||"];

/** An expression that gives a boolean. */
function conditionCode(expression: Expression): string {
  if (expression.kind === "not") return `!${conditionCode(expression.operand)}`;
  if (expression.kind !== "binary" || ARITHMETIC.includes(expression.operator)) {
    return `(${valueCode(expression)} != 0n)`;
  }
  const { operator, left, right } = expression;
  const operandCode = LOGICAL.includes(operator) ? conditionCode : valueCode;
  return `(${operandCode(left)} ${operator} ${operandCode(right)})`;
}

/** An expression that gives a bigint. It throws RangeError on a division by zero. */
export function valueCode(expression: Expression): string {
  if (expression.kind === "n") return "n";
  if (expression.kind === "number") return `${expression.value}n`;
  if (expression.kind === "conditional") {
    const { condition, ifTrue, ifFalse } = expression;
    return `(${conditionCode(condition)} ? ${valueCode(ifTrue)} : ${valueCode(ifFalse)})`;
  }
  if (expression.kind === "not" || !ARITHMETIC.includes(expression.operator)) {
    return `(${conditionCode(expression)} ? 1n : 0n)`;
  }
  const { operator, left, right } = expression;
  const code = `${valueCode(left)} ${operator} ${valueCode(right)}`;
  return WRAPPING.includes(operator) ? `BigInt.asUintN(64, ${code})` : `(${code})`;
}
