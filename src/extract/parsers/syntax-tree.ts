// The little that the extractor knows of syntax trees. Babel's and ESTree's are both read, since
// Svelte's compiler gives the latter.

/** Offsets are in UTF-16 units. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

/** `text` is without the delimiters. */
export interface SourceComment {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A place with messages that cannot be extracted, and what to do about it. */
export interface Unread {
  readonly offset: number;
  readonly message: string;
}

/** The code of a file, as one tree or, for a component, several. Offsets are into the file. */
export interface ParsedSource {
  readonly trees: readonly object[];
  readonly comments: readonly SourceComment[];
  readonly unread?: readonly Unread[];
  /** Not so in a template, where an entity such as `&quot;` has become one character. */
  readonly hasExactSpans?: true;
}

/** A file that cannot be parsed. */
export class SourceError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Fields that hold no code. */
const ANNOTATIONS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "loc",
  "extra",
  "metadata",
  "comments",
  "leadingComments",
  "trailingComments",
]);

/** Wrappers that leave the value of their `expression` as it is. */
const TRANSPARENT = [
  "ParenthesizedExpression",
  "ChainExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TSNonNullExpression",
  "TSInstantiationExpression",
  "TypeCastExpression",
];

/** Every node, in no set order. It keeps its own stack, since a tree may be very deep. */
export function nodesOf(
  trees: readonly object[],
  isWorthEntering = (_: SyntaxNode): boolean => true,
): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  const pending = [...trees] as (SyntaxNode | unknown[])[];
  const schedule = (value: unknown): void => {
    if (typeof value === "object" && value !== null) pending.push(value as SyntaxNode);
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (Array.isArray(next)) {
      next.forEach(schedule);
      continue;
    }
    if (typeof next.type === "string") {
      nodes.push(next);
      if (!isWorthEntering(next)) continue;
    }
    for (const field in next) if (!ANNOTATIONS.has(field)) schedule(next[field]);
  }
  return nodes;
}

/** The node in a field, less parentheses, type assertions and the comma of `(0, t)`. */
export function child(parent: SyntaxNode, field: string): SyntaxNode {
  return unwrap(parent[field] as SyntaxNode);
}

export function children(parent: SyntaxNode, field: string): SyntaxNode[] {
  return (parent[field] as SyntaxNode[]).map(unwrap);
}

function unwrap(node: SyntaxNode): SyntaxNode {
  if (TRANSPARENT.includes(node.type)) return child(node, "expression");
  if (node.type === "SequenceExpression") return children(node, "expressions").at(-1) ?? node;
  return node;
}

/** The value of a string literal; undefined for any other node. */
export function stringOf({ type, value }: SyntaxNode): string | undefined {
  const isString = type === "StringLiteral" || (type === "Literal" && typeof value === "string");
  return isString ? (value as string) : undefined;
}

/** `t` for each of `t`, `tr.t`, `tr?.t`, `tr["t"]` and `this.#t`. */
export function nameOf(node: SyntaxNode): string | undefined {
  switch (node.type) {
    case "Identifier":
    case "PrivateIdentifier":
      return node.name as string;
    case "PrivateName":
      return nameOf(child(node, "id"));
    case "MemberExpression":
    case "OptionalMemberExpression":
      return node.computed ? stringOf(child(node, "property")) : nameOf(child(node, "property"));
    default:
      return undefined;
  }
}
