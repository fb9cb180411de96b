// A syntax tree → the calls of keywords in it. A keyword counts by its name, so a call is never
// missed for want of knowing where its function came from.

import { type Aliases, aliasesIn, declarationsIn, functionIn, keywordOf } from "./callees.js";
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
import { TRANSLATE } from "./unread-text.js";

export interface Call {
  readonly keyword: Keyword;
  readonly callee: SyntaxNode;
  readonly args: readonly SyntaxNode[];
  /** Whether it is written t`text`, as for other libraries. */
  readonly isTagged: boolean;
  /** That of the function's name: in `a().b().t()`, the calls before it are not part of it. */
  readonly start: number;
  readonly end: number;
}

export interface Survey {
  /** In the order of the source, as the statements are. */
  readonly calls: readonly Call[];
  /** At least those that stand beside a statement with a call in it. */
  readonly statements: readonly SyntaxNode[];
  /** What components are given as their `template`. */
  readonly templateStrings: readonly SyntaxNode[];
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

/** The strings that variables are declared with, by the variable's name. */
export function stringConstants({ trees }: ParsedSource): Map<string, string> {
  const constants = new Map<string, string>();
  for (const { value, target } of nodesOf(trees).flatMap(declarationsIn)) {
    const text = target.type === "Identifier" ? stringOf(value) : undefined;
    if (text !== undefined) constants.set(target.name as string, text);
  }
  return constants;
}

/** What `t.call(tr, …)`, `t.bind(tr, …)` or `t.apply(tr, […])` gives to `t`; else undefined. */
function forwardedArguments(callee: SyntaxNode, args: SyntaxNode[]): SyntaxNode[] | undefined {
  const method = callee.object ? nameOf(callee) : undefined;
  const [, list] = args;
  if (!list) return undefined;
  if (method === "call" || method === "bind") return args.slice(1);
  const isList = list.type === "ArrayExpression" && !(list.elements as unknown[]).includes(null);
  return method === "apply" && isList ? children(list, "elements") : undefined;
}

function toCall(node: SyntaxNode, keywords: Keywords, aliases: Aliases): Call[] {
  const isTagged = node.type === "TaggedTemplateExpression";
  const written = child(node, isTagged ? "tag" : "callee");
  const given = isTagged ? [child(node, "quasi")] : children(node, "arguments");
  const own = keywordOf(written, keywords, aliases);
  const args = own ? given : forwardedArguments(written, given);
  if (!args) return [];
  const callee = own ? written : child(written, "object");
  const forms = keywords.get(own ?? keywordOf(callee, keywords, aliases) ?? "") ?? [];
  const keyword = chooseForm(forms, args.length);
  const named = functionIn(callee);
  const { start } = named.property ? child(named, "property") : named;
  return keyword ? [{ keyword, callee: named, args, isTagged, start, end: node.end }] : [];
}

/** The value of `template: "…"` or `Card.template = "…"`. */
function templateStringIn(node: SyntaxNode): SyntaxNode[] {
  const [name, field] = node.type === "AssignmentExpression" ? ["left", "right"] : ["key", "value"];
  if (!node[name] || !node[field]) return [];
  const target = child(node, name);
  return (nameOf(target) ?? stringOf(target)) === "template" ? [child(node, field)] : [];
}

function isStatement({ type }: SyntaxNode): boolean {
  return type.endsWith("Statement") || type.endsWith("Declaration");
}

function byStart(a: { start: number }, b: { start: number }): number {
  return a.start - b.start;
}

export function survey(parsed: ParsedSource, source: string, keywords: Keywords): Survey {
  const names = [...keywords.keys(), TRANSLATE];
  let aliases: Aliases = new Map();
  let nodes: SyntaxNode[];
  let known: number;
  // A new name can be given a further one, in a part of the file that was not entered yet.
  do {
    known = aliases.size;
    nodes = nodesNear([...names, ...aliases.keys()], parsed, source);
    aliases = aliasesIn(nodes, keywords, aliases);
  } while (aliases.size > known);
  const calls = nodes
    .filter(({ type }) => CALLS.includes(type))
    .flatMap((node) => toCall(node, keywords, aliases));
  return {
    calls: calls.sort(byStart),
    statements: nodes.filter(isStatement).sort(byStart),
    templateStrings: nodes.flatMap(templateStringIn),
  };
}
