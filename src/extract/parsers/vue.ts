// A Vue component → its scripts and the expressions of its template, by the user's own compiler.
// What it refuses, and a template that is not HTML, throw SourceError.

import { type Fragment, joinPieces, parseBetween, parseExpression } from "./fragments.js";
import { parseScript, type ScriptLanguage } from "./script.js";
import { type ParsedSource, SourceError } from "./syntax-tree.js";

interface Located {
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { offset: number } };
}

interface Expression extends Located {
  readonly content: string;
  readonly isStatic?: boolean;
}

/** `v-for="(value, key, index) in source"` */
interface Loop {
  readonly source: Expression;
  readonly value?: Expression;
  readonly key?: Expression;
  readonly index?: Expression;
}

interface Attribute extends Located {
  readonly type: number;
  /** For a directive, `on` or `slot`, however it was written. */
  readonly name: string;
  readonly arg?: Expression;
  readonly exp?: Expression;
  readonly forParseResult?: Loop;
}

interface TemplateNode extends Located {
  readonly type: number;
  readonly tag?: string;
  readonly content?: Expression | string;
  readonly props?: readonly Attribute[];
  readonly children?: readonly TemplateNode[];
}

interface Block extends Located {
  readonly content: string;
  readonly lang?: string;
  readonly ast?: TemplateNode;
}

/** What is used of `@vue/compiler-sfc` 3.4 and later. */
export interface VueCompiler {
  parse(
    source: string,
    options: object,
  ): {
    descriptor: Record<"template" | "script" | "scriptSetup", Block | null>;
    errors: readonly (Partial<Located> & { message: string })[];
  };
}

const COMMENT = 3;
const INTERPOLATION = 5;
const DIRECTIVE = 7;
const OPTIONS = { sourceMap: false, templateParseOptions: { comments: true } };

function languageOf(block: Block | null): ScriptLanguage {
  return block?.lang === "ts" || block?.lang === "tsx" ? block.lang : "js";
}

function fragmentOf({ content, loc }: Expression): Fragment {
  return { code: content, offset: loc.start.offset };
}

function parsePattern(pattern: Expression): ParsedSource {
  return parseBetween("(", fragmentOf(pattern), ") => {}");
}

function parseLoop({ source, value, key, index }: Loop): ParsedSource[] {
  const patterns = [value, key, index].filter((pattern) => pattern !== undefined);
  return [...patterns.map(parsePattern), parseExpression(fragmentOf(source))];
}

/** A handler is an expression, or statements; Vue tells them apart by the semicolon. */
function parseValue({ name, forParseResult }: Attribute, value: Expression): ParsedSource[] {
  if (forParseResult) return parseLoop(forParseResult);
  if (name === "slot") return [parsePattern(value)];
  if (name === "on" && value.content.includes(";"))
    return [parseBetween("", fragmentOf(value), "")];
  return [parseExpression(fragmentOf(value))];
}

/** As vue-gettext has it. HTML's own attribute `translate` is no directive. */
function isMarkedByMarkup({ tag, props = [], children = [] }: TemplateNode): boolean {
  if (tag?.toLowerCase() === "translate" && children.length > 0) return true;
  return props.some(({ type, name }) => type === DIRECTIVE && name === "translate");
}

function* parseTemplate(node: TemplateNode): Generator<ParsedSource> {
  if (node.type === INTERPOLATION) yield parseExpression(fragmentOf(node.content as Expression));
  if (node.type === COMMENT) {
    const { start, end } = node.loc;
    const comment = { text: node.content as string, start: start.offset, end: end.offset };
    yield { trees: [], comments: [comment] };
  }
  if (isMarkedByMarkup(node)) {
    const message = `the text of <translate> and v-translate is not extracted; write {{ $t("…") }}`;
    yield { trees: [], comments: [], unread: [{ offset: node.loc.start.offset, message }] };
  }
  for (const attribute of node.props ?? []) {
    if (attribute.arg && !attribute.arg.isStatic) yield parseExpression(fragmentOf(attribute.arg));
    if (attribute.exp) yield* parseValue(attribute, attribute.exp);
  }
  for (const inner of node.children ?? []) yield* parseTemplate(inner);
}

export function parseVue(source: string, compiler: VueCompiler): ParsedSource {
  const { descriptor, errors } = compiler.parse(source, OPTIONS);
  const { template, script, scriptSetup } = descriptor;
  const [fault] = errors;
  if (fault) throw new SourceError(fault.message, fault.loc?.start.offset ?? 0);
  if (template?.lang && template.lang !== "html") {
    const problem = `a template in ${template.lang} cannot be read; only HTML can`;
    throw new SourceError(problem, template.loc.start.offset);
  }
  const pieces = template?.ast ? [...parseTemplate(template.ast)] : [];
  for (const block of [script, scriptSetup]) {
    if (block) pieces.push(parseScript(block.content, languageOf(block), block.loc.start.offset));
  }
  return joinPieces(pieces);
}
