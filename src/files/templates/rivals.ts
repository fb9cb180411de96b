// Weighs one PO file between a template and the other templates around it: by its name, by its
// place, and only then by its messages. A rival that must be read and cannot be throws RefusalError.

import { readFileSync } from "node:fs";
import { basename, dirname, extname, resolve, sep } from "node:path";
import { isHeader, keyOf } from "../../catalog/catalog.js";
import { readPoDocument } from "../../catalog/po/document.js";
import type { PoEntry, PoSource } from "../../catalog/po/entry.js";
import { RefusalError } from "../refusal.js";

export interface Contest {
  readonly template: string;
  /** Where the PO files were looked for. */
  readonly folder: string;
  readonly rivals: readonly string[];
  /** The names that the paths of the PO files give. A rival of such a name has its own files. */
  readonly groups: ReadonlySet<string>;
  readonly keysOf: (template: string) => ReadonlySet<string>;
}

export interface Verdict {
  /** A file that is `unreadable`, or `blank` but for a header, has no messages to go by. */
  readonly owner: "template" | "rival" | "doubt" | "blank" | "unreadable";
  readonly rival?: string;
}

/** A template's name, which by custom is its domain. */
export function domainOf(template: string): string {
  return basename(template, extname(template));
}

function foldersOf(folder: string): string[] {
  return resolve(folder).split(sep).filter(Boolean);
}

function commonDepth(a: string, b: string): number {
  const [first, second] = [foldersOf(a), foldersOf(b)];
  const depth = first.findIndex((name, index) => name !== second[index]);
  return depth < 0 ? first.length : depth;
}

/** Whether `inner` is `outer`, or a folder under it. */
export function isWithin(inner: string, outer: string): boolean {
  return commonDepth(outer, inner) === foldersOf(outer).length;
}

function isAbove(template: string, file: string): boolean {
  return isWithin(dirname(file), dirname(template));
}

/** The template that shares more folders with the file is nearer; of equals, one that is above it. */
function isNearer(template: string, other: string, file: string): boolean {
  const depthOf = (path: string): number => commonDepth(dirname(path), dirname(file));
  if (depthOf(template) !== depthOf(other)) return depthOf(template) > depthOf(other);
  return isAbove(template, file) && !isAbove(other, file);
}

/** Reads each template once, and `own` not at all if its `messages` are given. */
export function createKeyReader(own: string, messages?: readonly PoSource[]): Contest["keysOf"] {
  const known = new Map<string, ReadonlySet<string>>();
  if (messages) known.set(own, new Set(messages.map(keyOf)));
  return (template) => {
    try {
      const keys =
        known.get(template) ?? new Set(readPoDocument(readFileSync(template)).entries.map(keyOf));
      known.set(template, keys);
      return keys;
    } catch (error) {
      const problem = `this template cannot be read (${(error as Error).message})`;
      throw new RefusalError(template, `${problem}, so its PO files are not known; run extract`);
    }
  };
}

/** Undefined if the file is broken, or has not even a header. */
function tryToReadMessages(file: string): PoEntry[] | undefined {
  try {
    const { entries } = readPoDocument(readFileSync(file));
    return entries.length > 0 ? entries.filter((entry) => !isHeader(entry)) : undefined;
  } catch {
    return undefined;
  }
}

function weighMessages(file: string, rivals: readonly string[], contest: Contest): Verdict {
  const { template, groups, keysOf } = contest;
  const entries = tryToReadMessages(file);
  const live = entries?.filter(({ isObsolete }) => !isObsolete).map(keyOf) ?? [];
  const sharedWith = (path: string): number => live.filter((key) => keysOf(path).has(key)).length;
  const shared = sharedWith(template);
  const stronger = rivals.find((rival) => sharedWith(rival) > shared);
  if (stronger) return { owner: "rival", rival: stronger };

  const isContender = (rival: string): boolean => {
    const hasOwnFiles = domainOf(rival) !== domainOf(template) && groups.has(domainOf(rival));
    // Where the template has files of its own name too, names tell nothing of this one.
    const isRuledOut = hasOwnFiles && !groups.has(domainOf(template));
    return !isRuledOut && !isNearer(template, rival, file);
  };
  const contenders = rivals.filter(isContender);
  const [first] = contenders;
  if (first === undefined) return { owner: "template" };
  if (!entries || live.length === 0) {
    return { owner: entries ? "blank" : "unreadable", rival: first };
  }
  const isBeaten = (rival: string): boolean => {
    if (!isNearer(rival, template, file)) {
      // A few words in common prove nothing: the rival may have come out empty.
      return shared > sharedWith(rival) && shared * 2 >= live.length;
    }
    // A template from elsewhere, such as a fresh copy, may only add to the file.
    const isAtRisk = (key: string): boolean => keysOf(rival).has(key) && !keysOf(template).has(key);
    return shared === live.length && !entries.map(keyOf).some(isAtRisk);
  };
  const unbeaten = contenders.find((rival) => !isBeaten(rival));
  return unbeaten ? { owner: "doubt", rival: unbeaten } : { owner: "template" };
}

/** `group` is the domain that the file's path gives, or else its subfolder. */
export function weigh(file: string, group: string, contest: Contest): Verdict {
  const { template, folder } = contest;
  const isAround = (rival: string): boolean =>
    isAbove(rival, file) ||
    isNearer(rival, template, file) ||
    resolve(dirname(rival)) === resolve(dirname(template));
  const around = contest.rivals.filter(isAround);
  // Even if the operand is po/shop itself, it is named after po/shop.pot.
  const namesFolder = (path: string): boolean => resolve(path) === `${resolve(dirname(file))}.pot`;
  const name = group || domainOf([template, ...around].find(namesFolder) ?? "");
  const namesakes = around.filter((rival) => domainOf(rival) === name);
  const isNamed = name === domainOf(template);
  if (!isNamed && namesakes[0]) return { owner: "rival", rival: namesakes[0] };

  const rivals = isNamed ? namesakes : around;
  if (rivals.length === 0) return { owner: "template" };
  const nearer = rivals.find((rival) => isNearer(rival, template, file));
  if (nearer && isWithin(dirname(template), folder)) return { owner: "rival", rival: nearer };
  return weighMessages(file, rivals, contest);
}
