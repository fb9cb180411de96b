// Text that can hold messages, and that the extractor does not read. They would be missing from the
// template, and `merge` would retire their translations, so each such place gets a warning.

import { type Keywords, plainNames, wordPattern } from "./keywords.js";
import { nodesOf, type SyntaxNode, stringOf, type Unread } from "./parsers/syntax-tree.js";

/** Prose and data are not among them: a call in Markdown or JSON is only quoted. */
const UNREAD = /\.(coffee|ejs|gjs|gts|html?|marko|mdx|pug)$/i;

/** The name of vue-gettext's directive and component. */
export const TRANSLATE = "translate";
export const TRANSLATE_MARKUP = /\sv-translate(?![\w-])|<[tT]ranslate[\s>]/;

/** `select(key, { …, other: `, within the length of a long call. */
const VARIANT_CALL = /(?<!\w)(?:select|ordinal)\([^{};]{1,200}\{[^{}]{0,2000}\bother["']?\s*:/;

export function isUnreadSource(name: string): boolean {
  return UNREAD.test(name);
}

/** Where the first thing that looks like a marked message is; -1 if there is none. */
function firstMessageIn(text: string, keywords: Keywords): number {
  const call = `${wordPattern(plainNames(keywords)).source}\\(\\s*["'\`]`;
  return text.search(RegExp([call, VARIANT_CALL.source, TRANSLATE_MARKUP.source].join("|")));
}

export function unreadInFile(source: string, keywords: Keywords): Unread[] {
  const offset = firstMessageIn(source, keywords);
  const message =
    "this kind of file is not read, so its messages are not extracted; mark them with N_() in a script";
  return offset < 0 ? [] : [{ offset, message }];
}

function textOf(node: SyntaxNode): string {
  const isQuasi = node.type === "TemplateElement";
  return (isQuasi ? (node.value as { raw: string }).raw : stringOf(node)) ?? "";
}

/** A call in a `${}` of the string is code, and is extracted. */
export function unreadInTemplateString(template: SyntaxNode, keywords: Keywords): Unread[] {
  const isText = ({ type }: SyntaxNode): boolean => /Template|Binary/.test(type);
  const texts = nodesOf([template], isText).map(textOf);
  const message =
    "a template in a string is not read, so its messages are not extracted; move it to a .vue file, or mark them with N_() in the script";
  const hasMessage = texts.some((text) => firstMessageIn(text, keywords) >= 0);
  return hasMessage ? [{ offset: template.start, message }] : [];
}
