// Spells a plural rule so that other libraries read it as C does. The parser of @wordpress/i18n
// drops the character after a colon, and takes the first true branch that it evaluates, even one in
// brackets that C would never reach. So a rule is written as one flat chain, with spaces.

import { type Expression, PRECEDENCE, parseExpression, tokensOf } from "./expression.js";

/** The first branch of a chain to have all of its conditions met gives the form. */
interface Branch {
  readonly conditions: readonly Expression[];
  readonly form: Expression;
}

/** Flattening repeats conditions, which could take a rule past the limits. No language's comes near. */
const MOST_TOKENS = 400;
const MOST_BRANCHES = 20;

/** In brackets if it binds looser than the precedence `least`. */
function spell(expression: Expression, least = 0): string {
  switch (expression.kind) {
    case "n":
      return "n";
    case "number":
      return String(expression.value);
    case "not":
      return `!(${spell(expression.operand)})`;
    case "binary": {
      const { operator, left, right } = expression;
      const own = PRECEDENCE[operator];
      const text = `${spell(left, own)} ${operator} ${spell(right, own + 1)}`;
      return own < least ? `(${text})` : text;
    }
    case "conditional": {
      const { condition, ifTrue, ifFalse } = expression;
      return `(${spell(condition)} ? ${spell(ifTrue)} : ${spell(ifFalse)})`;
    }
  }
}

/** `a ? (b ? 0 : 1) : 2` has the branches `a && b` → 0, `a` → 1, and else 2. */
function branchesOf(expression: Expression, conditions: readonly Expression[]): Branch[] {
  if (expression.kind !== "conditional") return [{ conditions, form: expression }];
  return [
    ...branchesOf(expression.ifTrue, [...conditions, expression.condition]),
    ...branchesOf(expression.ifFalse, conditions),
  ];
}

function spellBranch({ conditions, form }: Branch): string {
  if (conditions.length === 0) return spell(form);
  const least = conditions.length > 1 ? PRECEDENCE["&&"] : 0;
  return `${conditions.map((condition) => spell(condition, least)).join(" && ")} ? ${spell(form)}`;
}

/** A rule that is not valid, or that has no branches, stays as it is but for odd spaces. */
export function portableExpression(written: string): string {
  const tokens = tokensOf(written);
  const expression = tokens.length > MOST_TOKENS ? undefined : parseExpression(tokens);
  const branches = expression ? branchesOf(expression, []) : [];
  if (branches.length < 2 || branches.length > MOST_BRANCHES)
    return written.trim().replace(/\s/g, " ");
  return `(${branches.map(spellBranch).join(" : ")})`;
}
