// Which keyword an expression stands for: by its name, by that name after a `$`, as in Vue and
// Svelte, or by another name that the file gives it. It never throws.

import type { Keywords } from "./keywords.js";
import { child, children, nameOf, type SyntaxNode } from "./parsers/syntax-tree.js";

interface Span {
  readonly start: number;
  readonly end: number;
}

interface Binding {
  readonly value: SyntaxNode;
  readonly target: SyntaxNode;
}

interface Alias {
  readonly keyword: string;
  readonly start: number;
  readonly scope: Span;
}

/** By the new name, in the order of the source. */
export type Aliases = ReadonlyMap<string, readonly Alias[]>;

/** These give the function that a Svelte store or rune, or a Vue ref, holds. */
const UNWRAPPERS = ["get", "$derived", "unref", "toValue"];

const SCOPE = /^(Block|For(In|Of)?|Switch)Statement$|Function|Method$|^(Static|TSModule)Block$/;
const WHOLE_FILE: Span = { start: 0, end: Number.MAX_SAFE_INTEGER };

function withoutDefault(pattern: SyntaxNode): SyntaxNode {
  return pattern.type === "AssignmentPattern" ? child(pattern, "left") : pattern;
}

/** What `import { t as x }`, `const { t: x } = tr` or `const x = tr.t` binds, and to what. */
export function declarationsIn(node: SyntaxNode): Binding[] {
  if (node.type === "ImportSpecifier") {
    return [{ value: child(node, "imported"), target: child(node, "local") }];
  }
  if (node.type === "ObjectPattern") {
    return children(node, "properties")
      .filter((property) => property.key && !property.computed)
      .map((property) => ({
        value: child(property, "key"),
        target: withoutDefault(child(property, "value")),
      }));
  }
  if (node.type === "VariableDeclarator" && node.init) {
    return [{ value: child(node, "init"), target: child(node, "id") }];
  }
  return [];
}

/** With `x = tr.t`, as a statement or as a default. */
function bindingsIn(node: SyntaxNode): Binding[] {
  const assigns = node.type === "AssignmentExpression" || node.type === "AssignmentPattern";
  if (assigns) return [{ value: child(node, "right"), target: child(node, "left") }];
  return declarationsIn(node);
}

/** The `t` of `get(t)`, `t.value` and `t.bind(tr)`. Any other node stays as it is. */
export function functionIn(node: SyntaxNode): SyntaxNode {
  if (node.object && nameOf(node) === "value") return functionIn(child(node, "object"));
  if (!node.type.endsWith("CallExpression")) return node;
  const callee = child(node, "callee");
  const [first, second] = children(node, "arguments");
  if (!first || second) return node;
  if (callee.object && nameOf(callee) === "bind") return functionIn(child(callee, "object"));
  return UNWRAPPERS.includes(nameOf(callee) ?? "") ? functionIn(first) : node;
}

function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

/** Of spans that nest, the smallest. */
function byLength(a: Span, b: Span): number {
  return a.end - a.start - (b.end - b.start);
}

function keywordNamed(
  name: string,
  offset: number,
  keywords: Keywords,
  aliases: readonly Alias[] = [],
): string | undefined {
  const inScope = aliases.filter(({ scope }) => contains(scope, offset));
  const [innermost] = inScope.sort((a, b) => byLength(a.scope, b.scope));
  if (innermost) return innermost.keyword;
  if (keywords.has(name)) return name;
  // A `var`, an assignment and a slot's pattern reach further than their scope.
  return (aliases.findLast(({ start }) => start < offset) ?? aliases[0])?.keyword;
}

export function keywordOf(
  expression: SyntaxNode,
  keywords: Keywords,
  aliases: Aliases,
): string | undefined {
  const named = (node: SyntaxNode, name: string): string | undefined => {
    const own = node.type === "Identifier" ? aliases.get(name) : undefined;
    return keywordNamed(name, node.start, keywords, own);
  };
  const read = (node: SyntaxNode): string | undefined => {
    const name = nameOf(node) ?? "";
    return named(node, name) ?? (name.startsWith("$") ? named(node, name.slice(1)) : undefined);
  };
  return read(expression) ?? read(functionIn(expression));
}

/** The names that `nodes` give to keywords, and to the names that are `known` for them. */
export function aliasesIn(
  nodes: readonly SyntaxNode[],
  keywords: Keywords,
  known: Aliases,
): Aliases {
  const aliases = new Map<string, Alias[]>();
  let scopes: SyntaxNode[] | undefined;
  for (const { value, target } of nodes.flatMap(bindingsIn)) {
    const name = target.type === "Identifier" ? (target.name as string) : undefined;
    const keyword = name && name !== nameOf(value) && keywordOf(value, keywords, known);
    if (!name || !keyword) continue;
    scopes ??= nodes.filter(({ type }) => SCOPE.test(type)).sort(byLength);
    const { start } = target;
    const scope = scopes.find((span) => contains(span, start)) ?? WHOLE_FILE;
    aliases.set(name, [...(aliases.get(name) ?? []), { keyword, start, scope }]);
  }
  for (const list of aliases.values()) list.sort((a, b) => a.start - b.start);
  return aliases;
}
