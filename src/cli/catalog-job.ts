// What `merge`, `todo` and `import` share: reading a template, and merging one of its PO files in
// memory.

import { existsSync, readFileSync, statSync } from "node:fs";
import { pluralFormsFor } from "../catalog/plural-rules/cldr-rules.js";
import { readPoDocument } from "../catalog/po/document.js";
import type { PoEntry } from "../catalog/po/entry.js";
import { isPo } from "../files/catalog-files.js";
import { domainOf } from "../files/paths.js";
import type { Original } from "../files/writing/replaceable.js";
import { placeOf } from "../locale/catalog-paths.js";
import { type Update, updateCatalog } from "../merge/catalog-update.js";
import { messagesOf } from "../merge/entries.js";
import { quote } from "../syntax/quotation.js";
import { UsageError } from "./command.js";
import type { Target, Template } from "./operands/merge-targets.js";
import { complain, complainOf, showProgress } from "./output/terminal.js";

/** A template that has been read. */
export interface ReadTemplate extends Template {
  readonly messages: readonly PoEntry[];
}

/** A PO file as it would be after a merge. */
export interface MergedFile extends Update {
  /** What is on the disk, for `claimOutput` to compare. */
  readonly original: Original;
}

/**
 * Gives undefined if `work` fails, and then says why, naming `path`.
 * @example const template = attempt(path, () => readTemplate(path));
 */
export function attempt<Result>(path: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    showProgress("");
    complainOf(path, error);
    return undefined;
  }
}

/**
 * A folder, an empty file and a broken one throw.
 * @example readTemplate("po/messages.pot").messages.length;
 */
export function readTemplate(path: string): ReadTemplate {
  if (statSync(path).isDirectory()) throw new Error("this is a folder; the template goes first");
  const template = readPoDocument(readFileSync(path));
  if (template.entries.length === 0) throw new Error("the template is empty; run extract first");
  return { path, messages: messagesOf(template) };
}

/**
 * A catalog must have a name by which the loaders will find it. Any other throws UsageError.
 * @example vetLanguage("pt-BR");
 */
export function vetLanguage(name: string): void {
  if (placeOf(`${name}.po`)?.language !== name) {
    throw new UsageError(`${quote(name)} is no known language; write it as de, pt-BR or zh-Hant`);
  }
  if (pluralFormsFor(name) === undefined) {
    complain(`warning: CLDR has no plural rule for ${name}; see to its Plural-Forms header`);
  }
}

/**
 * It writes nothing. A file that is not there yet starts with a header.
 * @example mergeInMemory({ path: "po/de.po", language: "de" }, template).counts;
 */
export function mergeInMemory(
  { path, language }: Target,
  template: ReadTemplate,
  choices = { fuzzy: true, prune: false },
): MergedFile {
  const original = existsSync(path) ? readFileSync(path) : "absent";
  const update = updateCatalog(
    original === "absent" ? new Uint8Array() : original,
    template.messages,
    { ...choices, language, project: domainOf(template.path), isByCatalog: isPo(template.path) },
  );
  return { ...update, original };
}
