// What `merge`, `todo` and `import` share: reading a template, finding its PO files, and merging one
// in memory.

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { pluralFormsFor } from "../catalog/plural-rules/cldr-rules.js";
import { readPoDocument } from "../catalog/po/document.js";
import { hasTranslation, type PoEntry } from "../catalog/po/entry.js";
import { isPo, readStatedLanguage } from "../files/catalog-files.js";
import { domainOf } from "../files/paths.js";
import type { Original } from "../files/writing/replaceable.js";
import { languageOfCatalog } from "../locale/catalog-language.js";
import { placeOf } from "../locale/catalog-paths.js";
import { catalogTag } from "../locale/names/tag.js";
import { type Update, updateCatalog } from "../merge/catalog-update.js";
import { messagesOf } from "../merge/entries.js";
import { quote } from "../syntax/quotation.js";
import { UsageError } from "./command.js";
import { selectTargets, type Target, type Template } from "./operands/merge-targets.js";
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

/**
 * For a command that finds the catalogs beside the template, so that none of them can stand in for it.
 * @example readOwnTemplate("po/de.po"); // throws
 */
export function readOwnTemplate(path: string): ReadTemplate {
  const isJson = path.toLowerCase().endsWith(".json");
  const template = isJson ? undefined : readTemplate(path);
  const isCatalog =
    isPo(path) && (readStatedLanguage(path) || template?.messages.some(hasTranslation));
  if (template && !isCatalog) return template;
  throw new Error("this is no template; the template goes first, as in po/messages.pot");
}

/**
 * The PO files in the template's folder, and those that `added` would start.
 * @example ownTargets(template, ["fr"]).map(({ path }) => path); // ["po/de.po", "po/fr.po"]
 */
export function ownTargets(
  template: ReadTemplate,
  added: readonly string[] = [],
): readonly Target[] {
  const { targets, notes } = selectTargets(dirname(template.path), template, added);
  for (const note of notes) complain(`warning: ${note}`);
  return targets;
}

/** A language that is asked for, with the name in its file's path where its header says more. */
export interface WantedLanguage {
  readonly language: string;
  readonly name?: string | undefined;
}

/**
 * The PO file of each language, which need not be there yet. pt.po is that of `pt_PT` if its header
 * says so, and de.po that of a de.po which an agency's tool has given the header `de_DE`.
 * @example targetsFor(template, [{ language: "de" }])[0].path; // "po/de.po"
 */
export function targetsFor(template: ReadTemplate, wanted: readonly WantedLanguage[]): Target[] {
  const all = ownTargets(
    template,
    wanted.map(({ language }) => language),
  );
  const present = all.filter(({ path }) => existsSync(path));
  const byName = (target: Target): string => target.language ?? "";
  const byHeader = ({ path, language }: Target): string =>
    languageOfCatalog(language, readStatedLanguage(path));
  const find = (
    targets: readonly Target[],
    nameOf: typeof byName,
    language = "",
  ): Target | undefined =>
    language === ""
      ? undefined
      : targets.find((target) => catalogTag(nameOf(target)) === catalogTag(language));
  return wanted.map(({ language, name }) => {
    const target =
      find(present, byName, language) ??
      find(present, byHeader, language) ??
      find(present, byName, name) ??
      find(all, byName, language);
    if (target) return target;
    throw new Error(`its catalog for ${language} is a link to that of another language`);
  });
}
