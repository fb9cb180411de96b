// The PO files that an operand of `merge` stands for, with those that `--add` is to make. Where it
// is not clear which belong to the template, this throws: a merge with the wrong template would
// retire every translation.

import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve } from "node:path";
import { filesUnder } from "../../files/folder-search.js";
import { type CatalogPlace, placeOf } from "../../locale/catalog-paths.js";
import { languageTag } from "../../locale/names/tag.js";

export interface Target {
  readonly path: string;
  readonly language: string | undefined;
}

export interface Selection {
  readonly targets: readonly Target[];
  /** The PO files of the folder that belong to another template. */
  readonly others: readonly string[];
}

interface Found {
  readonly path: string;
  readonly place: CatalogPlace | undefined;
  /** Its domain; in a layout that has none, the subfolder that it is in, or "". */
  readonly group: string;
}

/** A template's name, which by custom is its domain. */
export function domainOf(template: string): string {
  return basename(template, extname(template));
}

function isPo(path: string): boolean {
  return extname(path).toLowerCase() === ".po";
}

function locate(path: string, folder: string, template: string): Found {
  const inner = relative(folder, path);
  const domain = domainOf(template);
  // The folders above count only where the rest tells nothing, as for locale/de/shop.po itself.
  const place = placeOf(inner, domain) ?? placeOf(resolve(path), domain);
  return { path, place, group: place?.domain ?? (dirname(inner) === "." ? "" : dirname(inner)) };
}

/** The template's domain, else the files with none, else the one group that has no other template. */
function chooseGroup(found: readonly Found[], folder: string, template: string): string {
  const domain = domainOf(template);
  const hasOwnTemplate = (group: string): boolean =>
    [folder, dirname(template)].some((place) => existsSync(join(place, `${group}.pot`)));
  const groups = new Set(found.map(({ group }) => group));
  if (groups.has(domain)) return domain;
  if (groups.has("")) return "";
  const [only = domain, ...rivals] = [...groups].filter((group) => !hasOwnTemplate(group));
  if (rivals.length === 0) return only;
  const names = [only, ...rivals].join(", ");
  throw new Error(
    `it has the catalogs of ${names}; name the template after one, or name the files`,
  );
}

/** Where the catalog of another language goes, beside `path`. */
function pathBeside(path: string, place: CatalogPlace, language: string, domain: string): string {
  const folder = dirname(path);
  switch (place.layout) {
    case "L/LC_MESSAGES/domain":
      return join(folder, "..", "..", language, "LC_MESSAGES", `${domain}.po`);
    case "L/domain":
      return join(folder, "..", language, `${domain}.po`);
    case "L":
      return join(folder, `${language}.po`);
    case "domain-L":
      return join(folder, `${domain}-${language}.po`);
    case "domain.L":
      return join(folder, `${domain}.${language}.po`);
  }
}

/** `pt-BR` is `pt_BR`, but `en@quot` is not `en`, though they have one tag. */
function isSameLanguage(a: string, b: string): boolean {
  return languageTag(a) === languageTag(b) && a.split("@")[1] === b.split("@")[1];
}

interface Listing {
  /** The operand, or the folder that it is in. */
  readonly folder: string;
  readonly isFolder: boolean;
  readonly paths: readonly string[];
}

function listFiles(operand: string, mayBeNew: boolean): Listing {
  const isNewFolder = mayBeNew && !existsSync(operand) && !isPo(operand);
  if (isNewFolder) return { folder: operand, isFolder: true, paths: [] };
  if (statSync(operand).isDirectory()) {
    return { folder: operand, isFolder: true, paths: filesUnder(operand).filter(isPo) };
  }
  if (!isPo(operand)) throw new Error("it is no PO file; the template goes first");
  return { folder: dirname(operand), isFolder: false, paths: [operand] };
}

export function selectTargets(
  operand: string,
  template: string,
  added: readonly string[],
): Selection {
  const { folder, isFolder, paths } = listFiles(operand, added.length > 0);
  const found = paths
    .filter((path) => resolve(path) !== resolve(template))
    .map((path) => locate(path, folder, template));
  const group = isFolder ? chooseGroup(found, folder, template) : (found[0]?.group ?? "");
  const own = found.filter((file) => file.group === group);
  const targets: Target[] = own.map(({ path, place }) => ({ path, language: place?.language }));

  // A new catalog takes the layout of one that is there, of its own group if it can.
  const neighbour = [...own, ...found].find(({ place }) => place);
  for (const language of added) {
    if (targets.some((target) => isSameLanguage(target.language ?? "", language))) continue;
    const path = neighbour?.place
      ? pathBeside(neighbour.path, neighbour.place, language, group || domainOf(template))
      : join(folder, `${language}.po`);
    targets.push({ path, language });
  }
  if (targets.length === 0) {
    throw new Error("it has no PO file for this template; start one with --add LOCALE");
  }
  return { targets, others: found.filter((file) => file.group !== group).map(({ path }) => path) };
}
