// How paths stand to each other, and how a report shows one. Nothing here throws.

import { realpathSync } from "node:fs";
import { basename, extname, relative, resolve, sep } from "node:path";
import { printable } from "../syntax/quotation.js";

/** A template's name, which by custom is its domain. */
export function domainOf(template: string): string {
  return basename(template, extname(template));
}

/** As a report shows it. */
export function shortPath(path: string): string {
  return printable(relative(process.cwd(), path));
}

/** Where a path leads, so that a link is not taken for another file. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export function isSamePath(a: string, b: string): boolean {
  return resolve(a) === resolve(b);
}

function foldersOf(folder: string): string[] {
  return resolve(folder).split(sep).filter(Boolean);
}

/** How many folders two paths share, from the top. */
export function commonDepth(a: string, b: string): number {
  const [first, second] = [foldersOf(a), foldersOf(b)];
  const depth = first.findIndex((name, index) => name !== second[index]);
  return depth < 0 ? first.length : depth;
}

/** Whether `inner` is `outer`, or is under it. */
export function isWithin(inner: string, outer: string): boolean {
  return commonDepth(outer, inner) === foldersOf(outer).length;
}
