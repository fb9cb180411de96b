// The one answer to which files of a folder are catalogs, whose, and in which language. The loaders,
// the build, `merge` and `check` all ask here. A file that looks like a catalog is either used, or
// left over with a reason, or another domain's.

import { existsSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import type { PoSource } from "../../catalog/po/entry.js";
import { isWellFormed, placeOf } from "../../locale/catalog-paths.js";
import {
  type CatalogSet,
  catalogSetOf,
  eligibleByPath,
  type Leftover,
  reasonToLeave,
} from "../../translate/choosing/catalog-set.js";
import { isPo, looksLikeCatalog } from "../catalog-files.js";
import { filesUnder, pathsIn } from "../folder-search.js";
import { domainOf, isSamePath, realPath } from "../paths.js";
import { pathsInLayouts } from "./layout-paths.js";
import { type LocatedFile, locate, locateFromAbove } from "./located-file.js";
import { createKeyReader } from "./message-keys.js";
import { type ClaimedFile, claimAll, ownFiles } from "./ownership.js";
import { type Contest, claimOn, findRivals } from "./rivals.js";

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

export interface FolderLeftover extends Leftover<LocatedFile> {
  /** Whether a reader of `loadLocalizer` gets a language by it, which a reader of the page does not. */
  readonly isLoss?: boolean;
}

export interface FolderCatalogs extends CatalogSet<LocatedFile> {
  readonly leftovers: readonly FolderLeftover[];
  /** The catalogs, and those leftovers that are theirs but have no language, or a second of one. */
  readonly own: readonly LocatedFile[];
  /** The PO files that are not: each is a leftover too, unless it is known to be its `rival`'s. */
  readonly others: readonly ClaimedFile[];
}

function catalogsOfDomain(folder: string, { domain, isNeeded }: DomainScope): FolderCatalogs {
  const files = pathsInLayouts(folder, domain, isNeeded)
    .filter(
      (path) =>
        !path.endsWith(".json") ||
        placeOf(relative(folder, path), { domain }) ||
        isWellFormed(domainOf(path)),
    )
    .filter(looksLikeCatalog)
    .map((path) => locate(path, folder, domain))
    .filter(({ root, isCopy }) => isCopy || isSamePath(root, folder))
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
  const paths = only ? [only] : filesUnder(folder, isWellFormed);
  const isCatalog = (path: string): boolean =>
    only !== undefined || isPo(path) || (placeOf(path) !== undefined && looksLikeCatalog(path));
  const files = paths
    .filter((path) => isCatalog(path) && realPath(path) !== realPath(template))
    .map(at);
  const roots = new Set([folder, ...files.map(({ root }) => root)]);
  return { paths: [...paths, ...[...roots].flatMap(pathsIn)], files };
}

/** Whether the rival takes it. One that is further away does not, whatever they have in common. */
function isTakenByRival(file: ClaimedFile, contest: Contest): boolean {
  if (!file.rival || file.doubt) return false;
  const found = [contest.template, ...contest.found.filter((other) => other !== file.rival)];
  return (
    claimOn(file, { ...contest, template: file.rival, folder: dirname(file.rival), found })
      .rival !== contest.template
  );
}

function catalogsOfTemplate(folder: string, scope: TemplateScope): FolderCatalogs {
  const { template, only } = scope;
  const { paths, files } = survey(folder, scope);
  const siblings = only
    ? paths.filter(isPo).map((path) => locate(path, folder, domainOf(template)))
    : files;
  const contest: Contest = {
    template,
    folder: (only && files[0]?.root) || folder,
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

  const roots = [dirname(template), ...own.map(({ root }) => root)];
  const domains = [domainOf(template), ...own.flatMap(({ place }) => place?.domain ?? [])];
  const leave = (file: ClaimedFile): FolderLeftover[] => {
    const { path, root, place, language } = file;
    if (isTakenByRival(file, contest)) return [];
    const used = catalogs.get(language ?? "");
    const isOfDomain = !place?.domain || domains.length === 1 || domains.includes(place.domain);
    const isLoadable = !!language && isOfDomain && roots.some((other) => isSamePath(other, root));
    const isLoss = isLoadable && !used && !file.rival;
    if (!isPo(path)) {
      const reason = `it has no PO file, and only those are built; restore that, or make it with msgunfmt`;
      return isLoss ? [{ file, reason, isLoss }] : [];
    }
    if (file.isCopy || (used && !place?.domain && isLoadable))
      return [{ file, reason: reasonToLeave(file, used) }];
    const reason = file.rival
      ? `it may belong to ${file.rival} as well; name it after its template`
      : `its path is not that of a catalog of ${basename(template)}`;
    return [{ file, reason, isLoss }];
  };
  return {
    catalogs,
    leftovers: [...leftovers, ...rest.flatMap(leave)],
    own,
    others: rest.filter(isSource),
  };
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
