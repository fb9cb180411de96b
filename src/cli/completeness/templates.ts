// Finds the template of each catalog that is checked. Which PO files are a template's own is left to
// the rule that `merge` goes by. A template that cannot be read, or a doubt, throws.

import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Catalog, keyOf } from "../../catalog/catalog.js";
import { isPo, isPot, readCatalogFile } from "../../files/catalog-files.js";
import { filesUnder, sortedEntries } from "../../files/folder-search.js";
import { catalogOfTemplate, catalogsOfTemplate } from "../../files/templates/ownership.js";
import { domainOf, isWithin } from "../../files/templates/rivals.js";
import { placeOf } from "../../locale/catalog-paths.js";
import { reasonOf } from "../output/terminal.js";

export type TemplateFinder = (file: string, catalog: Catalog) => Catalog | undefined;

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** Unlike `memoize`, it forgets nothing. */
function once<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

function readTemplate(path: string): Catalog {
  try {
    const template = readCatalogFile(path);
    // Every catalog would be complete.
    if (template.entries.length === 0) throw new Error("it has no messages");
    return template;
  } catch (error) {
    throw new Error(`cannot go by the template ${path}: ${reasonOf(error)}; run extract`);
  }
}

/** The file's folder, and those above it up to where its layout starts. */
export function foldersAround(file: string): string[] {
  const levels = placeOf(resolve(file))?.layout.split("/").length ?? 1;
  return Array.from({ length: levels }, (_, level) => join(dirname(file), "../".repeat(level)));
}

function templatesIn(folder: string): string[] {
  return sortedEntries(folder)
    .map(({ name }) => join(folder, name))
    .filter(isPot);
}

/** The one named as the file's domain, or else the one that has the most of its messages. */
function likeliest(
  templates: readonly string[],
  file: string,
  { entries }: Catalog,
  read: (path: string) => Catalog,
): string | undefined {
  const namesakes = templates.filter((path) => domainOf(path) === placeOf(resolve(file))?.domain);
  const candidates = namesakes.length > 0 ? namesakes : templates;
  if (candidates.length <= 1) return candidates[0];
  const keys = new Set(entries.map(keyOf));
  const [first, second] = candidates
    .map((path) => ({
      path,
      shared: read(path).entries.filter((one) => keys.has(keyOf(one))).length,
    }))
    .sort((a, b) => b.shared - a.shared);
  if (first?.shared !== second?.shared) return first?.path;
  throw new Error(`it may belong to ${first?.path} or to ${second?.path}; name its template`);
}

/** Templates among the operands go before those that are found in or around the other operands. */
export function createTemplateFinder(operands: readonly string[]): TemplateFinder {
  const read = once(readTemplate);
  const named = [...new Set(operands.filter(isPot).map((path) => join(path)))];
  // One that no catalog turns out to need must not be wrong in silence either.
  for (const path of named) read(path);
  const folders = operands.filter(isFolder);
  const templatesUnder = once((folder) => filesUnder(folder).filter(isPot));
  const ownFiles = once((template) =>
    once(
      (folder) =>
        new Set(catalogsOfTemplate(template, folder).own.map(({ path }) => resolve(path))),
    ),
  );

  const owns = (template: string, file: string, folder: string | undefined): boolean => {
    if (!isPo(file)) return true;
    if (folder === undefined) return catalogOfTemplate(template, file).own.length > 0;
    return ownFiles(template)(folder).has(resolve(file));
  };

  return (file, catalog) => {
    const folder = folders.find((operand) => isWithin(dirname(file), operand));
    const searches = [
      () => named.filter((path) => owns(path, file, folder)),
      () => (folder ? templatesUnder(folder) : []).filter((path) => owns(path, file, folder)),
      () =>
        foldersAround(file)
          .flatMap(templatesIn)
          .filter((path) => owns(path, file, dirname(path))),
    ];
    for (const search of searches) {
      const template = likeliest(search(), file, catalog, read);
      if (template) return read(template);
    }
    return undefined;
  };
}

function hasNoPoFile(template: string, folder: string): boolean {
  try {
    return catalogsOfTemplate(template, folder).own.length === 0;
  } catch {
    // A doubt is an error of the catalog that it is about.
    return false;
  }
}

/** The templates under the folders that no PO file there belongs to, so that none is held to them. */
export function unusedTemplates(operands: readonly string[]): string[] {
  return operands.filter(isFolder).flatMap((folder) => {
    const files = filesUnder(folder);
    const templates = files.some(isPo) ? files.filter(isPot) : [];
    return templates.filter((template) => hasNoPoFile(template, folder));
  });
}
