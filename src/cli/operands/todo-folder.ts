// Where `todo` may write. A PO file anywhere below a template is taken for one of its catalogs, and a
// file of only the open work would then hide all that is translated.

import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isPot } from "../../files/catalog-files.js";
import { isPassedOver, pathsIn, searchFolder } from "../../files/folder-search.js";
import { isWithin, realPath, shortPath } from "../../files/paths.js";
import { RefusalError } from "../../files/refusal.js";

/** The folder, and those above it from which a search comes down to it. */
function foldersThatReach(folder: string): string[] {
  const parent = dirname(folder);
  const isEnd = parent === folder || isPassedOver(basename(folder));
  return isEnd ? [folder] : [folder, ...foldersThatReach(parent)];
}

/** Where a path leads, though its last segments may not be there yet. */
function destinationOf(path: string): string {
  const isThere = statSync(path, { throwIfNoEntry: false }) !== undefined;
  return isThere ? realPath(path) : join(destinationOf(dirname(path)), basename(path));
}

/** Another template counts only within the project: a stray one in /tmp is nobody's. */
function templateOver(folder: string, template: string): string | undefined {
  const reaching = foldersThatReach(folder);
  if (reaching.includes(realPath(dirname(template)))) return template;
  const linked = searchFolder(dirname(template)).map(({ path }) => dirname(realPath(path)));
  if (linked.includes(folder)) return template;
  const near = reaching.filter((above) => above === folder || isWithin(above, realPath(".")));
  return near.flatMap(pathsIn).find(isPot);
}

/**
 * Throws RefusalError if files in the folder would be taken for catalogs, or if it is a file.
 * @example vetTodoFolder("todo", "po/messages.pot");
 */
export function vetTodoFolder(folder: string, template: string): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new RefusalError(folder, "this is a file; give -o a folder, as in -o todo");
  }
  const owner = templateOver(destinationOf(resolve(folder)), template);
  if (owner === undefined) return;
  const problem = `PO files here would be taken for catalogs of ${shortPath(owner)}`;
  throw new RefusalError(
    folder,
    `${problem}; give -o a folder outside its own, or a hidden one such as .todo`,
  );
}
