// Why a file that is not a template's own is left out of its pages.

import { basename, dirname } from "node:path";
import { type Leftover, reasonToLeave } from "../../translate/choosing/catalog-set.js";
import { isPo } from "../catalog-files.js";
import { domainOf, isSamePath } from "../paths.js";
import type { LocatedFile } from "./located-file.js";
import type { ClaimedFile } from "./ownership.js";
import { type Contest, claimOn } from "./rivals.js";

export interface FolderLeftover extends Leftover<LocatedFile> {
  /** Whether a reader of `loadLocalizer` gets a language by it, which a reader of the page does not. */
  readonly isLoss?: boolean;
}

/** A rival that is further away does not take it, whatever they have in common. */
function isTakenByRival(file: ClaimedFile, contest: Contest): boolean {
  if (!file.rival || file.doubt) return false;
  const found = [contest.template, ...contest.found.filter((other) => other !== file.rival)];
  const ofRival = { ...contest, template: file.rival, folder: dirname(file.rival), found };
  return claimOn(file, ofRival).rival !== contest.template;
}

/** Whether a loader for the template's files would come upon this one too. */
function isBeside(
  { root, place }: LocatedFile,
  own: readonly LocatedFile[],
  template: string,
): boolean {
  const roots = [dirname(template), ...own.map((file) => file.root)];
  const domains = own.flatMap((file) => file.place?.domain ?? []);
  const isOfDomain =
    !place?.domain ||
    domains.length === 0 ||
    [domainOf(template), ...domains].includes(place.domain);
  return isOfDomain && roots.some((other) => isSamePath(other, root));
}

/** None for a file that is used all the same: by its own template, or as what a PO file was compiled to. */
export function leftoverOf(
  file: ClaimedFile,
  own: readonly LocatedFile[],
  contest: Contest,
): FolderLeftover[] {
  if (isTakenByRival(file, contest)) return [];
  const { path, language, rival } = file;
  const used = own.find((other) => language && other.language === language);
  const isLoaded = isBeside(file, own, contest.template);
  const leave = (reason: string): FolderLeftover[] => [
    { file, reason, isLoss: isLoaded && !!language && !used },
  ];
  if (!isPo(path) && !language && isLoaded) return leave(reasonToLeave(file, used));
  if (!isPo(path))
    return isLoaded && !used ? leave("it has no PO file, and only those are built") : [];
  if (file.isCopy || (isLoaded && used && !file.place?.domain))
    return leave(reasonToLeave(file, used));
  if (rival) return leave(`it may belong to ${rival} as well; name it after its template`);
  return leave(`its path is not that of a catalog of ${basename(contest.template)}`);
}
