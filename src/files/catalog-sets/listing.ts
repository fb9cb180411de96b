// The one answer to which files of a folder are catalogs, whose, and in which language. The loaders,
// the build, `merge` and `check` all ask here. A file that looks like a catalog is either used, or
// left over with a reason, or another domain's.

import { existsSync } from "node:fs";
import { relative } from "node:path";
import type { PoSource } from "../../catalog/po/entry.js";
import { isLanguageFolder, isWellFormed } from "../../locale/catalog-paths.js";
import {
  type CatalogSet,
  catalogSetOf,
  eligibleByPath,
} from "../../translate/choosing/catalog-set.js";
import { isPo, looksLikeCatalog } from "../catalog-files.js";
import { filesUnder, pathsIn } from "../folder-search.js";
import { domainOf, isSamePath, realPath } from "../paths.js";
import { pathsInLayouts } from "./layout-paths.js";
import { type FolderLeftover, leftoverOf } from "./leftovers.js";
import { type LocatedFile, locate, locateFromAbove } from "./located-file.js";
import { createKeyReader } from "./message-keys.js";
import { type ClaimedFile, claimAll, ownFiles } from "./ownership.js";
import { type Contest, findRivals } from "./rivals.js";

/** For a loader, which takes any format and has no template. */
export interface DomainScope {
  readonly template?: undefined;
  readonly domain: string | undefined;
  /** To save time, the catalogs of other languages may be left out. */
  readonly isNeeded?: ((localeName: string) => boolean) | undefined;
}

export interface TemplateScope {
  readonly template: string;
  /** The template's, if they are read already: a pipe cannot be read twice. */
  readonly messages?: readonly PoSource[] | undefined;
  /** One file of the folder, to ask for it alone. Its name need not be the template's. */
  readonly only?: string;
  /** Templates that have a claim on the files too, wherever they are. */
  readonly rivals?: readonly string[];
}

export interface FolderCatalogs extends CatalogSet<LocatedFile> {
  readonly leftovers: readonly FolderLeftover[];
  /** The catalogs, and those leftovers that are theirs but have no language, or a second of one. */
  readonly own: readonly LocatedFile[];
  /** The PO files that are not: each is a leftover too, unless it is known to be its `rival`'s. */
  readonly others: readonly ClaimedFile[];
}

/** To tell a JSON file takes reading it, so that is done only where its path may name a language. */
function isCandidate(path: string, folder: string): boolean {
  const words = relative(folder, path)
    .split(/[/\\]/)
    .slice(-3)
    .join(".")
    .split(/[-_.@]/);
  return (!path.endsWith(".json") || words.some(isWellFormed)) && looksLikeCatalog(path);
}

function catalogsOfDomain(folder: string, { domain, isNeeded }: DomainScope): FolderCatalogs {
  const files = pathsInLayouts(folder, domain, isNeeded)
    .filter((path) => isCandidate(path, folder))
    .map((path) => locate(path, folder, domain))
    .filter(({ root, language }) => !language || isSamePath(root, folder))
    .filter(({ place }) => !domain || !place?.domain || place.domain === domain);
  const dead = files.filter(({ path }) => !existsSync(path));
  const own = files.filter((file) => !dead.includes(file));
  const { catalogs, leftovers } = catalogSetOf(own, eligibleByPath(own));
  const lost = dead.map((file) => ({
    file,
    reason: "it cannot be opened, or is a link that leads nowhere",
  }));
  return { catalogs, leftovers: [...leftovers, ...lost], own, others: [] };
}

/** The paths in which rivals are looked for, and the files that may be the template's. */
function survey(
  folder: string,
  { template, only }: TemplateScope,
): { paths: string[]; files: LocatedFile[] } {
  const at = (path: string): LocatedFile => locateFromAbove(path, folder, domainOf(template));
  const paths = only ? [only] : filesUnder(folder, isLanguageFolder);
  const files = paths
    .filter((path) => (only || isCandidate(path, folder)) && realPath(path) !== realPath(template))
    .map(at);
  const roots = new Set([folder, ...files.map(({ root }) => root)]);
  return { paths: [...paths, ...[...roots].flatMap(pathsIn)], files };
}

function catalogsOfTemplate(folder: string, scope: TemplateScope): FolderCatalogs {
  const { template, only } = scope;
  const { paths, files } = survey(folder, scope);
  const root = (only && files[0]?.root) || folder;
  const siblings = only
    ? paths.filter(isPo).map((path) => locate(path, root, domainOf(template)))
    : files;
  const contest: Contest = {
    template,
    folder: root,
    found: findRivals(template, folder, paths),
    named: scope.rivals ?? [],
    groups: new Set(siblings.map(({ group }) => group)),
    keysOf: createKeyReader(template, scope.messages),
  };
  const claimed = claimAll(files, contest);
  const isSource = ({ path, isCopy }: LocatedFile): boolean =>
    only !== undefined || (isPo(path) && !isCopy);
  const own = ownFiles(claimed.filter(isSource), contest);
  const { catalogs, leftovers } = catalogSetOf(own);
  const rest = claimed.filter((file) => !own.includes(file));

  const left = rest.flatMap((file) => leftoverOf(file, own, contest));
  return { catalogs, leftovers: [...leftovers, ...left], own, others: rest.filter(isSource) };
}

/**
 * A broken or empty file goes by its path, and it is for the caller to report it.
 * @example catalogsIn("po", { template: "po/messages.pot" }).catalogs.get("de").path; // "po/de.po"
 */
export function catalogsIn(folder: string, scope: DomainScope | TemplateScope): FolderCatalogs {
  return scope.template === undefined
    ? catalogsOfDomain(folder, scope)
    : catalogsOfTemplate(folder, scope);
}
