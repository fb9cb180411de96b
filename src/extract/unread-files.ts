// Files that can hold calls, in languages that the extractor does not read. Their messages would be
// missing from the template, and `merge` would retire their translations, so each gets a warning.

import { type Keywords, wordPattern } from "./keywords.js";
import type { Problem } from "./messages.js";
import { createLocate } from "./source-positions.js";

/** Prose and data are not among them: a call in Markdown or JSON is only quoted. */
const UNREAD = /\.(astro|coffee|ejs|gjs|gts|html?|marko|mdx|pug)$/i;

export function isUnreadSource(name: string): boolean {
  return UNREAD.test(name);
}

/** One warning, at the first thing that looks like a keyword called with a string. */
export function warnOfUnread(source: string, keywords: Keywords): Problem[] {
  const keyword = wordPattern([...keywords.keys()]).source;
  const call = RegExp(`${keyword}\\(\\s*["'\`]`).exec(source);
  if (!call) return [];
  const message =
    "this kind of file is not read, so its messages are not extracted; mark them with N_() in a script";
  return [{ severity: "warning", message, ...createLocate(source)(call.index) }];
}
