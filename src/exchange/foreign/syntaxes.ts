// Tells from a file's content whose messages it holds: ours, i18next's or ICU's.

import { keyOf } from "../../catalog/catalog.js";
import { isFormatFlag, type PoDocument, type PoEntry } from "../../catalog/po/entry.js";
import { headerCatalog } from "../../catalog/po/header.js";
import { hasIcuArgument, isByLingui, isInIcu } from "../../check/checks/icu-syntax.js";
import { liveEntries } from "../review.js";
import { isTodoFile } from "../todo-file.js";
import type { IcuDialect } from "./icu.js";
import type { MessageFile, StoredMessage } from "./message-file.js";

/** A PO file in the syntax `printf` matches by key, and needs no source. */
export type Syntax = "printf" | "i18next" | IcuDialect;

const DOUBLE_BRACES = /\{\{[^{}]+\}\}|\$t\(/;
const SINGLE_BRACES = /(?<!\{)\{\s*[\p{L}\d_]+\s*\}/u;
const PLURAL_KEY = /_(other|plural)$/;
/** FormatJS wants a letter there. */
const NUMBERED_TAG = /<\d+\/?>/;

/** Above zero for ICU, below for i18next. An ICU branch that is one placeholder looks like `{{name}}`. */
function leaningOf({ id, text }: StoredMessage): number {
  if (DOUBLE_BRACES.test(text) && !hasIcuArgument(text)) return -1;
  if (hasIcuArgument(text) || SINGLE_BRACES.test(text) || text.includes("''")) return 1;
  return PLURAL_KEY.test(id) ? -1 : 0;
}

function isOurs(document: PoDocument, template: readonly PoEntry[], hasSource: boolean): boolean {
  if (isTodoFile(document)) return true;
  const entries = liveEntries(document);
  if (isInIcu({ headers: headerCatalog(document).headers, entries })) return false;
  if (entries.some(({ flags }) => flags.some(isFormatFlag))) return true;
  const keys = new Set(template.map(keyOf));
  const strangers = entries.filter((entry) => !keys.has(keyOf(entry)));
  return (
    strangers.length === 0 || !(hasSource || strangers.some(({ id }) => SINGLE_BRACES.test(id)))
  );
}

/**
 * In JSON, most messages decide, those of the source included.
 * @example syntaxOf(german, english, messages); // "i18next"
 */
export function syntaxOf(
  file: MessageFile,
  source: MessageFile | undefined,
  template: readonly PoEntry[],
): Syntax {
  const { document } = file;
  if (document && isOurs(document, template, source !== undefined)) return "printf";
  const all = [...file.messages.values(), ...(source?.messages.values() ?? [])];
  const isLingui = document ? isByLingui(headerCatalog(document)) : all.some((one) => one.source);
  if (isLingui) return "lingui";
  if (!document && all.reduce((sum, message) => sum + leaningOf(message), 0) <= 0) return "i18next";
  return all.some(({ text }) => NUMBERED_TAG.test(text)) ? "lingui" : "formatjs";
}
