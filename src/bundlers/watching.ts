// Tells a bundler what a template's modules depend on.

import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { isWithin, realPath } from "../files/paths.js";

export interface Watcher {
  readonly file: (path: string) => void;
  /** For the PO files that come and go. It watches all that is under the folder. */
  readonly folder: (path: string) => void;
  /** Absent for a watcher that leaves out the build's own output by itself, as a dev server's does. */
  readonly output?: {
    /** Undefined if the bundler does not tell. */
    readonly folder: string | undefined;
    /** Hears that a file may come unseen, so that what is made must not be cached. */
    readonly onUnwatched: () => void;
  };
}

/** Not every watcher follows a link. */
export function watchFile({ file }: Watcher, path: string): void {
  for (const name of new Set([path, realPath(path)])) file(name);
}

/** If a folder that the build writes to were watched, each build would start the next. */
function mayHoldOutput(folder: string, output: string | undefined): boolean {
  const isProject = existsSync(join(folder, "package.json")) || isWithin(".", folder);
  return isProject || (output !== undefined && isWithin(output, folder));
}

/** The template's folder; or, where that is the whole project, its subfolders that have `files`. */
export function watchFolders(
  { folder, output }: Watcher,
  template: string,
  files: readonly string[],
): void {
  const home = dirname(resolve(template));
  if (!output || !mayHoldOutput(home, output.folder)) {
    folder(home);
    return;
  }
  output.onUnwatched();
  const subfolders = files.map((file) =>
    join(home, relative(home, dirname(file)).split(sep)[0] as string),
  );
  for (const subfolder of new Set(subfolders))
    if (!mayHoldOutput(subfolder, output.folder)) folder(subfolder);
}
