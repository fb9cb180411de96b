// A syntax tree → the calls of keywords in it. Names are matched as written, with no regard to
// scope, so a call is never missed for want of knowing where its function came from.

import { chooseForm, type Keyword, type Keywords, wordPattern } from "./keywords.js";
import {
  child,
  children,
  nameOf,
  nodesOf,
  type ParsedSource,
  type SyntaxNode,
  stringOf,
} from "./parsers/syntax-tree.js";
import { countBefore } from "./source-positions.js";

export interface Call {
  readonly keyword: Keyword;
  readonly args: readonly SyntaxNode[];
  /** Whether it is written t`text`, as for other libraries. */
  readonly isTagged: boolean;
  /** That of the function's name: in `a().b().t()`, the calls before it are not part of it. */
  readonly start: number;
  readonly end: number;
}

/** Both are in the order of the source. */
export interface Survey {
  readonly calls: readonly Call[];
  /** At least those that stand beside a statement with a call in it. */
  readonly statements: readonly SyntaxNode[];
}

const CALLS = ["CallExpression", "OptionalCallExpression", "TaggedTemplateExpression"];

/** Each of these spans all that is in it. A parameter or a class may not span its decorators. */
const SELF_CONTAINED: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "BlockStatement",
  "CallExpression",
  "ExpressionStatement",
  "FunctionDeclaration",
  "IfStatement",
  "ImportDeclaration",
  "JSXAttribute",
  "JSXElement",
  "JSXExpressionContainer",
  "JSXIdentifier",
  "JSXText",
  "ObjectExpression",
  "ReturnStatement",
  "StringLiteral",
  "VariableDeclaration",
]);

/** The nodes, less the insides of those in whose text none of the names occurs: most of a file. */
function nodesNear(names: readonly string[], parsed: ParsedSource, source: string): SyntaxNode[] {
  if (!parsed.hasExactSpans) return nodesOf(parsed.trees);
  const mentions = Array.from(source.matchAll(wordPattern(names)), ({ index }) => ({
    start: index,
  }));
  const isWorthEntering = ({ type, start, end }: SyntaxNode): boolean =>
    !SELF_CONTAINED.has(type) || countBefore(mentions, start) < countBefore(mentions, end);
  return nodesOf(parsed.trees, isWorthEntering);
}

function withoutDefault(pattern: SyntaxNode): SyntaxNode {
  return pattern.type === "AssignmentPattern" ? child(pattern, "left") : pattern;
}

/** What `import { t as x }`, `const { t: x } = tr` or `const x = tr.t` binds, and to what. */
function bindingsIn(node: SyntaxNode): { value: SyntaxNode; target: SyntaxNode }[] {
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

/** Each variable for whose value `read` gives something. */
function variablesIn(
  nodes: readonly SyntaxNode[],
  read: (value: SyntaxNode) => string | undefined,
): Map<string, string> {
  const variables = new Map<string, string>();
  for (const node of nodes) {
    for (const { value, target } of bindingsIn(node)) {
      const found = target.type === "Identifier" ? read(value) : undefined;
      if (found !== undefined) variables.set(target.name as string, found);
    }
  }
  return variables;
}

/** The strings that variables are declared with, by the variable's name. */
export function stringConstants({ trees }: ParsedSource): Map<string, string> {
  return variablesIn(nodesOf(trees), stringOf);
}

/** The keyword that each other name stands for. */
function aliasesIn(nodes: readonly SyntaxNode[], keywords: Keywords): Map<string, string> {
  const names = [...variablesIn(nodes, nameOf)];
  return new Map(names.filter(([alias, name]) => keywords.has(name) && !keywords.has(alias)));
}

function toCall(node: SyntaxNode, keywords: Keywords, aliases: Map<string, string>): Call[] {
  const isTagged = node.type === "TaggedTemplateExpression";
  const callee = child(node, isTagged ? "tag" : "callee");
  const name = nameOf(callee) ?? "";
  const original = callee.type === "Identifier" ? aliases.get(name) : undefined;
  const forms = keywords.get(original ?? name);
  if (!forms) return [];
  const args = isTagged ? [child(node, "quasi")] : children(node, "arguments");
  const keyword = chooseForm(forms, args.length);
  const { start } = callee.property ? child(callee, "property") : callee;
  return keyword ? [{ keyword, args, isTagged, start, end: node.end }] : [];
}

function isStatement({ type }: SyntaxNode): boolean {
  return type.endsWith("Statement") || type.endsWith("Declaration");
}

function byStart(a: { start: number }, b: { start: number }): number {
  return a.start - b.start;
}

export function survey(parsed: ParsedSource, source: string, keywords: Keywords): Survey {
  const names = [...keywords.keys()];
  let nodes = nodesNear(names, parsed, source);
  const aliases = aliasesIn(nodes, keywords);
  if (aliases.size > 0) nodes = nodesNear([...names, ...aliases.keys()], parsed, source);
  const calls = nodes
    .filter(({ type }) => CALLS.includes(type))
    .flatMap((node) => toCall(node, keywords, aliases));
  return { calls: calls.sort(byStart), statements: nodes.filter(isStatement).sort(byStart) };
}
