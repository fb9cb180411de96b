// An Astro component → its pieces of code, by the compiler of Astro 6 and earlier. That parses only
// the markup, and leaves the code as text. Bad syntax throws SourceError.

import { createOffsetOfByte } from "../source-positions.js";
import {
  type Fragment,
  isOnlyComments,
  joinPieces,
  parseBetween,
  parseExpression,
} from "./fragments.js";
import { parseScript } from "./script.js";
import { type ParsedSource, SourceError } from "./syntax-tree.js";

interface Located {
  /** In bytes. Only the starts of texts, comments and attributes can be trusted. */
  readonly position?: { readonly start: { readonly offset: number } };
}

interface Attribute extends Located {
  readonly kind: "quoted" | "empty" | "expression" | "spread" | "shorthand" | "template-literal";
  readonly name: string;
  readonly value: string;
}

interface MarkupNode extends Located {
  readonly type: string;
  readonly name?: string;
  readonly value?: string;
  readonly attributes?: readonly Attribute[];
  readonly children?: readonly MarkupNode[];
}

/** What is used of `@astrojs/compiler/sync`. */
export interface MarkupCompiler {
  parse(
    source: string,
    options: { position: true },
  ): {
    readonly ast: MarkupNode;
    readonly diagnostics: readonly {
      readonly severity: number;
      readonly text: string;
      readonly location?: { readonly line: number };
    }[];
  };
}

/** Gives the place of a node's code, which is at the node's start or soon after it. */
type Place = (code: string, node: Located) => Fragment;

const ERROR = 1;
/** With any other `type`, a script holds data. */
const CODE_TYPE = /^(module|(text|application)\/(java|type)script|text\/partytown)?$/i;
/** What stands for markup within an expression. */
const MARKUP = "0";

/** The code of `{list.map((item) => <li>…</li>)}`, with a value for each run of elements. */
function codeAround(children: readonly MarkupNode[], place: Place): Fragment | undefined {
  let offset: number | undefined;
  let code = "";
  let followsMarkup = false;
  for (const node of children) {
    if (node.type !== "text") {
      if (!followsMarkup) code += MARKUP;
      followsMarkup = true;
    } else if (node.value?.trim()) {
      const text = place(node.value, node);
      offset ??= text.offset - code.length;
      code = code.padEnd(text.offset - offset) + text.code;
      followsMarkup &&= isOnlyComments(text.code);
    }
  }
  return offset === undefined ? undefined : { code, offset };
}

/** An attribute may have markup, and anything may have `<T>x`, which JSX rules out. */
function parseAnyExpression(fragment: Fragment): ParsedSource {
  try {
    return parseExpression(fragment, "tsx");
  } catch {
    return parseExpression(fragment, "ts");
  }
}

function* parseAttribute(attribute: Attribute, place: Place): Generator<ParsedSource> {
  const { kind, name, value } = attribute;
  if (kind === "expression") yield parseAnyExpression(place(value, attribute));
  if (kind === "spread") yield parseAnyExpression(place(name, attribute));
  if (kind === "template-literal") yield parseBetween("`", place(value, attribute), "`");
}

function isCodeScript({ name, attributes = [] }: MarkupNode): boolean {
  const type = attributes.find((attribute) => attribute.name === "type");
  return name === "script" && CODE_TYPE.test(type?.value ?? "");
}

function* parseNode(node: MarkupNode, place: Place): Generator<ParsedSource> {
  const { type, value = "", attributes = [], children = [] } = node;
  if (type === "comment") {
    const { offset } = place(value, node);
    yield { trees: [], comments: [{ text: value, start: offset, end: offset + value.length }] };
  }
  const scripts = type === "frontmatter" ? [node] : isCodeScript(node) ? children : [];
  for (const script of scripts) {
    const { code, offset } = place(script.value ?? "", script);
    yield parseScript(code, "ts", offset);
  }
  const expression = type === "expression" ? codeAround(children, place) : undefined;
  if (expression) yield parseAnyExpression(expression);
  for (const attribute of attributes) yield* parseAttribute(attribute, place);
  for (const inner of children) yield* parseNode(inner, place);
}

export function parseAstroMarkup(source: string, compiler: MarkupCompiler): ParsedSource {
  const { ast, diagnostics } = compiler.parse(source, { position: true });
  const fault = diagnostics.find(({ severity }) => severity === ERROR);
  if (fault) {
    const linesBefore = source.split(/(?<=\n)/, (fault.location?.line ?? 1) - 1);
    throw new SourceError(fault.text, linesBefore.join("").length);
  }
  const offsetOfByte = createOffsetOfByte(source);
  const place: Place = (code, { position }) => {
    const start = offsetOfByte(position?.start.offset ?? 0);
    return { code, offset: Math.max(source.indexOf(code, start), start) };
  };
  return joinPieces([...parseNode(ast, place)]);
}
