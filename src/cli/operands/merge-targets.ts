// The PO files that an operand of `merge` stands for, with those that `--add` is to make. An operand
// that gives none, or that names a file of another template, throws.

import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { PoSource } from "../../catalog/po/entry.js";
import { isPo } from "../../files/catalog-files.js";
import { RefusalError } from "../../files/refusal.js";
import {
  type CatalogFile,
  catalogOfTemplate,
  catalogsOfTemplate,
  layoutAdvice,
  type TemplateCatalogs,
} from "../../files/templates/ownership.js";
import { domainOf, isWithin } from "../../files/templates/rivals.js";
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

export interface Template {
  readonly path: string;
  readonly messages: readonly PoSource[];
}

interface Listing extends TemplateCatalogs {
  /** The operand, or the folder that it is in. */
  readonly folder: string;
}

/** Where the catalog of another language goes, in the layout of its neighbour. */
function pathBeside({ root, place }: CatalogFile, language: string, domain: string): string {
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

/** `pt-BR` is `pt_BR`, but `en@quot` is not `en`, though they have one tag. */
function isSameLanguage(a: string, b: string): boolean {
  return languageTag(a) === languageTag(b) && a.split("@")[1] === b.split("@")[1];
}

function isSameFolder(a: string, b: string): boolean {
  return resolve(a) === resolve(b);
}

function refuseForeign(file: TemplateCatalogs["others"][number], template: string): never {
  const problem = `this belongs to ${file.template ?? "another template"}, and not to ${template}`;
  const advice = `merge it with that template, or ${layoutAdvice(template, file.root, file.template)}`;
  throw new RefusalError(file.path, `${problem}; ${advice}`);
}

/** For a template with no catalog yet. It takes the layout of the other domains, if they have one. */
function firstPath(language: string, template: string, { folder, others }: Listing): string {
  if (others.length === 0) return join(folder, `${language}.po`);
  const domain = domainOf(template);
  const home = isWithin(dirname(template), folder) ? dirname(template) : folder;
  const neighbour = others.find(
    ({ place, group, template: owner = template }) =>
      place?.domain && group !== domain && isSameFolder(dirname(owner), dirname(template)),
  );
  if (neighbour) return pathBeside(neighbour, language, domain);
  const occupant = others.find(({ root }) => isSameFolder(root, home));
  if (occupant) refuseForeign(occupant, template);
  const hasFolderEach = others.some(({ root, group }) => isSameFolder(root, join(home, group)));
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
  const [occupant] = existsSync(path) ? catalogOfTemplate(template, path, messages).others : [];
  return occupant ? refuseForeign(occupant, template) : path;
}

function listFiles(
  operand: string,
  { path: template, messages }: Template,
  mayBeNew: boolean,
): Listing {
  const isNewFolder = mayBeNew && !existsSync(operand) && !isPo(operand);
  if (isNewFolder) return { folder: operand, own: [], others: [] };
  if (statSync(operand).isDirectory()) {
    return { folder: operand, ...catalogsOfTemplate(template, operand, messages) };
  }
  if (!isPo(operand)) throw new Error("it is no PO file; the template goes first, and only one");
  const { own, others } = catalogOfTemplate(template, operand, messages);
  if (others[0]) refuseForeign(others[0], template);
  return { folder: dirname(operand), own, others };
}

export function selectTargets(
  operand: string,
  template: Template,
  added: readonly string[],
): Selection {
  const listing = listFiles(operand, template, added.length > 0);
  const targets: Target[] = [...listing.own];
  for (const language of added) {
    if (targets.some((target) => isSameLanguage(target.language ?? "", language))) continue;
    targets.push({ path: newPath(language, template, listing), language });
  }
  if (targets.length === 0) {
    const occupant = listing.others.find(({ group }) => group === "");
    if (occupant) refuseForeign(occupant, template.path);
    const advice = isPo(template.path) ? "the template goes first" : "start one with --add LOCALE";
    throw new Error(`it has no PO file for the template ${template.path}; ${advice}`);
  }
  return { targets, others: listing.others.map(({ path }) => path) };
}
