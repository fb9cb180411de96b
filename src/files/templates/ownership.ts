// The one rule for which PO files belong to a template. In doubt it throws RefusalError, since a
// merge with the wrong template would retire every translation. With no other template around, no
// PO file is read.

import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { PoSource } from "../../catalog/po/entry.js";
import { type CatalogPlace, type Layout, placeOf } from "../../locale/catalog-paths.js";
import { isPo, isPot } from "../catalog-files.js";
import { filesUnder, sortedEntries } from "../folder-search.js";
import { RefusalError } from "../refusal.js";
import {
  type Contest,
  createKeyReader,
  domainOf,
  isWithin,
  type Verdict,
  weigh,
} from "./rivals.js";

export interface CatalogFile {
  readonly path: string;
  /** Undefined if the path tells none. */
  readonly language: string | undefined;
  readonly place: CatalogPlace | undefined;
  /** The folder in which its layout starts: `po`, for `po/de/LC_MESSAGES/shop.po`. */
  readonly root: string;
  /** Its domain; in a layout that has none, the subfolder that it is in, or "". */
  readonly group: string;
}

export interface OtherFile extends CatalogFile {
  /** The template that it belongs to, if that is known. */
  readonly template: string | undefined;
}

export interface TemplateCatalogs {
  readonly own: readonly CatalogFile[];
  readonly others: readonly OtherFile[];
}

type WeighedFile = CatalogFile & Verdict;

const WAY_TO_ROOT: Readonly<Record<Layout, string>> = {
  "L/LC_MESSAGES/domain": "../..",
  "L/domain": "..",
  L: ".",
  "domain-L": ".",
  "domain.L": ".",
};

/** How two domains can share a folder, for the end of a refusal. */
export function layoutAdvice(template: string, folder: string, rival?: string): string {
  if (isPo(template)) return "the template goes first, as in merge po/messages.pot po";
  const pathFor = (path: string): string => join(folder, "de", `${domainOf(path)}.po`);
  const move = rival
    ? `move the files that are there, as de.po to ${pathFor(rival)}, and then `
    : "";
  const named = `name each PO file after its template, as in ${pathFor(template)}`;
  return `${named}: ${move}use --add on ${folder}; or give each template and its PO files a folder of their own`;
}

function locate(path: string, folder: string, template: string): CatalogFile {
  const inner = relative(folder, path);
  const domain = domainOf(template);
  // The folders above count only where the rest tells nothing, as for locale/de/shop.po itself.
  const place = placeOf(inner, domain) ?? placeOf(resolve(path), domain);
  const group = place?.domain ?? (dirname(inner) === "." ? "" : dirname(inner));
  const root = join(dirname(path), WAY_TO_ROOT[place?.layout ?? "L"]);
  return { path, language: place?.language, place, root, group };
}

/** None if the folder cannot be listed: it is only looked at for rivals. */
function filesIn(folder: string): string[] {
  try {
    return sortedEntries(folder).map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

function isTemplate(path: string): boolean {
  return isPot(path) && existsSync(path);
}

/** The nearest templates in or above `folder`, up to the first folder that has `template` too. */
function templatesAbove(folder: string, template: string): string[] {
  const found = filesIn(folder).filter(isTemplate);
  const isTop = isWithin(dirname(template), folder) || resolve(folder, "..") === resolve(folder);
  return found.length > 0 || isTop ? found : templatesAbove(join(folder, ".."), template);
}

/** Where a path leads, so that a link to the template is not taken for another file. */
function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** The templates among `paths`, those beside it and those over the files are its rivals. */
function contestOf(
  template: string,
  folder: string,
  paths: readonly string[],
  files: readonly CatalogFile[],
  messages: readonly PoSource[] | undefined,
): Contest {
  const templates = [
    ...paths,
    ...filesIn(dirname(template)),
    ...templatesAbove(folder, template),
    ...[...new Set(files.map(({ root }) => root))].flatMap(filesIn),
  ].filter(isTemplate);
  const rivals = new Map(templates.map((path) => [identityOf(path), path]));
  rivals.delete(identityOf(template));
  const groups = new Set(files.map(({ group }) => group));
  return {
    template,
    folder,
    rivals: [...rivals.values()],
    groups,
    keysOf: createKeyReader(template, messages),
  };
}

/** A file that has no messages to go by goes with the others of its group. */
function settle(file: WeighedFile, all: readonly WeighedFile[]): WeighedFile {
  if (file.owner !== "blank" && file.owner !== "unreadable") return file;
  const hasFellow = (owner: Verdict["owner"]): boolean =>
    all.some((other) => other.group === file.group && other.owner === owner);
  if (hasFellow("template")) return { ...file, owner: "template" };
  if (hasFellow("rival")) return { ...file, owner: "rival" };
  return { ...file, owner: file.owner === "blank" ? "doubt" : "template" };
}

function weighAll(files: readonly CatalogFile[], contest: Contest): WeighedFile[] {
  const weighed = files.map((file) => ({ ...file, ...weigh(file.path, file.group, contest) }));
  return weighed.map((file) => settle(file, weighed));
}

/** Those under the template's folder; of them its domain, else those with none, else the only group. */
function chooseGroup(files: readonly WeighedFile[], { template, folder }: Contest): WeighedFile[] {
  const home = dirname(template);
  const atHome = files.filter(({ root }) => isWithin(root, home));
  const candidates = atHome.length > 0 ? atHome : files;
  const named = candidates.filter(({ group }) => group === domainOf(template));
  if (named.length > 0) return named;
  for (const unnamed of [relative(folder, home), ""]) {
    const chosen = candidates.filter(({ group }) => group === unnamed);
    if (chosen.length > 0) return chosen;
  }
  const groups = [...new Set(candidates.map(({ group }) => group))];
  if (groups.length <= 1) return [...candidates];
  const problem = `it has the catalogs of ${groups.join(", ")}`;
  throw new RefusalError(folder, `${problem}; name the template after one, or name the files`);
}

function divide(
  all: readonly WeighedFile[],
  own: readonly WeighedFile[],
  { template }: Contest,
): TemplateCatalogs {
  const doubted = own.find(({ owner }) => owner === "doubt");
  if (doubted) {
    const problem = `cannot tell if this belongs to ${template} or to ${doubted.rival}`;
    throw new RefusalError(
      doubted.path,
      `${problem}; ${layoutAdvice(template, doubted.root, doubted.rival)}`,
    );
  }
  const others = all
    .filter((file) => !own.includes(file))
    .map((file) => ({ ...file, template: file.owner === "rival" ? file.rival : undefined }));
  return { own, others };
}

/**
 * The PO files under `folder`, as the template's own and the others. Either list may be empty. A
 * broken or empty file goes by its path, and it is for the caller to report it. Give the
 * template's `messages` if they are read already: a pipe cannot be read twice.
 * @example catalogsOfTemplate("po/messages.pot").own; // [{ path: "po/de.po", language: "de", … }]
 */
export function catalogsOfTemplate(
  template: string,
  folder: string = dirname(template),
  messages?: readonly PoSource[],
): TemplateCatalogs {
  const paths = filesUnder(folder);
  const files = paths
    .filter((path) => isPo(path) && identityOf(path) !== identityOf(template))
    .map((path) => locate(path, folder, template));
  const contest = contestOf(template, folder, paths, files, messages);
  const weighed = weighAll(files, contest);
  const unclaimed = weighed.filter(({ owner }) => owner !== "rival");
  return divide(weighed, chooseGroup(unclaimed, contest), contest);
}

/** The same rule for one PO file, whose name need not be the template's. */
export function catalogOfTemplate(
  template: string,
  path: string,
  messages?: readonly PoSource[],
): TemplateCatalogs {
  if (identityOf(path) === identityOf(template)) return { own: [], others: [] };
  const file = locate(path, dirname(path), template);
  const { root } = file;
  const neighbours = [...new Set([root, dirname(path)])].flatMap(filesIn);
  const files = neighbours.filter(isPo).map((other) => locate(other, root, template));
  const contest = contestOf(template, root, neighbours, files, messages);
  const weighed = weighAll([file], contest);
  const unclaimed = weighed.filter(({ owner }) => owner !== "rival");
  return divide(weighed, unclaimed, contest);
}
