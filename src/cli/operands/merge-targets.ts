// The PO files that an operand of `merge` stands for, with those that `--add` is to make. An operand
// that gives none, or that names a file of another template, throws.

import { existsSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { PoSource } from "../../catalog/po/entry.js";
import { isPo, readStatedLanguage } from "../../files/catalog-files.js";
import { catalogsIn, type FolderCatalogs } from "../../files/catalog-sets/listing.js";
import { describeContradiction, type LocatedFile } from "../../files/catalog-sets/located-file.js";
import { type ClaimedFile, layoutAdvice } from "../../files/catalog-sets/ownership.js";
import { domainOf, isSamePath, isWithin, realPath } from "../../files/paths.js";
import { RefusalError } from "../../files/refusal.js";
import { catalogTag } from "../../locale/names/tag.js";

export interface Target {
  readonly path: string;
  readonly language: string | undefined;
}

export interface Selection {
  readonly targets: readonly Target[];
  /** The PO files of the folder that belong to another template. */
  readonly others: readonly string[];
  /** Of each file that no reader gets, or that readers get as another language than it states. */
  readonly notes: readonly string[];
}

export interface Template {
  readonly path: string;
  readonly messages: readonly PoSource[];
}

interface Listing extends Omit<FolderCatalogs, "catalogs"> {
  /** The operand, or the folder that it is in. */
  readonly folder: string;
}

/** Where the catalog of another language goes, in the layout of its neighbour. */
function pathBeside({ root, place }: LocatedFile, language: string, domain: string): string {
  switch (place?.layout) {
    case "L/LC_MESSAGES/domain":
      return join(root, language, "LC_MESSAGES", `${domain}.po`);
    case "L/domain":
      return join(root, language, `${domain}.po`);
    case "domain-L":
      return join(root, `${domain}-${language}.po`);
    case "domain.L":
      return join(root, `${domain}.${language}.po`);
    default:
      return join(root, `${language}.po`);
  }
}

function refuseForeign(file: ClaimedFile, template: string): never {
  const problem = `this belongs to ${file.rival ?? "another template"}, and not to ${template}`;
  const advice = `merge it with that template, or ${layoutAdvice(template, file.root, file.rival)}`;
  throw new RefusalError(file.path, `${problem}; ${advice}`);
}

/** For a template with no catalog yet. It takes the layout of the other domains, if they have one. */
function firstPath(language: string, template: string, { folder, others }: Listing): string {
  if (others.length === 0) return join(folder, `${language}.po`);
  const domain = domainOf(template);
  const home = isWithin(dirname(template), folder) ? dirname(template) : folder;
  const neighbour = others.find(
    ({ place, group, rival: owner = template }) =>
      place?.domain && group !== domain && isSamePath(dirname(owner), dirname(template)),
  );
  if (neighbour) return pathBeside(neighbour, language, domain);
  const occupant = others.find(({ root }) => isSamePath(root, home));
  if (occupant) refuseForeign(occupant, template);
  const hasFolderEach = others.some(({ root, group }) => isSamePath(root, join(home, group)));
  return join(home, hasFolderEach && home === folder ? domain : "", `${language}.po`);
}

function newPath(
  language: string,
  { path: template, messages }: Template,
  listing: Listing,
): string {
  const neighbour = listing.own.find(({ place }) => place);
  const path = neighbour
    ? pathBeside(neighbour, language, neighbour.group || domainOf(template))
    : firstPath(language, template, listing);
  // Beside a file that was named, one of that name may be there already.
  const [occupant] = existsSync(path)
    ? catalogsIn(dirname(path), { template, messages, only: path }).others
    : [];
  return occupant ? refuseForeign(occupant, template) : path;
}

function listFiles(
  operand: string,
  { path: template, messages }: Template,
  mayBeNew: boolean,
): Listing {
  const isNewFolder = mayBeNew && !existsSync(operand) && !isPo(operand);
  if (isNewFolder) return { folder: operand, own: [], others: [], leftovers: [] };
  if (statSync(operand).isDirectory()) {
    return { folder: operand, ...catalogsIn(operand, { template, messages }) };
  }
  if (!isPo(operand)) throw new Error("it is no PO file; the template goes first, and only one");
  const { own, others } = catalogsIn(dirname(operand), { template, messages, only: operand });
  if (others[0]) refuseForeign(others[0], template);
  return { folder: dirname(operand), own, others, leftovers: [] };
}

/** A file that links give several names is merged once, as the language that it is really named for. */
function withoutAliases(files: readonly LocatedFile[]): LocatedFile[] {
  const isReal = ({ path, root }: LocatedFile): boolean =>
    realPath(path) === join(realPath(root), relative(root, path));
  const realFirst = [...files.filter(isReal), ...files];
  return files.filter(
    (file) => realFirst.find(({ path }) => realPath(path) === realPath(file.path)) === file,
  );
}

function notesOn({ own, leftovers }: Listing): string[] {
  const contradictions = own.flatMap(({ path, language }) => {
    const problem = describeContradiction(path, language, readStatedLanguage(path));
    return problem ? [`${path}: ${problem}`] : [];
  });
  const unused = leftovers.map(
    ({ file, reason }) => `${file.path}: no page gets it, since ${reason}`,
  );
  return [...unused, ...contradictions];
}

export function selectTargets(
  operand: string,
  template: Template,
  added: readonly string[],
): Selection {
  const listing = listFiles(operand, template, added.length > 0);
  const targets: Target[] = withoutAliases(listing.own);
  for (const language of added) {
    const present = [...listing.own, ...targets].map((file) => catalogTag(file.language ?? ""));
    if (present.includes(catalogTag(language))) continue;
    targets.push({ path: newPath(language, template, listing), language });
  }
  if (targets.length === 0) {
    const occupant = listing.others.find(({ group }) => group === "");
    if (occupant) refuseForeign(occupant, template.path);
    const advice = isPo(template.path) ? "the template goes first" : "start one with --add LOCALE";
    const passedOver = notesOn(listing).map((note) => `; ${note}`);
    throw new Error(
      `it has no PO file for the template ${template.path}; ${advice}${passedOver.join("")}`,
    );
  }
  return { targets, others: listing.others.map(({ path }) => path), notes: notesOn(listing) };
}
