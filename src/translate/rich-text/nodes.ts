// Messages as lists of text and nodes. Tags are read from the message alone, never from an
// argument, and nothing is parsed as HTML. Bad tags in a source throw FormatError.

import { isObject } from "../../format/arguments.js";
import { FIRST_STRONG_ISOLATE, POP_ISOLATE } from "../../format/direction-marks.js";
import { render } from "../../format/engine.js";
import type { Plan, Settings, Step } from "../../format/settings.js";
import { fail } from "../../syntax/format-error.js";
import { quote } from "../../syntax/quotation.js";
import { findTags, misnestedTag, pairsIn } from "../../syntax/tags.js";
import type { MessageFunctions, VariantFunctions } from "../message-types.js";
import { messageFunctions, resolverOf } from "../printing/message-functions.js";
import { reportProblem } from "../printing/reports.js";
import type { View } from "../printing/resolver-parts.js";
import type { Translator } from "../translator-types.js";
import { tagObjection } from "../vetting/tag-usability.js";

/**
 * By the name of a tag: what makes a node of the text and nodes within it.
 * @example const tags: RichTags<VNode> = { b: (children) => h("b", children) };
 */
export type RichTags<Node> = Readonly<Record<string, (children: (string | Node)[]) => Node>>;

/** `Also` is what `%s` takes besides. */
export type RichFunctions<Result, Typed extends boolean, Also = never> = MessageFunctions<
  Result,
  Typed,
  Also
> &
  VariantFunctions<Result, Typed, Also>;

/** How one kind of user interface takes its nodes. */
export interface NodeFactory<Node> {
  readonly isTag: (name: string) => boolean;
  readonly createNode: (name: string, children: (string | Node)[]) => Node;
  /** Whether an argument of `%s` goes into the result as it is, and not as its text. */
  readonly isNode: (value: unknown) => boolean;
}

function refuseBadTags(format: string, isTag: (name: string) => boolean): void {
  const tag = misnestedTag(findTags(format, isTag));
  if (tag) fail({ format, ...tag }, "syntax", "the tag is not properly paired");
}

/** Adds to a list in which text is never empty, and never follows text. */
function append<Node>(list: (string | Node)[], item: string | Node): void {
  const last = list.at(-1);
  if (typeof item === "string" && typeof last === "string") list[list.length - 1] = last + item;
  else if (item !== "") list.push(item);
}

/** A dialect's own conversion may take any value too, but means to print it. */
function printsAsString({ conversion }: Step): boolean {
  return conversion === "s" || conversion === "S";
}

/** The plan's tags must be properly paired. */
function renderNodes<Node>(
  plan: Plan,
  args: readonly unknown[],
  settings: Settings,
  { isTag, createNode, isNode }: NodeFactory<Node>,
): (string | Node)[] {
  let children: (string | Node)[] = [];
  /** The children so far of each tag around the innermost that is open. */
  const outer: (string | Node)[][] = [];

  const addLiteral = (literal: string): void => {
    let offset = 0;
    for (const { name, kind, start, end } of findTags(literal, isTag)) {
      append(children, literal.slice(offset, start));
      offset = end;
      if (kind === "opening") {
        outer.push(children);
        children = [];
      } else if (kind === "closing") {
        const node = createNode(name, children);
        children = outer.pop() ?? [];
        append(children, node);
      } else {
        append(children, createNode(name, []));
      }
    }
    append(children, literal.slice(offset));
  };

  const addNode = (node: Node, { isolate }: Settings): void => {
    if (isolate) append(children, FIRST_STRONG_ISOLATE);
    append(children, node);
    if (isolate) append(children, POP_ISOLATE);
  };

  addLiteral(plan.tail);
  render(plan, args, settings, (value, step, own) => {
    const takesNode = printsAsString(step) && isNode(value);
    const field = takesNode ? "" : step.entry.print(value, step, own, args);
    if (takesNode) addNode(value as Node, own);
    else append(children, field);
    addLiteral(step.tail);
    return field;
  });
  return children;
}

export function richView<Node>(factory: NodeFactory<Node>): View<(string | Node)[]> {
  return {
    show: (plan, args, settings) => {
      refuseBadTags(plan.format, factory.isTag);
      return renderNodes(plan, args, settings, factory);
    },
    examine: (source, onError) => {
      for (const name of pairsIn(`${source.id}\n${source.plural ?? ""}`).keys()) {
        if (factory.isTag(name)) continue;
        const problem = `is shown as text, since the tags have no ${quote(name)}`;
        reportProblem(`${quote(`<${name}>`)} in ${quote(source.id)} ${problem}`, source, onError);
      }
    },
    objectTo: (translation, source) => {
      refuseBadTags(source.id, factory.isTag);
      refuseBadTags(source.plural ?? "", factory.isTag);
      return tagObjection(translation, source, factory.isTag)?.problem;
    },
  };
}

export function checkTags(tags: Readonly<Record<string, unknown>>): void {
  for (const [name, create] of Object.entries(tags)) {
    if (typeof create !== "function")
      throw new TypeError(`the tag ${quote(name)} must be a function`);
  }
}

/**
 * `t` and its kin, returning text and nodes. `<name>…</name>` and `<name/>` count only
 * for the names in `tags`. An object under `%s` is passed through as it is.
 * @example
 * const { t } = richText(translator, { b: (children) => h("b", children) });
 * t("Hello <b>%s</b>", name); // ["Hallo ", h("b", [name])]
 */
export function richText<Node = never, Typed extends boolean = true>(
  translator: Translator<Typed>,
  tags: RichTags<Node> = {},
): RichFunctions<(string | Node)[], Typed> {
  checkTags(tags);
  const view = richView<Node>({
    isTag: (name) => Object.hasOwn(tags, name),
    createNode: (name, children) => tags[name]?.(children) as Node,
    isNode: isObject,
  });
  return messageFunctions(resolverOf(translator), view) as RichFunctions<(string | Node)[], Typed>;
}
