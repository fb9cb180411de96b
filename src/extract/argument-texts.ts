// The texts that an argument can have, as far as the source alone tells. It never throws.

import { child, children, type SyntaxNode, stringOf } from "./parsers/syntax-tree.js";

/** One way in which an expression can turn out. */
export interface Reading {
  /** The part of it that stands in the source. */
  readonly text: string;
  /** All of it is `literal`, none of it (`unknown`), or it is `built` at run time. */
  readonly kind: "literal" | "unknown" | "built";
  readonly node: SyntaxNode;
  /** How each condition on the way to it turned out, by the condition's code. */
  readonly conditions: ReadonlyMap<string, boolean>;
}

/** Each conditional in a sum doubles its readings. Past this many, it counts as built. */
const MOST_READINGS = 256;

function reading(kind: Reading["kind"], node: SyntaxNode, text = ""): Reading {
  return { text, kind, node, conditions: new Map() };
}

/** False if one needs a condition to hold, and the other needs it to fail. */
export function canCoincide(a: Reading, b: Reading): boolean {
  return [...a.conditions].every(([code, holds]) => b.conditions.get(code) !== !holds);
}

function join(left: Reading, right: Reading): Reading {
  return {
    text: left.text + right.text,
    kind: left.kind === "literal" && right.kind === "literal" ? "literal" : "built",
    node: left.node,
    conditions: new Map([...left.conditions, ...right.conditions]),
  };
}

function concatenate(node: SyntaxNode, [first = [], ...others]: Reading[][]): Reading[] {
  let sums = first;
  for (const part of others) {
    sums = sums.flatMap((left) =>
      part.filter((right) => canCoincide(left, right)).map((right) => join(left, right)),
    );
    if (sums.length > MOST_READINGS) return [reading("built", node)];
  }
  return sums;
}

function isSum(node: SyntaxNode): boolean {
  return node.type === "BinaryExpression" && node.operator === "+";
}

function readSum(sum: SyntaxNode, source: string): Reading[] {
  const terms: SyntaxNode[] = [];
  let rest = sum;
  for (; isSum(rest); rest = child(rest, "left")) terms.push(child(rest, "right"));
  const parts = [rest, ...terms.reverse()].map((term) => readingsOf(term, source));
  return concatenate(sum, parts);
}

function readTemplate(template: SyntaxNode, source: string): Reading[] {
  const holes = children(template, "expressions");
  const parts = children(template, "quasis").flatMap((quasi, index) => {
    const text = [reading("literal", template, (quasi.value as { cooked: string }).cooked)];
    const hole = holes[index];
    return hole ? [text, readingsOf(hole, source)] : [text];
  });
  return concatenate(template, parts);
}

function readConditional(node: SyntaxNode, source: string): Reading[] {
  const { start, end } = child(node, "test");
  const code = source.slice(start, end).replace(/\s+/g, " ");
  const branch = (field: string, holds: boolean): Reading[] =>
    readingsOf(child(node, field), source).map((found) => ({
      ...found,
      conditions: new Map([...found.conditions, [code, holds]]),
    }));
  return [...branch("consequent", true), ...branch("alternate", false)];
}

/** A method of a text, as in `"a".concat(b)`, gives another text than the one that is written. */
function readCall(call: SyntaxNode, source: string): Reading[] {
  const callee = child(call, "callee");
  const owners =
    callee.type === "MemberExpression" ? readingsOf(child(callee, "object"), source) : [];
  const isOfText = owners.some(({ kind }) => kind !== "unknown");
  return [reading(isOfText ? "built" : "unknown", call)];
}

export function readingsOf(node: SyntaxNode, source: string): Reading[] {
  const text = stringOf(node);
  if (text !== undefined) return [reading("literal", node, text)];
  if (isSum(node)) return readSum(node, source);
  switch (node.type) {
    case "TemplateLiteral":
      return readTemplate(node, source);
    case "ConditionalExpression":
      return readConditional(node, source);
    case "TaggedTemplateExpression":
      return [reading("built", node)];
    case "CallExpression":
      return readCall(node, source);
    case "LogicalExpression":
      return ["left", "right"].flatMap((side) => readingsOf(child(node, side), source));
    default:
      return [reading("unknown", node)];
  }
}
