// Which of a folder's files are a template's own. In doubt it throws RefusalError, since a merge with
// the wrong template would retire every translation.

import { dirname, join, relative } from "node:path";
import { isPo } from "../catalog-files.js";
import { domainOf, isWithin } from "../paths.js";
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

/** A file that has no messages to go by goes with the others of its group. With none, a broken one is taken. */
export function claimAll(files: readonly LocatedFile[], contest: Contest): ClaimedFile[] {
  const claims = files.map((file) => (file.isCopy ? {} : claimOn(file, contest)));
  return files.map((file, index) => {
    const claim = claims[index] as Claim;
    if (!claim.doubt || claim.doubt === "messages") return { ...file, ...claim };
    const fellows = claims.filter(
      ({ doubt }, at) => !doubt && files[at]?.group === file.group && files[at].language,
    );
    const alone = claim.doubt === "blank" ? claim : {};
    return { ...file, ...(fellows.find(({ rival }) => !rival) ?? fellows[0] ?? alone) };
  });
}

function countOf(files: readonly LocatedFile[], key: "root" | "group"): number {
  return new Set(files.map((file) => file[key])).size;
}

/** Whether another group has a file in its language. */
function hasTwinIn(others: readonly LocatedFile[], { language, group }: LocatedFile): boolean {
  return others.some((other) => language && other.language === language && other.group !== group);
}

/**
 * The files that are plainly the template's: those of its name, else of its folder's name, else those
 * with no name at all. Failing that, all are, if they are of one group, or of one root and no twins.
 */
function coreOf(
  files: readonly ClaimedFile[],
  { template, folder, found }: Contest,
): ClaimedFile[] {
  for (const name of [domainOf(template), relative(folder, dirname(template)), ""]) {
    const named = files.filter(({ group }) => group === name);
    if (named.some(({ language }) => language)) return named;
  }
  const isOneSet =
    found.length === 0 &&
    countOf(files, "root") === 1 &&
    !files.some((file) => hasTwinIn(files, file));
  if (isOneSet || countOf(files, "group") <= 1) return [...files];
  const problem = `it has the catalogs of ${[...new Set(files.map(({ group }) => group))].join(", ")}`;
  throw new RefusalError(folder, `${problem}; name the template after one, or name the files`);
}

/**
 * The template's own among the PO `files`: the core, and what lies beside that in another layout. One
 * language cannot have two files, so a domain that would give one a second is another template's.
 */
export function ownFiles(files: readonly ClaimedFile[], contest: Contest): ClaimedFile[] {
  const { template, found } = contest;
  const unclaimed = files.filter(({ rival, doubt }) => !rival || doubt);
  const underHome = unclaimed.filter(({ root }) => isWithin(root, dirname(template)));
  const candidates = underHome.length > 0 ? underHome : unclaimed;
  const core = coreOf(candidates, contest);
  const roots = [join(dirname(template)), ...core.map(({ root }) => root)];
  const beside = candidates.filter(({ root }) => roots.includes(root));
  const joins = (file: ClaimedFile): boolean => {
    if (!beside.includes(file) || file.doubt) return false;
    if (!file.place?.domain) return !hasTwinIn(core, file);
    return (
      found.length === 0 &&
      !beside.some((other) => other.group === file.group && hasTwinIn(beside, other))
    );
  };
  const own = candidates.filter((file) => core.includes(file) || joins(file));
  const doubted = own.find(({ doubt }) => doubt);
  if (!doubted) return own;
  const problem = `cannot tell if this belongs to ${template} or to ${doubted.rival}`;
  const stray = isPo(template) ? "" : "if one of the two is a stray, delete it. To keep both, ";
  // Nothing tells whose the files are, so the advice does not say where they should go.
  throw new RefusalError(
    doubted.path,
    `${problem}; ${stray}${layoutAdvice(template, doubted.root)}`,
  );
}
