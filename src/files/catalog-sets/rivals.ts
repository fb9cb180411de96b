// Where there are several templates, which of them a file belongs to: by its name, then by the
// nearest, then by the messages in common. A template that must be read and cannot be throws.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isPot } from "../catalog-files.js";
import { pathsIn } from "../folder-search.js";
import { commonDepth, domainOf, isSamePath, isWithin, realPath } from "../paths.js";
import type { LocatedFile } from "./located-file.js";
import { keysOfCatalog } from "./message-keys.js";

export interface Contest {
  readonly template: string;
  /** Where the files were looked for. */
  readonly folder: string;
  /** The other templates that were found. Each has a claim only on the files around it. */
  readonly found: readonly string[];
  /** Those that have a claim on any file. */
  readonly named: readonly string[];
  /** The groups of all the files. A template of such a name has files of its own. */
  readonly groups: ReadonlySet<string>;
  readonly keysOf: (template: string) => ReadonlySet<string>;
}

/** With no `rival`, the file is the template's. */
export interface Claim {
  readonly rival?: string;
  /** A file that is `broken`, or `blank` but for a header, has no messages to go by. */
  readonly doubt?: "messages" | "blank" | "broken" | undefined;
}

/** The nearest templates in or above `folder`, up to the first folder that has `template` too. */
function templatesAbove(folder: string, template: string): string[] {
  const found = pathsIn(folder).filter(isPot);
  const isTop = isWithin(dirname(template), folder) || isSamePath(join(folder, ".."), folder);
  return found.length > 0 || isTop ? found : templatesAbove(join(folder, ".."), template);
}

/** The other templates among `paths`, beside this one, and over the files. */
export function findRivals(template: string, folder: string, paths: readonly string[]): string[] {
  const all = [...paths, ...pathsIn(dirname(template)), ...templatesAbove(folder, template)];
  const templates = all.filter((path) => isPot(path) && existsSync(path));
  const rivals = new Map(templates.map((path) => [realPath(path), path]));
  rivals.delete(realPath(template));
  return [...rivals.values()];
}

/** The template that shares more folders with the file is nearer; of equals, one that is above it. */
function isNearer(template: string, other: string, file: string): boolean {
  const depthOf = (path: string): number => commonDepth(dirname(path), dirname(file));
  if (depthOf(template) !== depthOf(other)) return depthOf(template) > depthOf(other);
  return isWithin(file, dirname(template)) && !isWithin(file, dirname(other));
}

function claimByMessages(path: string, rivals: readonly string[], contest: Contest): Claim {
  const { template, groups, keysOf } = contest;
  const keys = keysOfCatalog(path);
  const { live, all } = keys ?? { live: [], all: [] };
  const sharedWith = (other: string): number => live.filter((key) => keysOf(other).has(key)).length;
  const stronger = rivals.find((rival) => sharedWith(rival) > sharedWith(template));
  if (stronger) return { rival: stronger };

  const isBeaten = (rival: string): boolean => {
    const hasOwnFiles = groups.has(domainOf(rival)) && !groups.has(domainOf(template));
    if (hasOwnFiles || isNearer(template, rival, path)) return true;
    const shared = sharedWith(template);
    // A few words in common prove nothing: the rival may have come out empty.
    if (!isNearer(rival, template, path))
      return shared > sharedWith(rival) && shared * 2 >= live.length;
    // A template from elsewhere, such as a fresh copy, may only add to the file.
    const isAtRisk = (key: string): boolean => keysOf(rival).has(key) && !keysOf(template).has(key);
    return shared > 0 && shared === live.length && !all.some(isAtRisk);
  };
  const rival = rivals.find((other) => !isBeaten(other));
  if (!rival) return {};
  return { rival, doubt: live.length > 0 ? "messages" : keys ? "blank" : "broken" };
}

export function claimOn({ path, group }: LocatedFile, contest: Contest): Claim {
  const { template, folder } = contest;
  const isAround = (rival: string): boolean =>
    isWithin(path, dirname(rival)) ||
    isNearer(rival, template, path) ||
    isSamePath(dirname(rival), dirname(template));
  const around = [template, ...contest.found.filter(isAround), ...contest.named];
  // Even if the operand is po/shop itself, it is named after po/shop.pot.
  const namesakes = around.filter((other) =>
    group ? domainOf(other) === group : isSamePath(other, `${join(dirname(path))}.pot`),
  );
  const contenders = namesakes.length > 0 ? namesakes : around;
  const rivals = contenders.filter((other) => other !== template);
  if (rivals[0] === undefined) return {};
  if (!contenders.includes(template)) return { rival: rivals[0] };
  const nearer = rivals.find((rival) => isNearer(rival, template, path));
  if (nearer && isWithin(dirname(template), folder)) return { rival: nearer };
  return claimByMessages(path, rivals, contest);
}
