// A syntax tree → the calls of keywords in it. Names are matched as written, with no regard to
// scope, so a call is never missed for want of knowing where its function came from.

import { chooseForm, type Keyword, type Keywords } from "./keywords.js";
import { child, children, nameOf, type SyntaxNode, stringOf, walk } from "./syntax-tree.js";

export interface Call {
  readonly keyword: Keyword;
  readonly args: readonly SyntaxNode[];
  /** Whether it is written t`text`, as for other libraries. */
  readonly isTagged: boolean;
  /** That of the function's name: in `a().b().t()`, the calls before it are not part of it. */
  readonly start: number;
  readonly end: number;
}

export interface Survey {
  /** In the order of the source, as are the statements. */
  readonly calls: readonly Call[];
  readonly statements: readonly SyntaxNode[];
  /** The strings that variables are declared with, by the variable's name. */
  readonly constants: ReadonlyMap<string, string>;
}

function byStart(a: { start: number }, b: { start: number }): number {
  return a.start - b.start;
}

/** Each new name that `import { t as x }`, `const { t: x } = tr` or `const x = tr.t` gives. */
function renamingsIn(node: SyntaxNode): { from: SyntaxNode; to: SyntaxNode }[] {
  if (node.type === "ImportSpecifier") {
    return [{ from: child(node, "imported"), to: child(node, "local") }];
  }
  if (node.type === "ObjectPattern") {
    return children(node, "properties")
      .filter((property) => property.key && !property.computed)
      .map((property) => ({ from: child(property, "key"), to: child(property, "value") }));
  }
  if (node.type === "VariableDeclarator" && node.init) {
    return [{ from: child(node, "init"), to: child(node, "id") }];
  }
  return [];
}

function toCall(
  node: SyntaxNode,
  keywords: Keywords,
  aliases: ReadonlyMap<string, string>,
): Call[] {
  const isTagged = node.type === "TaggedTemplateExpression";
  const callee = child(node, isTagged ? "tag" : "callee");
  const name = nameOf(callee) ?? "";
  const alias = callee.type === "Identifier" ? aliases.get(name) : undefined;
  const forms = keywords.get(name) ?? keywords.get(alias ?? "");
  if (!forms) return [];
  const args = isTagged ? [child(node, "quasi")] : children(node, "arguments");
  const keyword = chooseForm(forms, args.length);
  const { start } = callee.property ? child(callee, "property") : callee;
  return keyword ? [{ keyword, args, isTagged, start, end: node.end }] : [];
}

const CALLS = ["CallExpression", "OptionalCallExpression", "TaggedTemplateExpression"];

export function survey(trees: readonly object[], keywords: Keywords): Survey {
  const candidates: SyntaxNode[] = [];
  const statements: SyntaxNode[] = [];
  const aliases = new Map<string, string>();
  const constants = new Map<string, string>();
  walk(trees, (node) => {
    if (CALLS.includes(node.type)) candidates.push(node);
    else if (node.type.endsWith("Statement") || node.type.endsWith("Declaration")) {
      statements.push(node);
    }
    for (const { from, to } of renamingsIn(node)) {
      if (to.type !== "Identifier") continue;
      const name = nameOf(from);
      const text = stringOf(from);
      if (name !== undefined && keywords.has(name)) aliases.set(to.name as string, name);
      if (text !== undefined) constants.set(to.name as string, text);
    }
  });
  return {
    calls: candidates.flatMap((node) => toCall(node, keywords, aliases)).sort(byStart),
    statements: statements.sort(byStart),
    constants,
  };
}
