// Which of a folder's files are a template's own. In doubt it throws RefusalError, since a merge with
// the wrong template would retire every translation.

import { dirname, join } from "node:path";
import { isPo } from "../catalog-files.js";
import { domainOf, isSamePath, isWithin } from "../paths.js";
import { RefusalError } from "../refusal.js";
import type { LocatedFile } from "./located-file.js";
import { type Claim, type Contest, claimOn } from "./rivals.js";

export type ClaimedFile = LocatedFile & Claim;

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

/** A file that has no messages to go by goes with the others of its group. */
export function claimAll(files: readonly LocatedFile[], contest: Contest): ClaimedFile[] {
  const claims = files.map((file) => (file.isCopy ? {} : claimOn(file, contest)));
  return files.map((file, index) => {
    if (claims[index]?.doubt !== "blank") return { ...file, ...claims[index] };
    const fellows = claims.filter(
      ({ doubt }, at) => !doubt && files[at]?.group === file.group && files[at].language,
    );
    return { ...file, ...(fellows.find(({ rival }) => !rival) ?? fellows[0] ?? claims[index]) };
  });
}

function refuseGroups(files: readonly LocatedFile[], folder: string): never {
  const problem = `it has the catalogs of ${[...new Set(files.map(({ group }) => group))].join(", ")}`;
  throw new RefusalError(folder, `${problem}; name the template after one, or name the files`);
}

/** Those that share a root with a file of the template's name, or lie at its side; else the only ones. */
function inHomeRoots(files: readonly ClaimedFile[], { template, folder }: Contest): ClaimedFile[] {
  const home = dirname(template);
  const underHome = files.filter(({ root }) => isWithin(root, home));
  const candidates = underHome.length > 0 ? underHome : [...files];
  const isAnchor = ({ group, root, language }: ClaimedFile): boolean =>
    group === domainOf(template) ||
    (!!language && [home, folder].some((top) => isSamePath(root, top)));
  const roots = new Set(candidates.filter(isAnchor).map(({ root }) => root));
  if (roots.size > 0)
    return candidates.filter(({ root }) => roots.has(root) || isSamePath(root, home));
  const count = (key: "root" | "group"): number =>
    new Set(candidates.map((file) => file[key])).size;
  return count("root") > 1 && count("group") > 1 ? refuseGroups(candidates, folder) : candidates;
}

/**
 * The template's own among the PO `files`, in any mix of layouts. One language cannot have two, so
 * a file yields to one of the template's name, and a domain that would give a second is another's.
 */
export function ownFiles(files: readonly ClaimedFile[], contest: Contest): ClaimedFile[] {
  const { template, folder } = contest;
  const candidates = inHomeRoots(
    files.filter(({ rival, doubt }) => !rival || doubt),
    contest,
  );
  const named = candidates.filter(({ group }) => group === domainOf(template));
  const hasTwinIn = (others: readonly LocatedFile[], { language, group }: LocatedFile): boolean =>
    others.some((other) => language && other.language === language && other.group !== group);
  const twinned = new Set(
    candidates.filter((file) => hasTwinIn(candidates, file)).map(({ group }) => group),
  );
  const own = candidates.filter((file) => {
    if (named.includes(file)) return true;
    if (named.length > 0 && file.doubt) return false;
    return file.place?.domain ? !twinned.has(file.group) : !hasTwinIn(named, file);
  });
  if (own.length === 0 && candidates.length > 0) refuseGroups(candidates, folder);
  const doubted = own.find(({ doubt }) => doubt);
  if (!doubted) return own;
  const problem = `cannot tell if this belongs to ${template} or to ${doubted.rival}`;
  throw new RefusalError(
    doubted.path,
    `${problem}; ${layoutAdvice(template, doubted.root, doubted.rival)}`,
  );
}
