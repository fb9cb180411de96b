// Tags that make rich text throw: `<br>` for `<br/>`, or one that is left open or closed out of turn.
// Only the program knows which names are tags, and "cp <file>" is text. So a name counts if its file
// gives it a function, a slot or a snippet, if the message closes it, or if it can only be markup.

import { quote } from "../syntax/quotation.js";
import { findTags, misnestedTag, type Tag } from "../syntax/tags.js";
import { declarationsIn } from "./callees.js";
import {
  child,
  children,
  nameOf,
  nodesOf,
  type ParsedSource,
  type SyntaxNode,
  stringOf,
} from "./parsers/syntax-tree.js";

/** Elements that have no end tag in HTML. */
const EMPTY_ELEMENTS = ["br", "hr", "wbr"];
const EMPHASES = ["em", "strong"];

/** Their second argument has the tags. */
const RICH_VIEWS = ["html", "rich", "richText"];

/** `<template #link>`, `<template v-slot:link>` and `{#snippet link(…)}` */
const SLOT = /(?:<template\s+(?:#|v-slot:)|\{#snippet\s+)([\w-]+)/g;
const RICH_COMPONENT = /<Rich\b.*?<\/Rich>/gs;

/** `<a href="…">` is no tag of rich text, so the message is HTML for some other use. */
const WITH_ATTRIBUTES = /<([^\s<>/]+)\s+[^\s/>]/g;

function keysOf(object: SyntaxNode | undefined): string[] {
  if (object?.type !== "ObjectExpression") return [];
  return children(object, "properties")
    .filter((property) => property.key && !property.computed)
    .map((property) => child(property, "key"))
    .flatMap((key) => nameOf(key) ?? stringOf(key) ?? []);
}

/** The names that a file gives to `html` and its like, in place or by a variable, and to `Rich`. */
export function tagNamesIn({ trees }: ParsedSource, source: string): string[] {
  const nodes = nodesOf(trees);
  const given = nodes
    .filter(({ type }) => type === "CallExpression")
    .filter((call) => RICH_VIEWS.includes(nameOf(child(call, "callee")) ?? ""))
    .flatMap((call) => children(call, "arguments")[1] ?? []);
  const variables = given.flatMap((node) => nameOf(node) ?? []);
  const declared = nodes
    .flatMap(declarationsIn)
    .filter(({ target }) => variables.includes(nameOf(target) ?? ""));
  const components = source.match(RICH_COMPONENT)?.join("") ?? "";
  return [
    ...[...given, ...declared.map(({ value }) => value)].flatMap(keysOf),
    ...Array.from(components.matchAll(SLOT), ([, name]) => name as string),
  ];
}

function adviceFor({ name, kind }: Tag): string {
  if (kind === "closing") return "closes no tag, or not the latest; rich text throws on that";
  const mended = EMPTY_ELEMENTS.includes(name) ? `write <${name}/>` : `close it with </${name}>`;
  return `is never closed, and rich text throws on that; ${mended}`;
}

/** `namesInFile` is asked only for a message that may be at fault, which few are. */
export function unpairedTag(text: string, namesInFile: () => string[]): string | undefined {
  const all = findTags(text, () => true);
  if (!misnestedTag(all)) return undefined;
  const closed = all.filter(({ kind }) => kind === "closing").map(({ name }) => name);
  const ofHtml = Array.from(text.matchAll(WITH_ATTRIBUTES), ([, name]) => name);
  const likely = [...EMPTY_ELEMENTS, ...EMPHASES, ...closed].filter(
    (name) => !ofHtml.includes(name),
  );
  const names = [...likely, ...namesInFile()];
  const tags = all.filter(({ name }) => names.includes(name));
  // In "<b>a<br>c</b>", the fault is not that of "</b>".
  const neverClosed = tags.find(({ name, kind }) => kind === "opening" && !closed.includes(name));
  const tag = neverClosed ?? misnestedTag(tags);
  return tag && `${quote(text.slice(tag.start, tag.end))} in ${quote(text)} ${adviceFor(tag)}`;
}
